package org.toile.sim.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3dc;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.TriangleMesh;

/** Simple cloths and obstacles for benchmarks and tests. */
public final class Shapes {
    /** Takes a point of a flat sheet, along its warp and weft, into space. */
    public interface Placing {
        Vector3dc place(double warp, double weft);
    }

    private Shapes() {}

    /** A rectangle of 2 x columns x rows right triangles; vertex (i, j) is number i + j (columns + 1). */
    public static Cloth sheet(double length, double width, int columns, int rows, Material material, Placing placing) {
        double[] flat = new double[2 * (columns + 1) * (rows + 1)];
        for (int vertex = 0; vertex < flat.length / 2; vertex++) {
            int row = vertex / (columns + 1);
            flat[2 * vertex] = length * (vertex % (columns + 1)) / columns;
            flat[2 * vertex + 1] = width * row / rows;
        }
        IntList triangles = new IntList();
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                int a = i + j * (columns + 1);
                int d = a + columns + 1;
                // Alternating diagonals favour no direction of fold.
                int[] pair = (i + j) % 2 == 0
                        ? new int[] {a, a + 1, d + 1, a, d + 1, d}
                        : new int[] {a, a + 1, d, a + 1, d + 1, d};
                Arrays.stream(pair).forEach(triangles::add);
            }
        }
        return cloth(flat, triangles.toArray(), material, placing);
    }

    /** Cloth from a flat mesh whose two coordinates run along the warp and the weft. */
    public static Cloth cloth(double[] flat, int[] triangles, Material material, Placing placing) {
        double[] positions = new double[flat.length / 2 * 3];
        for (int vertex = 0; vertex < flat.length / 2; vertex++) {
            Vector3dc point = placing.place(flat[2 * vertex], flat[2 * vertex + 1]);
            positions[3 * vertex] = point.x();
            positions[3 * vertex + 1] = point.y();
            positions[3 * vertex + 2] = point.z();
        }
        double[] rest = new double[2 * triangles.length];
        Arrays.setAll(rest, i -> flat[2 * triangles[i / 2] + i % 2]);
        return new Cloth(
                new TriangleMesh(positions, triangles), rest, Collections.nCopies(triangles.length / 3, material));
    }

    /** Several cloths as one, numbered one after the other. */
    public static Cloth join(List<Cloth> cloths) {
        List<Material> materials = new ArrayList<>();
        cloths.forEach(cloth -> materials.addAll(cloth.materials()));
        double[] rest = cloths.stream()
                .flatMapToDouble(cloth -> Arrays.stream(cloth.rest()))
                .toArray();
        return new Cloth(TriangleMesh.join(cloths.stream().map(Cloth::mesh).toList()), rest, materials);
    }

    public static TriangleMesh sphere(double radius, int rings) {
        return revolve(t -> radius * Math.sin(Math.PI * t), t -> -radius * Math.cos(Math.PI * t), rings, 2 * rings);
    }

    /** Turns a profile, given for t from 0 to 1, about the Y axis. It faces outward where it rises. */
    public static TriangleMesh revolve(DoubleUnaryOperator radius, DoubleUnaryOperator height, int rings, int sectors) {
        List<Double> positions = new ArrayList<>();
        int[][] vertex = new int[rings + 1][sectors];
        for (int ring = 0; ring <= rings; ring++) {
            double r = radius.applyAsDouble((double) ring / rings);
            for (int sector = 0; sector < sectors; sector++) {
                if (sector == 0 || r > 1e-9) {
                    double angle = 2 * Math.PI * sector / sectors;
                    positions.addAll(List.of(
                            r * Math.sin(angle), height.applyAsDouble((double) ring / rings), r * Math.cos(angle)));
                }
                vertex[ring][sector] = positions.size() / 3 - 1;
            }
        }
        IntList triangles = new IntList();
        for (int ring = 0; ring < rings; ring++) {
            for (int sector = 0; sector < sectors; sector++) {
                int a = vertex[ring][sector], b = vertex[ring][(sector + 1) % sectors];
                int c = vertex[ring + 1][(sector + 1) % sectors], d = vertex[ring + 1][sector];
                if (a != b) {
                    List.of(a, b, c).forEach(triangles::add);
                }
                if (c != d) {
                    List.of(a, c, d).forEach(triangles::add);
                }
            }
        }
        return new TriangleMesh(
                positions.stream().mapToDouble(Double::doubleValue).toArray(), triangles.toArray());
    }
}
