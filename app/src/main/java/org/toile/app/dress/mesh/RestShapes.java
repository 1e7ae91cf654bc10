package org.toile.app.dress.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.toile.patterns.Point;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Turns an outfit into cloth for the solver. A seam takes the length of its shorter side: triangles on the longer side
 * are narrowed along it, and the cloth beyond them has to buckle into gathers.
 */
public final class RestShapes {
    /** Stiffer threads lock the coarsest mesh and slow its fall, N/m. */
    private static final double EASED = 100;

    /** Elastic is meant to be worn at about this many times its relaxed length. */
    private static final double WORN_ELASTIC = 1.15;

    public final Topology topology;
    /** Of each welded edge, m. */
    public final double[] edgeLength;

    /** Whether each piece is a lapel: the smaller of two that are sewn right side to wrong. */
    public final boolean[] foldedBack;

    public final Outfit outfit;
    private final double[] rest;

    public RestShapes(Outfit outfit) {
        this.outfit = outfit;
        topology = new Topology(outfit.triangles, outfit.weldedCount);
        edgeLength = new double[topology.edgeCount()];
        foldedBack = new boolean[outfit.pieces.size()];
        for (int edge = 0; edge < edgeLength.length; edge++) {
            int twin = topology.sidesOfEdge[2 * edge + 1];
            double own = flatLength(topology.sidesOfEdge[2 * edge]);
            edgeLength[edge] = twin < 0 ? own : Math.min(own, flatLength(twin));
            if (twin >= 0 && outfit.triangles[twin] == topology.from(edge)) {
                int a = outfit.pieceOfTriangle(topology.sidesOfEdge[2 * edge] / 3);
                int b = outfit.pieceOfTriangle(twin / 3);
                foldedBack[outfit.pieces.get(a).area() < outfit.pieces.get(b).area() ? a : b] = true;
            }
        }
        rest = new double[2 * outfit.triangles.length];
        for (int corner = 0; corner < outfit.triangles.length; corner++) {
            int vertex = outfit.flatTriangles[corner];
            Point grain = outfit.pieces.get(outfit.pieceOfVertex[vertex]).grain();
            double x = outfit.flat[2 * vertex];
            double y = outfit.flat[2 * vertex + 1];
            rest[2 * corner] = x * grain.x() + y * grain.y();
            rest[2 * corner + 1] = y * grain.x() - x * grain.y();
        }
        for (int side = 0; side < outfit.triangles.length; side++) {
            if (edgeLength[topology.edgeOfSide[side]] < 0.999 * flatLength(side)) {
                gather(side);
            }
        }
    }

    public boolean isLapel(int triangle) {
        return foldedBack[outfit.pieceOfTriangle(triangle)];
    }

    /** The sewn cloth without its lapels, drawn in by its elastic. */
    public Surface shell() {
        int[] corners = IntStream.range(0, outfit.triangles.length)
                .filter(corner -> !isLapel(corner / 3))
                .toArray();
        Topology shell = new Topology(
                Arrays.stream(corners).map(corner -> outfit.triangles[corner]).toArray(), outfit.weldedCount);
        double[] lengths = new double[shell.edgeCount()];
        double[] drawnIn = edgeLength.clone();
        for (Elastics.Strand strand : Elastics.strands(outfit, topology, edgeLength)) {
            drawnIn[strand.edge()] = Math.min(drawnIn[strand.edge()], WORN_ELASTIC * strand.length());
        }
        Arrays.setAll(lengths, edge -> drawnIn[topology.edgeOfSide[corners[shell.sidesOfEdge[2 * edge]]]]);
        return new Surface(shell, lengths);
    }

    private double flatLength(int side) {
        return outfit.flatDistance(outfit.flatTriangles[side], outfit.flatTriangles[Topology.next(side)]);
    }

    /** Squeezes a triangle along one side until that has the seam's length. */
    private void gather(int side) {
        int end = Topology.next(side);
        double du = rest[2 * end] - rest[2 * side];
        double dv = rest[2 * end + 1] - rest[2 * side + 1];
        double squared = du * du + dv * dv;
        double squeeze = 1 - Math.min(1, edgeLength[topology.edgeOfSide[side]] / Math.sqrt(squared));
        for (int corner : new int[] {end, Topology.previous(side)}) {
            double along = ((rest[2 * corner] - rest[2 * side]) * du + (rest[2 * corner + 1] - rest[2 * side + 1]) * dv)
                    / squared;
            rest[2 * corner] -= squeeze * along * du;
            rest[2 * corner + 1] -= squeeze * along * dv;
        }
    }

    /** The welded cloth, in its own fabrics. */
    public Cloth cloth(double[] positions) {
        return cloth(positions, triangle -> false);
    }

    /** The same, with the chosen triangles eased. */
    public Cloth cloth(double[] positions, IntPredicate ease) {
        List<Material> materials = new ArrayList<>(Sheets.of(outfit));
        Map<Material, Material> eased = new HashMap<>();
        for (int triangle = 0; triangle < materials.size(); triangle++) {
            if (ease.test(triangle)) {
                materials.set(triangle, eased.computeIfAbsent(materials.get(triangle), RestShapes::eased));
            }
        }
        return new Cloth(new TriangleMesh(positions, outfit.triangles), rest, materials);
    }

    /** The cloth, welded or not, all in one material. */
    public Cloth cloth(TriangleMesh mesh, Material material) {
        return new Cloth(mesh, rest, Collections.nCopies(mesh.triangleCount(), material));
    }

    private static Material eased(Material real) {
        double warp = Math.min(real.warp(), EASED);
        double weft = Math.min(real.weft(), EASED);
        double bias = 4 / (1 / warp + 1 / weft + 1 / Math.min(real.shear(), EASED));
        return new Material(
                real.density(),
                real.thickness(),
                warp,
                weft,
                bias,
                real.warpBending(),
                real.weftBending(),
                real.friction());
    }
}
