package org.toile.sim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

        private Runner(String name, Scene scene, Views views) {
            this.name = name;
            detector = new SelfContact(scene.cloth().mesh(), views);
        }
    }

    /** The plain tree comes first. */
    public final List<Runner> runners = new ArrayList<>();

    private double[] start;

    public CullingRace(Scene scene) {
        List<ViewLine> bones = scene.obstacle().bones();
        runners.add(new Runner("plain_tree", scene, Views.NONE));
        if (!bones.isEmpty()) {
            runners.add(new Runner("bones_only", scene, new Views(bones, false)));
        }
        runners.add(new Runner("all_views", scene, new Views(bones, true)));
        start = scene.cloth().mesh().positions();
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
