package org.toile.app.editor.simulation;

import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toile.app.Draper;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.dress.move.LiveCloth;
import org.toile.app.editor.document.Signal;
import org.toile.app.fit.Unheld;
import org.toile.app.project.Project;

/** The Live switch and its controls. The window's thread sets them, and the draping thread follows them. */
public final class Live {
    /** m/s. */
    public static final double MOST_WIND = 8;

    private static final long FRAME_NANOS = 1_000_000_000 / LiveCloth.FPS;

    /** Drawing takes its share of the cores, so the editor has fewer than the solver alone keeps up with. */
    private static final int VERTICES = 2000;

    private final Signal changed;
    private volatile boolean on;
    private volatile boolean walking;
    private volatile double wind;

    Live(Signal changed) {
        this.changed = changed;
    }

    public boolean isOn() {
        return on;
    }

    /** The avatar always starts out standing. */
    void setOn(boolean wanted) {
        on = wanted;
        walking &= wanted;
    }

    public boolean isWalking() {
        return walking;
    }

    public void setWalking(boolean wanted) {
        walking = wanted && on;
        changed.fire();
    }

    /** From the front, m/s. */
    public double wind() {
        return wind;
    }

    public void setWind(double speed) {
        wind = speed;
    }

    /** What of a project's construction the live cloth lets go, as a sentence; empty if nothing. */
    static String unheld(Project project) {
        String features = project.patterns().stream()
                .flatMap(pattern -> Unheld.bySprings(pattern, pattern.name()).stream())
                .collect(Collectors.joining("; "));
        return features.isEmpty() ? "" : "While Live is on, " + features + ".";
    }

    /**
     * Runs on the draping thread until the switch is off and the avatar stands, and returns the cloth as it then lies.
     *
     * @param standing cloth to go on from
     */
    DrapedMesh play(Job job, DrapeRequest request, @Nullable DrapedMesh standing) {
        DrapeRequest coarse = request.withEdge(Math.max(request.edge(), LiveCloth.edgeFor(request, VERTICES)));
        try (LiveCloth cloth = Draper.live(coarse, standing, job)) {
            for (long due = System.nanoTime(); on || cloth.body() != null; ) {
                cloth.advance(walking, on ? wind : 0);
                job.showLive(cloth.cloth(), cloth.body());
                // A late frame is not made up for, so a slow machine shows slow motion and no jumps.
                due += Math.max(FRAME_NANOS, System.nanoTime() - due);
                LockSupport.parkNanos(due - System.nanoTime());
            }
            return cloth.cloth();
        }
    }
}
