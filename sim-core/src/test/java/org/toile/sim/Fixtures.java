package org.toile.sim;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.TriangleMesh;

/** Small scenes that several tests share. */
public final class Fixtures {
    public static final Material WOVEN = new Material(0.12, 0.00025, 1000, 600, 60, 1e-5, 7e-6, 0.5);

    private Fixtures() {}

    /** Level square sheets one above the other, each turned a little, centred over the origin. */
    public static Cloth stack(double size, int cells, double... heights) {
        return Shapes.join(Arrays.stream(heights)
                .mapToObj(y -> Shapes.sheet(
                        size,
                        size,
                        cells,
                        cells,
                        WOVEN,
                        (u, v) -> new Vector3d(u - size / 2, y, v - size / 2).rotateY(100 * y)))
                .toList());
    }

    public static int crossings(Cloth cloth, double[] positions, List<TriangleMesh> obstacles) {
        TriangleMesh mesh = new TriangleMesh(positions, cloth.mesh().triangles());
        int found = Crossings.within(mesh).length;
        for (TriangleMesh obstacle : obstacles) {
            found += Crossings.between(mesh, obstacle).length + Crossings.between(obstacle, mesh).length;
        }
        return found / 3;
    }
}
