package org.toile.app.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.making.Shell;
import org.toile.patterns.mesh.PatternMesh;
import org.toile.patterns.mesh.PatternMesher;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/**
 * The {@link Shell shells} of garments as they are worn: plain, closed garments, read off the whole cloth at the same
 * flat points. Whether a limb is in its sleeve, and how much room it has, is told from these.
 *
 * @param patterns the shells, whose pieces {@code cloth} names by index
 * @param origins for each of {@code cloth}'s pieces, that of the whole cloth which it is a panel of
 */
public record WornShell(List<Pattern> patterns, DrapedMesh cloth, int[] origins) {
    /** m. */
    private static final double EDGE = 0.02;

    /** Garments with no cloth on cloth are their own shells. */
    public static WornShell of(List<Pattern> garments, DrapedMesh whole, Function<Pattern, Shell> shellOf) {
        if (garments.stream().noneMatch(Shell::differs)) {
            return new WornShell(
                    garments, whole, IntStream.range(0, whole.pieces().size()).toArray());
        }
        FlatPieces places = new FlatPieces(whole);
        List<Pattern> patterns = new ArrayList<>();
        List<DrapedPiece> pieces = new ArrayList<>();
        List<TriangleMesh> surfaces = new ArrayList<>();
        DoubleStream.Builder flat = DoubleStream.builder();
        IntList corners = new IntList(), owners = new IntList(), origins = new IntList();
        int vertices = 0, firstWhole = 0;
        for (Pattern garment : garments) {
            Shell shell = shellOf.apply(garment);
            PatternMesh mesh = PatternMesher.levels(shell.pattern, EDGE, 0).get(0);
            int first = pieces.size();
            for (int panel = 0; panel < shell.pattern.pieces().size(); panel++) {
                origins.add(firstWhole + shell.origin(panel));
                pieces.add(
                        DrapedPiece.of(patterns.size(), panel, garment.pieces().get(shell.origin(panel))));
            }
            for (int corner = 0; corner < mesh.triangles().length; corner++) {
                corners.add(vertices + mesh.triangles()[corner]);
                if (corner % 3 == 0) {
                    owners.add(first + mesh.pieceOfVertex()[mesh.triangles()[corner]]);
                }
            }
            Arrays.stream(mesh.flat()).forEach(flat);
            surfaces.add(readOff(mesh, panel -> origins.get(first + panel), whole.surface(), places));
            patterns.add(shell.pattern);
            vertices += mesh.vertexCount();
            firstWhole += garment.pieces().size();
        }
        return new WornShell(
                patterns,
                new DrapedMesh(
                        TriangleMesh.join(surfaces),
                        flat.build().toArray(),
                        corners.toArray(),
                        owners.toArray(),
                        pieces),
                origins.toArray());
    }

    private static TriangleMesh readOff(
            PatternMesh mesh, IntUnaryOperator origin, TriangleMesh worn, FlatPieces places) {
        int[] welded = mesh.welded();
        int[] counts = new int[Arrays.stream(welded).max().orElseThrow() + 1];
        Arrays.stream(welded).forEach(vertex -> counts[vertex]++);
        double[] x = new double[3 * counts.length];
        for (int vertex = 0; vertex < welded.length; vertex++) {
            Point point = new Point(mesh.flat()[2 * vertex], mesh.flat()[2 * vertex + 1]);
            Vector3d at = places.locate(origin.applyAsInt(mesh.pieceOfVertex()[vertex]), point)
                    .blend(worn.positions(), worn.triangles());
            Vertices.add(x, welded[vertex], 1.0 / counts[welded[vertex]], at);
        }
        return new TriangleMesh(
                x, Arrays.stream(mesh.triangles()).map(vertex -> welded[vertex]).toArray());
    }

    /** The same cloth, with each panel given as the piece that it is cut from. */
    public DrapedMesh inPiecesOf(DrapedMesh whole) {
        int[] owners = Arrays.stream(cloth.pieceOfTriangle())
                .map(panel -> origins[panel])
                .toArray();
        return new DrapedMesh(cloth.surface(), cloth.flat(), cloth.flatTriangles(), owners, whole.pieces());
    }
}
