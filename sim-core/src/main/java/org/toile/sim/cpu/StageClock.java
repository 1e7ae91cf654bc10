package org.toile.sim.cpu;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Shares wall time out among the stages of a step. */
public final class StageClock {
    public enum Stage {
        PROXIMITY,
        ASSEMBLY,
        SOLVE,
        CONTINUOUS_DETECTION,
        RESPONSE
    }

    private final Map<Stage, Long> nanos = new EnumMap<>(Stage.class);
    private long last;

    public void start() {
        last = System.nanoTime();
    }

    /** Puts the time since the last call down to a stage. */
    public void charge(Stage stage) {
        long now = System.nanoTime();
        nanos.put(stage, nanos.getOrDefault(stage, 0L) + now - last);
        last = now;
    }

    public Map<String, Double> seconds() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (Stage stage : Stage.values()) {
            seconds.put(stage.name().toLowerCase(Locale.ROOT), nanos.getOrDefault(stage, 0L) * 1e-9);
        }
        return seconds;
    }
}
