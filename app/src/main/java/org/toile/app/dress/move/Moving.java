package org.toile.app.dress.move;

import java.util.ArrayList;
import java.util.List;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.hands.Untangling;
import org.toile.app.dress.make.MadeUp;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.dress.settle.Pins;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Posed;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.untangle.Untangler;

/** Cloth on a body that moves. It meets the body's triangles alone, since a field cannot be rebuilt at every step. */
public final class Moving implements AutoCloseable {
    /** Cloth that was crushed through the body is drawn out again in such steps, while the body waits. */
    private static final StepSettings MENDING =
            StepSettings.of(0.05).withDrag(8).withGrip(10);

    private static final int MOST_MENDING_STEPS = 12;

    public final Outfit outfit;

    private final Run run;
    private final HeldCloth cloth;
    private final IndexedMesh skin;
    private final Untangler untangler;
    private Hand mending = Hand.NONE;
    private Posed body;
    private boolean crossed;

    public Moving(RestShapes shapes, double[] positions, Posed start, Hand supports, Run run) {
        this.run = run;
        outfit = shapes.outfit;
        body = start;
        TriangleMesh mesh = start.mesh();
        skin = new IndexedMesh(new TriangleMesh(mesh.positions().clone(), mesh.triangles()));
        MadeUp madeUp = new MadeUp(shapes);
        Cloth whole = madeUp.cloth(shapes.cloth(positions));
        untangler = new Untangler(whole.mesh(), skin, outfit.edge);
        cloth = held(
                madeUp,
                whole,
                start.avatar(),
                List.of(supports, new Pins(outfit, run), grip -> mending.hold(grip)),
                run);
        crossed = crossings() > 0;
    }

    /** Cloth on a body's triangles, with the hands of its construction and some others. */
    static HeldCloth held(MadeUp madeUp, Cloth whole, Avatar body, List<Hand> others, Run run) {
        List<Hand> hands = new ArrayList<>(madeUp.hands());
        hands.addAll(others);
        Wearer wearer = new Wearer(body);
        return new HeldCloth(
                run,
                whole,
                new Obstacle(new IndexedMesh(body.mesh()), null, wearer.marks().floor(), wearer.bones()),
                hands);
    }

    /** Takes the body straight to another posture in one step. */
    public void step(Posed next, StepSettings settings) {
        body = next;
        run.bones.follow(next);
        cloth.moveObstacle(next.mesh().positions());
        // Only a step that needed impact zones can have been crushed.
        if (cloth.step(settings).zoneVertices() > 0 || crossed) {
            mend();
        }
    }

    private void mend() {
        crossed = crossings() > 0;
        if (crossed) {
            double[] velocities = cloth.velocities();
            Untangling untangling = new Untangling(untangler, Hand.NONE);
            mending = untangling;
            for (int step = 0; step < MOST_MENDING_STEPS && untangling.isBusy(); step++) {
                cloth.step(MENDING);
            }
            crossed = untangling.isBusy();
            mending = crossed ? untangling : Hand.NONE;
            cloth.setVelocities(velocities);
        }
    }

    /** How many edges pass through the cloth or the body, by a search that takes nothing on trust from the solver. */
    public int crossings() {
        double[] x = body.mesh().positions();
        System.arraycopy(x, 0, skin.positions(), 0, x.length);
        skin.tree().refit(x);
        Untangler.Remedy remedy = untangler.examine(cloth.positions());
        return remedy.inCloth() + remedy.inObstacle();
    }

    public Posed body() {
        return body;
    }

    public HeldCloth cloth() {
        return cloth;
    }

    @Override
    public void close() {
        cloth.close();
    }
}
