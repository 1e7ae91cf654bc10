package org.toile.app.cli;

import java.util.Arrays;
import org.toile.app.dress.move.LiveCloth;
import org.toile.app.files.Json;
import org.toile.app.report.Lines;
import org.toile.app.report.Solvers;
import org.toile.sim.Backend;
import org.toile.sim.Solver;

/**
 * {@code bench live}: the pace of the editor's live cloth on a walking body, without drawing.
 *
 * @param frames the wall time of each, in rising order, s
 */
record LiveBench(String method, Trial.Score score, double[] frames) {
    static final int USUAL_FRAMES = 10 * LiveCloth.FPS;

    /** Every frame counts, the first ones of a cold JVM too. */
    static LiveBench of(Trial walk, Solver solver, Backend.Factory backends) {
        Trial.Score score = walk.play(backends, cloth -> {});
        return new LiveBench(
                Solvers.name(solver),
                score,
                Arrays.stream(score.stepTimes()).sorted().toArray());
    }

    private double rate() {
        return frames.length / score.seconds();
    }

    private long late() {
        return Arrays.stream(frames).filter(time -> time > 1.0 / LiveCloth.FPS).count();
    }

    Lines lines() {
        return new Lines()
                .add("live: " + score.vertices() + " vertices, " + Lines.count(frames.length, "frame") + " at "
                        + LiveCloth.FPS + " a second, with " + method)
                .add(
                        "pace",
                        Lines.decimal(rate(), 1) + " frames a second, which is "
                                + (rate() >= LiveCloth.FPS ? "" : "short of ") + "real time")
                .add(
                        "a frame",
                        Lines.decimal(1000 * frames[frames.length / 2], 1) + " ms at the median, and " + late()
                                + " late")
                .add("stretch", Lines.decimal(100 * score.stretch(), 1) + "% at the 99th percentile")
                .add("at worst", Lines.count(score.crossings(), "crossing"));
    }

    Json json() {
        return new Json()
                .with("scene", "live")
                .with("solver", method)
                .with("vertices", score.vertices())
                .with("frames", frames.length)
                .with("frames_per_s", rate(), 1)
                .with("median_ms_per_frame", 1000 * frames[frames.length / 2], 3)
                .with("late_frames", late())
                .with("stretch_p99", score.stretch(), 4)
                .with("crossings", score.crossings());
    }
}
