package org.toile.sim.geometry;

/** Runs a pass whose items do not depend on each other, on however many threads its owner has. */
public interface Loop {
    Loop SERIAL = (items, grain, pass) -> pass.run(0, items);

    /** Works on the items from {@code from} up to {@code to}. */
    interface Pass {
        void run(int from, int to);
    }

    /** Covers all the items; {@code grain} of them are worth handing to another thread. */
    void over(int items, int grain, Pass pass);
}
