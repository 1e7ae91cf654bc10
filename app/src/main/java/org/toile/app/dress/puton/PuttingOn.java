package org.toile.app.dress.puton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.toile.app.drape.Stage;
import org.toile.app.dress.arrange.SewnLayout;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Midpoints;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.hands.Untangling;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Wardrobe;
import org.toile.sim.Material;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.untangle.Untangler;

/**
 * Gets the coarsest mesh round the body. Sleeves, legs and the trunk are laid straight onto their limbs, so none can be
 * missed. The cloth between them follows, and then relaxes without weight.
 */
public final class PuttingOn {
    private static final StepSettings WEIGHTLESS =
            StepSettings.of(0.1).withGravity(0).withDrag(8).withFirmness(0.05).withGrip(0);

    /** Every garment is put on in this one docile fabric, so that dressing does not depend on the real one. */
    private static final Material MUSLIN = new Material(0.12, 0, 100, 100, 20, 2e-5, 2e-5, 0);

    private static final int STEPS = 10;

    /** Crossings are far easier to undo while the cloth is held and has no weight. */
    private static final int MOST_STEPS = 40;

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
        SewnLayout layout = wardrobe.layout();
        double[] shape = new double[layout.positions().length];
        Arrays.setAll(shape, i -> layout.positions()[i] + PUFF * body.wearer.scale() * layout.normals()[i]);
        for (GarmentModel garment : wardrobe.garments()) {
            new Wrapping(wardrobe, garment, body, plies, goals).wrap();
            new Hood(wardrobe, garment, body).bend(shape);
        }
        double[] x = goals.carry(shape, wardrobe.shapes().topology);
        List<Hand> hands = new ArrayList<>(
                List.of(goals, air(wardrobe, goals), Midpoints.coarse(wardrobe.shapes().topology, body.field())));
        for (GarmentModel garment : wardrobe.garments()) {
            Hood hood = new Hood(wardrobe, garment, body);
            hood.part(x, plies.standOff(garment));
            int[] between =
                    Arrays.stream(garment.vertices()).filter(v -> !goals.has(v)).toArray();
            Surfacing yoke = new Surfacing(garment, body, between, plies);
            yoke.lift(x, layout.normals());
            hands.addAll(List.of(hood, yoke));
        }
        TriangleMesh start = new TriangleMesh(x, outfit.triangles);
        Untangling untangling = new Untangling(new Untangler(start, null, outfit.edge), Hand.NONE);
        hands.add(untangling);
        run.report(Stage.SEW, 0, outfit, start.positions());
        try (HeldCloth cloth =
                new HeldCloth(run, wardrobe.shapes().cloth(start, MUSLIN), body.obstacle(false), hands)) {
            for (int step = 1; step <= STEPS || (untangling.isBusy() && step <= MOST_STEPS); step++) {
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
