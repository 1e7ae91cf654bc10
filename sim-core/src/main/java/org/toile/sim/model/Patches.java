package org.toile.sim.model;

import java.util.Arrays;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.IntList;

/**
 * Renumbers vertices into compact patches by halving the mesh again and again. Neighbours end up close in memory, and
 * the patches are the preconditioner's coarse cells.
 */
public final class Patches {
    /** The old number of each new vertex. */
    public final int[] order;

    private final IntList starts = new IntList();
    private final Incidence neighbours;
    private final int[] stamp;
    private final int[] queue;
    private int clock;

    public Patches(Incidence neighbours, int patchCount) {
        this.neighbours = neighbours;
        int count = neighbours.start().length - 1;
        order = new int[count];
        Arrays.setAll(order, i -> i);
        stamp = new int[count];
        queue = new int[count];
        halve(0, count, patchCount);
        starts.add(count);
    }

    /** The first vertex of each patch, and then the vertex count. */
    public int[] starts() {
        return starts.toArray();
    }

    private void halve(int from, int to, int patches) {
        sweep(from, to);
        sweep(from, to);
        if (patches == 1) {
            starts.add(from);
            return;
        }
        int middle = from + (int) ((long) (to - from) * (patches / 2) / patches);
        halve(from, middle, patches / 2);
        halve(middle, to, patches - patches / 2);
    }

    /** Sorts a range by hops from its last vertex, which the sweep before left at one extreme. */
    private void sweep(int from, int to) {
        int waiting = ++clock;
        for (int i = from; i < to; i++) {
            stamp[order[i]] = waiting;
        }
        int head = 0;
        int tail = 0;
        for (int seed = to - 1; seed >= from; seed--) {
            if (stamp[order[seed]] == waiting) {
                stamp[order[seed]] = 0;
                queue[tail++] = order[seed];
            }
            for (; head < tail; head++) {
                for (int i = neighbours.start()[queue[head]]; i < neighbours.start()[queue[head] + 1]; i++) {
                    int other = neighbours.places()[i];
                    if (stamp[other] == waiting) {
                        stamp[other] = 0;
                        queue[tail++] = other;
                    }
                }
            }
        }
        System.arraycopy(queue, 0, order, from, to - from);
    }
}
