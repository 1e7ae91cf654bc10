package org.toile.app.dress.puton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.toile.app.drape.Stage;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Wardrobe;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/**
 * Gets the coarsest mesh round the body. Sleeves, legs and the trunk are laid straight onto their limbs, so none can be
 * missed. The cloth between them follows, and then relaxes without weight.
 */
public final class PuttingOn {
    private static final StepSettings WEIGHTLESS =
            StepSettings.of(0.1).withGravity(0).withDrag(8).withFirmness(0.05).withSelfCollision(false);

    /** Every garment is put on in this one docile fabric, so that dressing does not depend on the real one. */
    private static final Material MUSLIN = new Material(0.12, 0, 100, 100, 20, 2e-5, 2e-5, 0);

    private static final int STEPS = 10;

    /** A layout's front and back may coincide, so each starts this far towards its right side, m. */
    private static final double PUFF = 0.03;

    /** Keeps the cloth between the tubes open and right side out, Pa. */
    private static final double AIR = 1.5;

    private PuttingOn() {}

    /** The welded positions. */
    public static double[] dress(Wardrobe wardrobe, Body body, Run run) {
        Outfit outfit = wardrobe.outfit();
        Plies plies = new Plies(wardrobe, body.wearer);
        Goals goals = new Goals(outfit.edge);
        double[] shape = wardrobe.layout().positions().clone();
        Arrays.setAll(shape, i -> shape[i] + PUFF * body.wearer.scale() * wardrobe.layout().normals()[i]);
        List<Hand> hands = new ArrayList<>(List.of(goals, air(wardrobe, goals)));
        for (GarmentModel garment : wardrobe.garments()) {
            new Wrapping(wardrobe, garment, body, plies, goals).wrap();
            Hood hood = new Hood(wardrobe, garment, body.wearer);
            hood.bend(shape);
            int[] between = Arrays.stream(garment.vertices()).filter(v -> !goals.has(v)).toArray();
            hands.add(hood);
            hands.add(new Cage(
                    garment,
                    body,
                    between,
                    v -> wardrobe.shell().cornersOf(v).length > 0 ? plies.standOff(garment) : plies.lapelStandOff(garment)));
        }
        TriangleMesh start = new TriangleMesh(goals.carry(shape, wardrobe.shapes().topology), outfit.triangles);
        run.report(Stage.SEW, 0, outfit, start.positions());
        try (HeldCloth cloth = new HeldCloth(run, wardrobe.shapes().cloth(start, MUSLIN), Obstacle.NONE, hands)) {
            for (int step = 1; step <= STEPS; step++) {
                cloth.step(WEIGHTLESS);
                run.report(Stage.SEW, (double) step / STEPS, outfit, cloth.positions());
            }
            return cloth.positions();
        }
    }

    /** Lapels get none, for it would swing them open like doors. */
    private static Hand air(Wardrobe wardrobe, Goals goals) {
        int[] triangles = wardrobe.shell().topology().triangles;
        return grip -> {
            for (int corner = 0; corner < triangles.length; corner++) {
                if (!goals.has(triangles[corner])) {
                    Vector3d twiceArea = Vertices.areaNormal(grip.positions(), triangles, corner / 3);
                    Vertices.add(grip.loads(), triangles[corner], AIR / 6, twiceArea);
                }
            }
        };
    }
}
