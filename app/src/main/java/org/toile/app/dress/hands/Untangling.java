package org.toile.app.dress.hands;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toile.sim.untangle.Untangler;

/** The hand that undoes crossings and puts layers in order, until there is nothing left to do or no headway. */
public final class Untangling implements Hand {
    /** It stops pulling when it has made no headway for this many steps. */
    private static final int PATIENCE = 60;

    private static final int ORDERING_STEPS = 30;

    private final Supplier<Untangler> source;
    private final Hand layering;
    private @Nullable Untangler untangler;
    private boolean done;
    private int fewestCrossings = Integer.MAX_VALUE;
    private int stuckFor;

    /** The hand {@code layering} adds ties for as long as layers are out of order. */
    public Untangling(Untangler untangler, Hand layering) {
        this(() -> untangler, layering);
    }

    /** The untangler is made when it is first needed. */
    public Untangling(Supplier<Untangler> source, Hand layering) {
        this.source = source;
        this.layering = layering;
    }

    public boolean isDone() {
        return done;
    }

    public void finish() {
        done = true;
    }

    public boolean isBusy() {
        return !done && stuckFor < PATIENCE;
    }

    /** Whether the last step had anything to undo. */
    public boolean isPulling() {
        return isBusy() && fewestCrossings < Integer.MAX_VALUE;
    }

    @Override
    public void hold(Grip grip) {
        if (done) {
            return;
        }
        untangler = untangler == null ? source.get() : untangler;
        Untangler.Remedy remedy = untangler.examine(grip.positions());
        System.arraycopy(remedy.marks(), 0, grip.tangled(), 0, grip.tangled().length);
        int before = grip.ties().size();
        if (grip.step() < ORDERING_STEPS) {
            layering.hold(grip);
        }
        boolean ordering = grip.ties().size() > before;
        int crossings = remedy.inCloth() + remedy.inObstacle();
        stuckFor = crossings < fewestCrossings || ordering ? 0 : stuckFor + 1;
        fewestCrossings = Math.min(fewestCrossings, crossings);
        done = remedy.clean() && !ordering;
        // The untangler would take the shortest way out, which may be the wrong order.
        if (isBusy() && !(ordering && grip.step() < ORDERING_STEPS / 2)) {
            grip.ties().addAll(remedy.ties());
        }
    }
}
