package org.toile.app.report;

import static org.toile.app.report.Lines.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.app.files.Json;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/**
 * An edge of a loose piece, told well enough to find it on the drawing and name it in a hint.
 *
 * @param edge measured from the lower left corner of the box round its piece
 */
record LooseEdge(int index, Edge edge) {
    /** Where an edge faces as it runs right, up and right, and so on round a counter-clockwise outline. */
    private static final List<String> SIDES =
            List.of("bottom", "lower right", "right", "upper right", "top", "upper left", "left", "lower left");

    static List<LooseEdge> of(Piece piece) {
        Point corner = piece.outline().points().stream()
                .reduce((a, b) -> new Point(Math.min(a.x(), b.x()), Math.min(a.y(), b.y())))
                .orElseThrow();
        return IntStream.range(0, piece.edges().size())
                .mapToObj(index -> new LooseEdge(index, piece.edges().get(index).mapped(at -> at.minus(corner))))
                .toList();
    }

    static Lines addTable(Lines lines, List<Piece> pieces) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("piece", "edge", "cm", "faces", "shape", "from x, y", "to x, y"));
        for (Piece piece : pieces) {
            for (LooseEdge loose : of(piece)) {
                rows.add(List.of(
                        piece.name(),
                        Integer.toString(loose.index),
                        decimal(100 * loose.edge.length(), 1),
                        loose.faces(),
                        loose.isStraight() ? "straight" : "curved",
                        place(loose.edge.start()),
                        place(loose.edge.end())));
            }
        }
        return lines.table(rows);
    }

    Json json() {
        return new Json()
                .with("edge", index)
                .with("length_cm", 100 * edge.length(), 2)
                .with("faces", faces())
                .with("straight", isStraight())
                .with("from_cm", json(edge.start()))
                .with("to_cm", json(edge.end()));
    }

    private String faces() {
        Point run = edge.end().minus(edge.start());
        return SIDES.get(Math.floorMod(Math.round(Math.atan2(run.y(), run.x()) / (Math.PI / 4)), SIDES.size()));
    }

    private boolean isStraight() {
        return edge.length() < 1.0005 * edge.start().distance(edge.end());
    }

    private static Json json(Point point) {
        return new Json().with("x", 100 * point.x(), 2).with("y", 100 * point.y(), 2);
    }

    private static String place(Point point) {
        return decimal(100 * point.x(), 1) + ", " + decimal(100 * point.y(), 1);
    }
}
