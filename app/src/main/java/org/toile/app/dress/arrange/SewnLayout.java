package org.toile.app.dress.arrange;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.dress.mesh.Differences;
import org.toile.app.dress.mesh.Outfit;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * The garments sewn up and laid out with nobody in them. Each piece keeps the way that its placement turns it, and the
 * seams alone decide where it lies among the others, so a placement that is far off does no harm.
 *
 * @param positions of the welded vertices
 * @param normals towards the right side of the cloth; short where a front meets a back
 * @param placed the welded vertices at the mean of where their pieces were placed
 */
public record SewnLayout(double[] positions, double[] normals, double[] placed) {
    public static SewnLayout of(Outfit outfit, double[] arranged) {
        int[] ends = new int[2 * outfit.triangles.length];
        Arrays.setAll(ends, i -> outfit.triangles[i % 2 == 0 ? i / 2 : Topology.next(i / 2)]);
        double[] placed = outfit.weld(arranged);
        double[] positions = new double[placed.length];
        for (int axis = 0; axis < 3; axis++) {
            double[] sides = new double[outfit.triangles.length];
            for (int side = 0; side < sides.length; side++) {
                sides[side] = arranged[3 * outfit.flatTriangles[Topology.next(side)] + axis]
                        - arranged[3 * outfit.flatTriangles[side] + axis];
            }
            double[] values = Coordinates.of(placed, axis);
            Differences.fit(ends, sides, values, vertex -> false);
            Coordinates.set(positions, axis, values);
        }
        return new SewnLayout(positions, outfit.weld(normals(outfit, arranged)), placed);
    }

    private static double[] normals(Outfit outfit, double[] arranged) {
        double[] sums = new double[arranged.length];
        for (int corner = 0; corner < outfit.flatTriangles.length; corner++) {
            Vector3d normal = Vertices.areaNormal(arranged, outfit.flatTriangles, corner / 3);
            Vertices.add(sums, outfit.flatTriangles[corner], 1, normal);
        }
        double[] normals = new double[sums.length];
        for (int vertex = 0; vertex < outfit.flatCount(); vertex++) {
            Vertices.add(normals, vertex, 1, Vertices.unit(Vertices.get(sums, vertex)));
        }
        return normals;
    }

    public double x(int vertex) {
        return positions[3 * vertex];
    }

    public double y(int vertex) {
        return positions[3 * vertex + 1];
    }
}
