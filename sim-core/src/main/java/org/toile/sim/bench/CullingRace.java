package org.toile.sim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.view.SelfContact;
import org.toile.sim.view.ViewLine;
import org.toile.sim.view.Views;

/** Times continuous self-collision detection over each step of a scene, with the plain tree and with culling. */
public final class CullingRace implements Consumer<double[]> {
    /** One way of detecting, with its totals over the steps so far. */
    public static final class Runner {
        public final String name;
        public double seconds;
        /** Vertex-face and edge-edge pairs tested. */
        public long tests;

        private final SelfContact detector;

        private Runner(String name, SelfContact detector) {
            this.name = name;
            this.detector = detector;
        }
    }

    /** The plain tree comes first. */
    public final List<Runner> runners = new ArrayList<>();

    private double[] start;

    public CullingRace(Scene scene) {
        this(scene.cloth().mesh(), scene.obstacle().bones());
    }

    public CullingRace(TriangleMesh cloth, List<ViewLine> bones) {
        Views all = new Views(bones, true);
        runners.add(new Runner("plain_tree", new SelfContact(cloth, Views.NONE)));
        runners.add(new Runner("normal_cones", new SelfContact(cloth, Views.NONE, true)));
        if (!bones.isEmpty()) {
            runners.add(new Runner("bones_only", new SelfContact(cloth, new Views(bones, false))));
        }
        runners.add(new Runner("all_views", new SelfContact(cloth, all)));
        runners.add(new Runner("cones_and_views", new SelfContact(cloth, all, true)));
        start = cloth.positions();
    }

    /** Takes the cloth's positions after the next step. */
    @Override
    public void accept(double[] end) {
        for (Runner runner : runners) {
            long began = System.nanoTime();
            runner.tests += runner.detector.first(start, end).tests();
            runner.seconds += (System.nanoTime() - began) * 1e-9;
        }
        start = end;
    }
}
