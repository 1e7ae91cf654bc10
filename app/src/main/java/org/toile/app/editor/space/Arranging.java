package org.toile.app.editor.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Placing;
import org.toile.app.editor.edit.Plies;
import org.toile.app.editor.edit.Polygons;
import org.toile.app.editor.edit.Station;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.editor.space.Gadgets.Knob;
import org.toile.app.editor.space.Gadgets.Shape;
import org.toile.app.editor.ui.Session;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Skeleton;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/** Places the selected piece before it is sewn: by its gizmo, or by a click on an arrangement point of the body. */
final class Arranging {
    /** How near the pointer must come, in pixels. */
    private static final double REACH = 6;

    /** m. */
    private static final double ARROW = 0.19, RING = 0.1, BALL = 0.015;

    private final Session session;
    private @Nullable Knob held;
    private Point2D pressed = Point2D.ZERO;

    Arranging(Session session) {
        this.session = session;
    }

    /** None unless a piece of the shell is selected, and waits unsewn. */
    List<Knob> knobs(Sight sight) {
        Selection selection = session.document().selection();
        Pattern pattern = session.document().pattern();
        if (session.simulation().phase() != Phase.ARRANGED
                || selection.kind() != Kind.PIECE
                || selection.detail().isPresent()
                || !Plies.hosts(pattern, selection.piece()).isEmpty()) {
            return List.of();
        }
        List<Knob> knobs = new ArrayList<>();
        session.simulation()
                .avatar()
                .ifPresent(avatar -> Station.ALL.stream()
                        .map(station -> point(station, avatar))
                        .filter(point -> sight.faces(point.at(), point.axis()) > -0.2)
                        .forEach(knobs::add));
        session.simulation()
                .cloth()
                .ifPresent(cloth -> knobs.addAll(
                        gizmo(cloth, selection.garment(), pattern.pieces().get(selection.piece()))));
        return knobs;
    }

    /** Whether the press is on a knob. */
    boolean press(Sight sight, double x, double y) {
        pressed = new Point2D(x, y);
        held = knobs(sight).stream()
                .filter(knob -> knob.distance(sight, x, y) < REACH)
                .min(Comparator.comparingDouble(knob -> knob.distance(sight, x, y)))
                .orElse(null);
        return held != null;
    }

    boolean isHolding() {
        return held != null;
    }

    void drag(Sight sight, double x, double y) {
        Knob knob = held;
        if (knob != null && knob.shape() != Shape.BALL) {
            Point2D centre = pixel(sight, knob.at()), now = new Point2D(x, y);
            preview(piece -> knob.shape() == Shape.RING
                    ? Placing.turned(
                            piece,
                            Math.signum(sight.faces(knob.at(), knob.axis()))
                                    * (angle(pressed.subtract(centre)) - angle(now.subtract(centre))))
                    : slid(
                            piece,
                            knob,
                            now.subtract(pressed),
                            pixel(sight, knob.at().fma(ARROW, knob.axis(), new Vector3d()))
                                    .subtract(centre)));
            session.simulation().previewPlacement();
        }
    }

    void release() {
        Knob knob = held;
        held = null;
        Station.ALL.stream()
                .filter(station -> knob != null && name(station).equals(knob.name()))
                .forEach(station -> preview(station::take));
        session.document().commit("place piece");
    }

    private void preview(UnaryOperator<Piece> change) {
        session.document()
                .previewGarment(garment ->
                        Pieces.change(garment, session.document().selection().piece(), change));
    }

    /** @param arrow the knob as it lies on the screen */
    private static Piece slid(Piece piece, Knob knob, Point2D drag, Point2D arrow) {
        // An arrow that points at the eye would fling the piece away.
        double by = ARROW * drag.dotProduct(arrow) / Math.max(400, arrow.dotProduct(arrow));
        boolean up = knob.name().equals("gizmo-up");
        Vector3d shift = piece.placement() instanceof Placement.OnBody
                ? new Vector3d(0, up ? by : 0, 0)
                : knob.axis().mul(by, new Vector3d());
        return Placing.moved(piece, shift, up ? 0 : by);
    }

    private static List<Knob> gizmo(DrapedMesh cloth, int garment, Piece piece) {
        Edge.Line span = Polygons.widestSpan(piece.outline().points());
        Point middle = span.start().towards(span.end(), 0.5),
                step = Placing.up(piece).times(0.01);
        List<Vector3d> places = Stream.of(middle, middle.plus(step), middle.minus(step.left()))
                .flatMap(point -> ClothMap.inside(cloth, garment, piece, point).stream())
                .toList();
        if (places.size() < 3) {
            return List.of();
        }
        Vector3d at = places.get(0),
                up = places.get(1).sub(at).normalize(),
                right = places.get(2).sub(at).normalize();
        return List.of(
                new Knob(
                        "gizmo-turn",
                        Shape.RING,
                        at,
                        right.cross(up, new Vector3d()).normalize(),
                        RING,
                        Color.web("#0550ae")),
                new Knob("gizmo-up", Shape.ARROW, at, up, ARROW, Color.web("#2da44e")),
                new Knob("gizmo-side", Shape.ARROW, at, right, ARROW, Color.web("#e5484d")));
    }

    private static Knob point(Station station, Avatar avatar) {
        Skeleton bones = avatar.skeleton();
        Limb limb = switch (station.part()) {
            case TORSO, HIPS, NECK -> bones.spine();
            case LEFT_ARM -> bones.leftArm();
            case RIGHT_ARM -> bones.rightArm();
            case LEFT_LEG -> bones.leftLeg();
            case RIGHT_LEG -> bones.rightLeg();
        };
        Joint joint = switch (station.part()) {
            case TORSO -> Joint.BUST;
            case HIPS -> Joint.PELVIS;
            case NECK -> Joint.NECK;
            case LEFT_ARM, RIGHT_ARM -> Joint.ELBOW;
            case LEFT_LEG, RIGHT_LEG -> Joint.KNEE;
        };
        double sin = Math.sin(station.around()), cos = Math.cos(station.around());
        // A trunk is about half as wide again as it is deep.
        Vector3d at = new Vector3d(1.45 * sin, 0, cos).mul(joint.radiusOn(limb)).add(joint.on(limb));
        return new Knob(name(station), Shape.BALL, at, new Vector3d(sin, 0, cos), BALL, Color.web("#ff8c1a"));
    }

    private static String name(Station station) {
        return "station-" + Station.ALL.indexOf(station);
    }

    private static Point2D pixel(Sight sight, Vector3dc point) {
        Vector3d pixel = sight.pixel(point);
        return new Point2D(pixel.x, pixel.y);
    }

    private static double angle(Point2D offset) {
        return Math.atan2(offset.getY(), offset.getX());
    }
}
