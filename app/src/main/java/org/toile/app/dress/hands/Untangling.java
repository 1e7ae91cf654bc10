package org.toile.app.dress.hands;

import org.toile.sim.untangle.Untangler;

/** The hand that undoes crossings and puts layers in order, until there is nothing left to do or no headway. */
public final class Untangling implements Hand {
    /** It stops pulling when it has made no headway for this many steps. */
    private static final int PATIENCE = 60;

    private static final int ORDERING_STEPS = 30;

    private final Untangler untangler;
    private final Hand layering;
    private boolean done;
    private int fewestCrossings = Integer.MAX_VALUE;
    private int stuckFor;

    /** The hand {@code layering} adds ties for as long as layers are out of order. */
    public Untangling(Untangler untangler, Hand layering) {
        this.untangler = untangler;
        this.layering = layering;
    }

    public boolean isBusy() {
        return !done && stuckFor < PATIENCE;
    }

    @Override
    public void hold(Grip grip) {
        if (done) {
            return;
        }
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
