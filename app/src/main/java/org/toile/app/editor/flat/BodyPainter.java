package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.joml.Vector3dc;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Polygons;
import org.toile.app.project.Extent;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;
import org.toile.avatars.Skeleton;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** Draws the avatar's outline behind a piece, at true size, where the piece starts on it. */
final class BodyPainter {
    private static final Color SKIN = Color.web("#efe6dc");

    /** The height of a strip, m. */
    private static final double STRIP = 0.004;

    private final Avatar avatar;

    /** Boxes that together cover the body as seen from the front. */
    private final List<Extent> strips = new ArrayList<>();

    BodyPainter(Avatar avatar) {
        this.avatar = avatar;
        TriangleMesh mesh = avatar.mesh();
        Map<Integer, List<double[]>> rows = new TreeMap<>();
        for (int corner = 0; corner < mesh.triangles().length; corner += 3) {
            List<Point> corners = IntStream.range(corner, corner + 3)
                    .mapToObj(at -> front(Vertices.get(mesh.positions(), mesh.triangles()[at])))
                    .toList();
            Extent box = Extent.of(corners);
            for (int row = (int) Math.ceil(box.low().y() / STRIP);
                    row * STRIP < box.high().y();
                    row++) {
                double[] span =
                        Polygons.crossings(corners, row * STRIP).sorted().toArray();
                if (span.length == 2) {
                    rows.computeIfAbsent(row, unused -> new ArrayList<>()).add(span);
                }
            }
        }
        rows.forEach(this::addRow);
    }

    boolean shows(Avatar body) {
        return avatar.equals(body);
    }

    /** Behind the selected piece, or else the largest, if that is placed on a part of the body. */
    void paint(Board board, Pen pen) {
        int selected = board.document().selection().piece();
        Optional<Integer> chosen = selected >= 0
                ? Optional.of(selected)
                : board.pieces()
                        .boxed()
                        .max(Comparator.comparingDouble(
                                piece -> board.piece(piece).area()));
        UnaryOperator<Point> place =
                point -> point.minus(new Point(-0.5, avatar.landmarks().floor() + 0.5));
        if (chosen.isPresent() && board.piece(chosen.get()).placement() instanceof Placement.OnBody on) {
            place = behind(on, board.offset(chosen.get()));
        } else if (chosen.isPresent()) {
            Extent box = board.document().garment().extent(chosen.get());
            Placement.InSpace at = (Placement.InSpace) board.piece(chosen.get()).placement();
            Point middle = front(at.locate(box.centre().minus(board.offset(chosen.get()))))
                    .plus(new Point(0, avatar.landmarks().floor()));
            double facing = Math.cos(at.aboutY()) < 0 ? -1 : 1;
            place = point -> box.centre().plus(new Point(facing * (point.x() - middle.x()), point.y() - middle.y()));
        }
        for (Extent strip : strips) {
            pen.shape(List.of(strip.corners().stream().map(place).toList()), SKIN, SKIN, 1);
        }
    }

    private UnaryOperator<Point> behind(Placement.OnBody on, Point offset) {
        Skeleton bones = avatar.skeleton();
        Landmarks marks = avatar.landmarks();
        Limb arm = on.part() == BodyPart.LEFT_ARM ? bones.leftArm() : bones.rightArm();
        Limb leg = on.part() == BodyPart.LEFT_LEG ? bones.leftLeg() : bones.rightLeg();
        double middle = Joint.WAIST.on(bones.spine()).x();
        Point origin = switch (on.part()) {
            case TORSO, NECK -> new Point(middle, marks.neckBase());
            case HIPS -> new Point(middle, marks.waist());
            case LEFT_LEG, RIGHT_LEG -> new Point(Joint.THIGH.on(leg).x(), marks.waist());
            case LEFT_ARM, RIGHT_ARM -> front(Joint.SHOULDER.on(arm));
        };
        boolean onArm = on.part() == BodyPart.LEFT_ARM || on.part() == BodyPart.RIGHT_ARM;
        Point up = onArm ? origin.minus(front(Joint.WRIST.on(arm))).unit() : new Point(0, 1);
        double facing = Math.cos(on.around()) < -0.1 ? -1 : 1;
        return point -> new Point(-facing * up.cross(point.minus(origin)), up.dot(point.minus(origin)) + on.down())
                .turned(-on.turn())
                .plus(on.anchor())
                .plus(offset);
    }

    private void addRow(int row, List<double[]> spans) {
        spans.sort(Comparator.comparingDouble(span -> span[0]));
        double from = spans.get(0)[0], to = from;
        for (double[] span : Lists.plus(spans, new double[] {Double.POSITIVE_INFINITY, 0})) {
            if (span[0] > to + STRIP / 4) {
                strips.add(new Extent(new Point(from, (row - 0.5) * STRIP), new Point(to, (row + 0.5) * STRIP)));
                from = span[0];
            }
            to = Math.max(to, span[1]);
        }
    }

    private static Point front(Vector3dc point) {
        return new Point(point.x(), point.y());
    }
}
