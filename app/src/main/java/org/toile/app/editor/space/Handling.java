package org.toile.app.editor.space;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.drape.Pin;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Placing;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.editor.ui.Session;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/** What the left button does to the cloth: it moves unsewn pieces, and pulls and pins sewn cloth. */
final class Handling {
    /** How near a click must be to a pin, in pixels. */
    private static final double REACH = 9;

    /** How near an edge a click on the cloth must be, m. */
    private static final double EDGE_REACH = 0.04;

    /** A point of the cloth, and the same point as a pin whose target is where it is shown. */
    record Touch(Sight.Hit hit, Pin pin) {}

    private final Session session;
    private @Nullable Pin held;
    private boolean pinning;
    private boolean dragged;

    Handling(Session session) {
        this.session = session;
    }

    /** The cloth under a pixel, unless the body hides it. */
    Optional<Touch> touch(Sight sight, @Nullable TriangleMesh body, double x, double y) {
        return session.simulation()
                .cloth()
                .flatMap(cloth -> sight.pick(cloth.surface(), x, y)
                        .filter(hit -> body == null
                                || sight.pick(body, x, y)
                                        .filter(skin -> sight.distance(skin.at()) < sight.distance(hit.at()) - 0.002)
                                        .isEmpty())
                        .flatMap(hit -> touch(cloth, hit)));
    }

    /** The place on an outline of the present garment that is at a pixel, or just beside it. */
    Optional<Spot> edge(Sight sight, @Nullable TriangleMesh body, double x, double y) {
        Pattern pattern = session.document().pattern();
        return IntStream.range(0, 9)
                .mapToObj(i -> i == 0
                        ? touch(sight, body, x, y)
                        : touch(
                                sight,
                                body,
                                x + REACH / 2 * Math.cos(i * Math.PI / 4),
                                y + REACH / 2 * Math.sin(i * Math.PI / 4)))
                .flatMap(Optional::stream)
                .map(Touch::pin)
                .filter(at -> at.garment() == session.document().selection().garment())
                .flatMap(at -> Stream.of(
                                Spot.nearest(at.piece(), pattern.pieces().get(at.piece()), at.point()))
                        .filter(spot -> spot.in(pattern).distance(at.point()) < EDGE_REACH))
                .findFirst();
    }

    /** Whether the press took hold of something; if not, the drag is free to turn the view. */
    boolean press(Sight sight, Optional<Touch> touch, double x, double y, boolean pins) {
        Document document = session.document();
        held = null;
        dragged = false;
        pinning = pins && session.simulation().isSewn();
        Optional<Pin> old = document.project().pins().stream()
                .filter(pin -> {
                    Vector3d pixel = sight.pixel(session.simulation().shown().carry(pin.target()));
                    return Math.hypot(pixel.x - x, pixel.y - y) < REACH;
                })
                .findFirst();
        if (pinning && old.isPresent()) {
            document.edit(
                    "remove pin",
                    project -> project.withPins(
                            Lists.without(project.pins(), project.pins().indexOf(old.get()))));
            return true;
        }
        held = touch.map(Touch::pin).orElse(null);
        if (held != null && !pinning) {
            document.select(Selection.ofGarment(held.garment()).atPiece(held.piece()));
        }
        return held != null;
    }

    void drag(Sight sight, double x, double y) {
        Pin from = held;
        if (from == null) {
            return;
        }
        Vector3d pixel = sight.pixel(from.target());
        dragged |= Math.hypot(pixel.x - x, pixel.y - y) > 4;
        Vector3d to = sight.under(x, y, from.target());
        if (dragged && session.simulation().isSewn()) {
            session.simulation().setPull(heldAt(from, to));
        } else if (dragged && session.simulation().phase() == Phase.ARRANGED) {
            double sideways =
                    Math.copySign(sight.under(x, pixel.y, from.target()).distance(from.target()), x - pixel.x);
            Vector3d shift = to.sub(from.target());
            session.document()
                    .previewGarment(garment ->
                            Pieces.change(garment, from.piece(), piece -> Placing.moved(piece, shift, sideways)));
            session.simulation().previewPlacement();
        }
    }

    void release() {
        Pin from = held;
        held = null;
        if (from == null) {
            return;
        }
        if (pinning) {
            Pin pin = session.simulation().pull().orElseGet(() -> heldAt(from, from.target()));
            session.document().edit("pin", project -> project.withPins(Lists.plus(project.pins(), pin)));
        } else {
            session.document().commit("place piece");
        }
        session.simulation().setPull(null);
    }

    /** Pins are kept by the standing body, whatever its pose. */
    private Pin heldAt(Pin touched, Vector3dc place) {
        return new Pin(
                touched.garment(),
                touched.piece(),
                touched.point(),
                session.simulation().shown().carryBack(place));
    }

    private Optional<Touch> touch(DrapedMesh cloth, Sight.Hit hit) {
        DrapedPiece label = cloth.pieces().get(cloth.pieceOfTriangle()[hit.triangle()]);
        List<Pattern> patterns = session.document().project().patterns();
        int piece = label.garment() < patterns.size()
                ? patterns.get(label.garment()).pieces().stream()
                        .map(Piece::name)
                        .toList()
                        .indexOf(label.name())
                : -1;
        Point flat = new Point(
                hit.blend(cloth.flat(), cloth.flatTriangles(), 2, 0),
                hit.blend(cloth.flat(), cloth.flatTriangles(), 2, 1));
        return piece < 0
                ? Optional.empty()
                : Optional.of(new Touch(hit, new Pin(label.garment(), piece, flat, hit.at())));
    }
}
