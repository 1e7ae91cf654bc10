package org.toile.app.cli;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.toile.app.Toile;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.dress.Dressing;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.move.LiveCloth;
import org.toile.app.fit.Strain;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Treadmill;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Point;
import org.toile.sim.Backend;
import org.toile.sim.bench.Scene;
import org.toile.sim.bench.SceneRun;
import org.toile.sim.bench.Scenes;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.view.ViewLine;

/** A scene that any solver can play from the same start, at about so many vertices. */
record Trial(
        String name, int steps, double stepSeconds, List<ViewLine> bones, Function<Backend.Factory, Playing> start) {
    /** The dress sets out, and takes a step or two, s. */
    private static final double WALK = 1.5;

    /** The cloth is searched for crossings after every so much motion, s. */
    private static final double BETWEEN_SEARCHES = 1.0 / 30;

    interface Playing extends AutoCloseable {
        void step();

        DrapedMesh cloth();

        TriangleMesh obstacle();

        @Override
        void close();
    }

    /**
     * What a solver made of it.
     *
     * @param stepTimes the wall time of each step, s
     * @param stretch the strain that 99% of the cloth is under at the end
     * @param crossings edges through cloth or the obstacle, at the worst moment
     */
    record Score(int vertices, double[] stepTimes, double stretch, int crossings) {
        double seconds() {
            return Arrays.stream(stepTimes).sum();
        }
    }

    static Trial sheet(int vertices) {
        Scene scene = Scenes.SHEET.build(2 * vertices);
        TriangleMesh level = scene.cloth().mesh();
        double[] flat = new double[2 * level.vertexCount()];
        Arrays.setAll(flat, i -> level.positions()[i / 2 * 3 + i % 2 * 2]);
        DrapedPiece piece = new DrapedPiece(0, 0, "sheet", new Point(1, 0), Fabrics.standard());
        DrapedMesh first =
                new DrapedMesh(level, flat, level.triangles(), new int[level.triangleCount()], List.of(piece));
        return new Trial(
                "sheet",
                scene.steps(),
                scene.settings().seconds(),
                List.of(),
                backends -> new Falling(scene, first, backends.start(scene.cloth(), scene.obstacle())));
    }

    /** The sample dress on the mannequin, as the editor's Live has it walk. */
    static Trial walk(int vertices, int threads) {
        DrapeRequest request = new DrapeRequest(List.of(Toile.pattern("dress")), Toile.avatar("woman"), 1, threads, 0);
        Dressing dressing = new Dressing(
                request.withEdge(LiveCloth.edgeFor(request, vertices)),
                CpuBackend.factory(threads),
                DrapeListener.NONE);
        Drape standing = dressing.drape();
        Treadmill treadmill = LiveCloth.treadmill(request);
        return new Trial(
                "walk",
                (int) (WALK * LiveCloth.FPS),
                1.0 / LiveCloth.FPS,
                new Wearer(request.avatar()).bones(),
                backends -> new Walking(
                        dressing.live(standing, treadmill, backends),
                        request.avatar().mesh()));
    }

    Trial withSteps(int count) {
        return new Trial(name, count, stepSeconds, bones, start);
    }

    double simulatedSeconds() {
        return steps * stepSeconds;
    }

    /** The watcher gets the cloth as it starts and after each step. Its time is not counted. */
    Score play(Backend.Factory backends, Consumer<TriangleMesh> watcher) {
        try (Playing playing = start.apply(backends)) {
            double[] times = new double[steps];
            long searchEvery = Math.max(1, Math.round(BETWEEN_SEARCHES / stepSeconds));
            int crossings = 0;
            watcher.accept(playing.cloth().surface());
            for (int step = 0; step < steps; step++) {
                long began = System.nanoTime();
                playing.step();
                times[step] = (System.nanoTime() - began) * 1e-9;
                TriangleMesh surface = playing.cloth().surface();
                watcher.accept(surface);
                if ((steps - 1 - step) % searchEvery == 0) {
                    crossings = Math.max(crossings, SceneRun.intersections(surface, playing.obstacle()));
                }
            }
            DrapedMesh last = playing.cloth();
            return new Score(
                    last.surface().vertexCount(), times, Strain.of(last).quantiles(0.99)[0], crossings);
        }
    }

    private record Falling(Scene scene, DrapedMesh first, Backend backend) implements Playing {
        @Override
        public void step() {
            backend.step(scene.settings());
        }

        @Override
        public DrapedMesh cloth() {
            return first.at(backend.positions());
        }

        @Override
        public TriangleMesh obstacle() {
            return scene.obstacleAfter(0);
        }

        @Override
        public void close() {
            backend.close();
        }
    }

    private record Walking(LiveCloth live, TriangleMesh standing) implements Playing {
        @Override
        public void step() {
            live.advance(true, 0);
        }

        @Override
        public DrapedMesh cloth() {
            return live.cloth();
        }

        @Override
        public TriangleMesh obstacle() {
            Posed body = live.body();
            return body == null ? standing : body.mesh();
        }

        @Override
        public void close() {
            live.close();
        }
    }
}
