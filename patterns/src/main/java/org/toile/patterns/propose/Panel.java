package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.propose.Contour.Dart;

/** One piece of the garment being put together. Points and stations on it are those of its fit, even if it is mirrored. */
final class Panel {
    /** A seam that would start this near the end of an edge starts there, m. */
    private static final double SNAP = 0.001;

    final Fit fit;
    final boolean mirrored;
    final Contour contour;
    private final int index;
    private final String name;
    private Placement placement = Piece.UNPLACED;

    Panel(int index, String name, Fit fit, boolean mirrored) {
        this.index = index;
        this.name = name;
        this.fit = fit;
        this.mirrored = mirrored;
        contour = new Contour(fit.piece());
    }

    Piece piece() {
        return (mirrored ? Pieces.mirrored(fit.piece()) : fit.piece())
                .withName(name)
                .withPlacement(placement);
    }

    void place(BodyPart part, Point anchor, double down, double around) {
        placement = new Placement.OnBody(
                part, mirrored ? anchor.mirrored() : anchor, down, Math.IEEEremainder(around, 2 * Math.PI), 0);
    }

    void lower(double distance) {
        if (placement instanceof Placement.OnBody on) {
            placement = new Placement.OnBody(on.part(), on.anchor(), on.down() + distance, on.around(), on.turn());
        }
    }

    /** The side with that index among the fit's, counter-clockwise and without its darts. */
    Run side(int side) {
        Ring ring = contour.ring;
        double from = ring.locate(Pieces.coordinate(fit.corners().get(side)));
        double to = ring.locate(
                Pieces.coordinate(fit.corners().get((side + 1) % fit.corners().size())));
        Run run = Run.NONE;
        for (Dart dart : contour.dartsBetween(from, to)) {
            run = run.then(forwards(from, dart.start()));
            from = dart.end();
        }
        return run.then(forwards(from, to));
    }

    Run forwards(double from, double to) {
        double start = contour.ring.wrap(from);
        return new Run(List.of(new Run.Span(this, start, start + contour.ring.wrap(to - from + 1e-9) - 1e-9)));
    }

    /** The stretch between two stations, which may lie up to a lap on, as parts of the finished piece's edges. */
    List<Seam.Part> parts(double from, double to) {
        List<Edge> edges = fit.piece().edges();
        List<Seam.Part> parts = new ArrayList<>();
        double station = 0;
        for (int i = 0; i < 2 * edges.size(); i++) {
            int edge = i % edges.size();
            double length = edges.get(edge).length();
            double low = share(Math.min(from, to) - station, length);
            double high = share(Math.max(from, to) - station, length);
            if (low < high) {
                Seam.Part part = mirrored
                        ? new Seam.Part(index, edges.size() - 1 - edge, 1 - low, 1 - high)
                        : new Seam.Part(index, edge, low, high);
                parts.add(from < to ? parts.size() : 0, from < to ? part : part.reversed());
            }
            station += length;
        }
        return parts;
    }

    private static double share(double distance, double length) {
        double snap = Math.min(SNAP, length / 2);
        return distance < snap ? 0 : distance > length - snap ? 1 : distance / length;
    }
}
