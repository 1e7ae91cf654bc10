package org.toile.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.patterns.Construction;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/** A garment of square pieces, each put in space by a formula, so that trims and creases have exact answers. */
public final class Sheets {
    public static final double SIDE = 0.2;
    public static final int CELLS = 20;

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Function<Point, Vector3d>> shapes = new ArrayList<>();

    /** Edges 0 to 3 are the bottom, right, top and left. */
    public static Piece square(String name, Features features) {
        List<Point> corners = List.of(new Point(0, 0), new Point(SIDE, 0), new Point(SIDE, SIDE), new Point(0, SIDE));
        return Piece.of(name, Outline.polygon(corners)).withFeatures(features);
    }

    public Sheets with(String name, Features features, Function<Point, Vector3d> shape) {
        pieces.add(square(name, features));
        shapes.add(shape);
        return this;
    }

    /** Upright, with its right side towards +Z. */
    public Sheets flat(String name, Features features, double x, double z) {
        return with(name, features, point -> new Vector3d(x + point.x(), point.y(), z));
    }

    public Pattern pattern(Construction... steps) {
        return Pattern.of("sheets", pieces, List.of()).withConstruction(List.of(steps));
    }

    public DrapedMesh cloth() {
        DoubleStream.Builder positions = DoubleStream.builder(), flat = DoubleStream.builder();
        IntStream.Builder corners = IntStream.builder();
        List<DrapedPiece> labels = new ArrayList<>();
        int row = CELLS + 1;
        for (int piece = 0; piece < pieces.size(); piece++) {
            labels.add(DrapedPiece.of(0, piece, pieces.get(piece)));
            for (int j = 0; j < row; j++) {
                for (int i = 0; i < row; i++) {
                    Point point = new Point(SIDE * i / CELLS, SIDE * j / CELLS);
                    Vector3d at = shapes.get(piece).apply(point);
                    flat.add(point.x()).add(point.y());
                    positions.add(at.x).add(at.y).add(at.z);
                    int v = (piece * row + j) * row + i;
                    if (i < CELLS && j < CELLS) {
                        IntStream.of(v, v + 1, v + row + 1, v, v + row + 1, v + row)
                                .forEach(corners);
                    }
                }
            }
        }
        int[] triangles = corners.build().toArray();
        int[] owners = IntStream.range(0, triangles.length / 3)
                .map(t -> t / (2 * CELLS * CELLS))
                .toArray();
        return new DrapedMesh(
                new TriangleMesh(positions.build().toArray(), triangles),
                flat.build().toArray(),
                triangles,
                owners,
                labels);
    }

    /** A guide called "fold" straight up the middle. */
    public static Features withMiddleLine() {
        return Features.NONE.withLines(List.of(
                Features.Line.guide("fold", new Edge.Line(new Point(SIDE / 2, 0), new Point(SIDE / 2, SIDE)))));
    }

    /** The half beyond the middle line is turned towards +Z by an angle. */
    public static Function<Point, Vector3d> folded(double degrees) {
        double angle = Math.toRadians(degrees);
        return point -> {
            double past = Math.max(0, point.x() - SIDE / 2);
            return new Vector3d(point.x() - past + past * Math.cos(angle), point.y(), past * Math.sin(angle));
        };
    }
}
