package org.toile.sim.cpu;

import java.util.Locale;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.toile.sim.bench.Scene;
import org.toile.sim.bench.Scenes;

/** What the JMH benchmarks work on: a scene stopped half way, with its next step begun, on one thread. */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
public class FallenCloth {
    @Param("sheet")
    public String name;

    @Param("16200")
    public int triangles;

    Scene scene;
    CpuBackend backend;
    Candidates candidates;
    /** The cloth before and after its last step, in its own numbering. */
    double[] before, after;

    @Setup(Level.Trial)
    public void play() {
        scene = Scenes.valueOf(name.toUpperCase(Locale.ROOT)).build(triangles);
        backend = new CpuBackend(scene.cloth(), scene.obstacle(), 1);
        backend.setTies(scene.pins());
        for (int step = 1; step <= scene.steps() / 2; step++) {
            before = backend.positions();
            scene.advance(backend, step);
        }
        after = backend.positions();
        candidates = backend.begin(scene.settings());
        backend.assembly.evaluate(backend.state.start, Detail.SOLVER);
        backend.assembly.gather();
    }

    @TearDown(Level.Trial)
    public void close() {
        backend.close();
    }
}
