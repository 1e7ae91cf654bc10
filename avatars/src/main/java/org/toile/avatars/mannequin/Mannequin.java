package org.toile.avatars.mannequin;

import org.joml.Matrix4d;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.avatars.mesh.Meshes;
import org.toile.avatars.shape.Anatomy;
import org.toile.avatars.shape.Levels;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.TriangleMesh;

/** Makes a body to measure: a smooth solid is fitted to the measurements, then meshed. */
public final class Mannequin {
    /** The grid cell that gives the standard woman about 38,000 triangles. */
    private static final double CELL_CM = 1.14;

    private static final int ATTEMPTS = 5;
    private static final double METRES_PER_CM = 0.01;

    private Mannequin() {}

    public static Avatar make(String name, Measurements measurements) {
        Plausibility.check(measurements);
        Sculpture solid = Fitting.fit(measurements);
        Proportions body = solid.body;
        // The built-in figures are known to mesh cleanly, which spares them the search for crossings.
        TriangleMesh skin = skin(solid, !measurements.given().isEmpty());
        TriangleMesh mesh = Meshes.transformed(skin, new Matrix4d().scaling(METRES_PER_CM));
        Anatomy anatomy = Anatomy.of(
                mesh,
                new Levels(
                        body.hips * METRES_PER_CM,
                        body.waist * METRES_PER_CM,
                        body.bust * METRES_PER_CM,
                        body.neckBase * METRES_PER_CM));
        return new Avatar(name, mesh, anatomy.skeleton(), anatomy.landmarks(), new Matrix4d());
    }

    /** A feature as small as a grid cell can fold the mesh over; a slightly different grid then clears it. */
    private static TriangleMesh skin(Sculpture solid, boolean checked) {
        Proportions body = solid.body;
        double bulk = (body.size(Measure.BUST) + body.size(Measure.HIPS) + body.size(Measure.THIGH)) / 3;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double cell =
                    CELL_CM * (1 - 0.004 * attempt) * Math.sqrt(body.scale * Proportions.mix(bulk, body.scale, 0.1));
            TriangleMesh coarse = Relaxation.of(SurfaceNet.of(solid, cell, body.crown), solid, cell);
            TriangleMesh skin = Relaxation.of(Refinement.of(coarse), solid, cell);
            if (!checked || Crossings.within(skin).length == 0) {
                return skin;
            }
        }
        throw new AvatarException("these measurements give a body that passes through itself; check them");
    }
}
