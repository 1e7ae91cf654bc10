package org.toile.sim.model;

import java.util.Arrays;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;

/** The constant tables of one cloth, renumbered for locality. Every back end starts from these. */
public final class ClothModel {
    private static final int PATCH_VERTICES = 36;
    private static final int MOST_PATCHES = 256;
    /** Layers keep this share of the mean edge apart, on top of their thickness: flat facets stand for curved cloth. */
    private static final double CLEARANCE = 0.13;

    public final int vertexCount;
    public final int triangleCount;
    public final Topology topology;
    /** The solver's number for each of the cloth's own vertices. */
    public final int[] solverVertex;
    /** The first vertex of each patch, and then the vertex count. */
    public final int[] patchStart;
    /** For each corner, the derivative of its shape function along the warp and along the weft, 1/m. */
    public final double[] shape;
    /** For each triangle: its area, and its warp, weft and shear stiffness. */
    public final double[] elastic;

    public final Hinges hinges;
    public final Creases creases;
    public final double[] mass;
    public final double[] area;
    public final double[] friction;
    /** How far from other cloth each vertex starts to be repelled, m. */
    public final double[] thickness;

    public final double meanEdge;

    public ClothModel(Cloth cloth) {
        vertexCount = cloth.mesh().vertexCount();
        triangleCount = cloth.mesh().triangleCount();
        int[] given = cloth.mesh().triangles();
        int patchCount = Math.min(MOST_PATCHES, 1 + vertexCount / PATCH_VERTICES);
        Patches patches = new Patches(new Topology(given, vertexCount).neighbours(), patchCount);
        patchStart = patches.starts();
        solverVertex = new int[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            solverVertex[patches.order[vertex]] = vertex;
        }
        int[] firstVertex = new int[triangleCount];
        Arrays.setAll(firstVertex, t -> solverVertex[given[3 * t]]);
        int[] source = Incidence.of(firstVertex, vertexCount).places();
        int[] triangles = new int[given.length];
        double[] rest = new double[6 * triangleCount];
        Material[] materials = new Material[triangleCount];
        for (int t = 0; t < triangleCount; t++) {
            for (int k = 0; k < 3; k++) {
                triangles[3 * t + k] = solverVertex[given[3 * source[t] + k]];
            }
            System.arraycopy(cloth.rest(), 6 * source[t], rest, 6 * t, 6);
            materials[t] = cloth.materials().get(source[t]);
        }
        topology = new Topology(triangles, vertexCount);
        hinges = new Hinges(topology, rest, materials);
        creases = new Creases(cloth.creases(), solverVertex, hinges);
        shape = new double[6 * triangleCount];
        elastic = new double[4 * triangleCount];
        mass = new double[vertexCount];
        area = new double[vertexCount];
        friction = new double[vertexCount];
        thickness = new double[vertexCount];
        Arrays.fill(thickness, Double.MAX_VALUE);
        if (cloth.gaps().length > 0) {
            toSolver(cloth.gaps(), 1, thickness);
        }
        double total = 0;
        for (int side = 0; side < triangles.length; side++) {
            total += restLength(rest, side);
        }
        meanEdge = total / triangles.length;
        for (int t = 0; t < triangleCount; t++) {
            addTriangle(t, rest, materials[t]);
        }
        if (Arrays.stream(mass).anyMatch(m -> m == 0)) {
            throw new IllegalArgumentException("a vertex belongs to no triangle");
        }
    }

    static double restLength(double[] rest, int side) {
        double u = rest[2 * Topology.next(side)] - rest[2 * side];
        double v = rest[2 * Topology.next(side) + 1] - rest[2 * side + 1];
        return Math.sqrt(u * u + v * v);
    }

    private void addTriangle(int t, double[] rest, Material material) {
        int at = 6 * t;
        double twiceArea = (rest[at + 2] - rest[at]) * (rest[at + 5] - rest[at + 1])
                - (rest[at + 3] - rest[at + 1]) * (rest[at + 4] - rest[at]);
        if (!(Math.abs(twiceArea) > 0)) {
            throw new IllegalArgumentException("a triangle has no area at rest");
        }
        double size = Math.abs(twiceArea) / 2;
        elastic[4 * t] = size;
        elastic[4 * t + 1] = material.warp();
        elastic[4 * t + 2] = material.weft();
        elastic[4 * t + 3] = material.shear();
        for (int corner = 3 * t; corner < 3 * t + 3; corner++) {
            int next = Topology.next(corner);
            int previous = Topology.previous(corner);
            shape[2 * corner] = (rest[2 * next + 1] - rest[2 * previous + 1]) / twiceArea;
            shape[2 * corner + 1] = (rest[2 * previous] - rest[2 * next]) / twiceArea;
            int vertex = topology.triangles[corner];
            area[vertex] += size / 3;
            mass[vertex] += material.density() * size / 3;
            friction[vertex] = Math.max(friction[vertex], material.friction());
            // Well under the triangle's height, or a vertex would repel its own neighbours.
            double height = 2 * size / restLength(rest, next);
            double wanted = material.thickness() + CLEARANCE * meanEdge;
            thickness[vertex] = Math.min(thickness[vertex], Math.min(wanted, 0.5 * height));
        }
    }

    /** Copies per-vertex values of the given width from the cloth's numbering into the solver's. */
    public void toSolver(double[] values, int width, double[] into) {
        if (values.length != width * vertexCount) {
            throw new IllegalArgumentException("expected " + width + " numbers for each vertex");
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int k = 0; k < width; k++) {
                into[width * solverVertex[vertex] + k] = values[width * vertex + k];
            }
        }
    }

    public double[] fromSolver(double[] values, int width) {
        double[] result = new double[width * vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int k = 0; k < width; k++) {
                result[width * vertex + k] = values[width * solverVertex[vertex] + k];
            }
        }
        return result;
    }
}
