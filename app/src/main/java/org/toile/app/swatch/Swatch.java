package org.toile.app.swatch;

import java.util.List;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.dress.mesh.Sheets;
import org.toile.patterns.Fabric;
import org.toile.patterns.Point;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;

/** A round of fabric that has been let fall over a ball by the cloth solver, to show how it hangs. */
public final class Swatch {
    /** Of the cloth and of the ball, m. */
    private static final double RADIUS = 0.2, BALL = 0.05;

    private static final int CELLS = 36;
    private static final int STEPS = 36;

    /** With fewer Newton iterations the swatch would still be on its way when it is drawn. */
    private static final StepSettings STEP =
            StepSettings.of(0.1).withIterations(6).withSolverIterations(12);

    /** Resistance to compression over weight, m²/s². Real cloth buckles more finely than the mesh can, and would lock it. */
    private static final double FIRM = 150;

    private Swatch() {}

    public static TriangleMesh stand() {
        return Shapes.sphere(BALL, 16);
    }

    public static DrapedMesh hung(Fabric fabric) {
        Material material = Sheets.of(fabric);
        TriangleMesh grid = Shapes.sheet(2, 2, CELLS, CELLS, material, (u, v) -> new Vector3d(u - 1, v - 1, 0))
                .mesh();
        double[] flat = new double[2 * grid.vertexCount()];
        for (int i = 0; i < flat.length; i++) {
            // The square is rounded to a disc.
            double own = grid.positions()[3 * (i / 2) + i % 2], other = grid.positions()[3 * (i / 2) + 1 - i % 2];
            flat[i] = RADIUS * own * Math.sqrt(1 - 0.45 * other * other);
        }
        // A slight wave lets the folds form, where perfect symmetry would hold them off.
        Cloth cloth = Shapes.cloth(
                flat,
                grid.triangles(),
                material,
                (u, v) -> new Vector3d(
                        u, BALL + 0.008 + 0.02 * (u * u + v * v) * Math.sin(5 * Math.atan2(v, u) + 1), -v));
        TriangleMesh ball = stand();
        try (Backend backend =
                new CpuBackend(cloth, new Obstacle(new IndexedMesh(ball), null, Double.NEGATIVE_INFINITY), 1)) {
            int middle = grid.vertexCount() / 2;
            backend.setTies(List.of(Tie.pin(middle, new Vector3d(0, BALL + 0.003, 0), 100)));
            for (int step = 0; step < STEPS; step++) {
                backend.step(STEP.withFirmness(Math.min(1, FIRM * fabric.weight() / fabric.warp())));
            }
            return new DrapedMesh(
                    new TriangleMesh(backend.positions(), grid.triangles()),
                    flat,
                    grid.triangles(),
                    new int[grid.triangleCount()],
                    List.of(new DrapedPiece(0, 0, "swatch", new Point(1, 0), fabric)));
        }
    }
}
