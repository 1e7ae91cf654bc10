package org.toile.app.dress.hands;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.Stage;
import org.toile.app.dress.mesh.Outfit;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;

/** One drape's bookkeeping: it starts the back ends, times the stages and tells the listener. */
public final class Run {
    public final DrapeListener listener;
    public final Bones bones;
    public final Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
    public final Map<String, Double> solverSeconds = new LinkedHashMap<>();

    private final Backend.Factory backends;
    private long last = System.nanoTime();
    private double from;
    private double to;
    private double shown;

    public Run(Backend.Factory backends, DrapeListener listener) {
        this(backends, listener, new Bones());
    }

    private Run(Backend.Factory backends, DrapeListener listener, Bones bones) {
        this.backends = backends;
        this.listener = listener;
        this.bones = bones;
    }

    /** For the same body and listener. */
    public Run on(Backend.Factory others) {
        return new Run(others, listener, bones);
    }

    public Backend start(Cloth cloth, Obstacle obstacle) {
        return backends.start(cloth, obstacle);
    }

    public void finish(Backend backend) {
        backend.seconds().forEach((stage, time) -> solverSeconds.merge(stage, time, Double::sum));
    }

    /** Begins a phase that takes the whole drape's progress on to {@code end}. */
    public void phase(double end) {
        from = Math.min(to, end);
        to = end;
    }

    /** Puts the time since the last call down to a stage. */
    public void charge(Stage stage) {
        long now = System.nanoTime();
        seconds.merge(stage, (now - last) * 1e-9, Double::sum);
        last = now;
    }

    /** Reports that a share of the present phase is done. */
    public void report(Stage stage, double share, Outfit outfit, double[] positions) {
        charge(stage);
        shown = Math.max(shown, from + (to - from) * Math.min(1, share));
        listener.progress(stage, shown, () -> outfit.draped(positions));
        last = System.nanoTime();
    }
}
