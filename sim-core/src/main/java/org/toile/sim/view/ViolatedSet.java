package org.toile.sim.view;

import java.util.Arrays;

/**
 * The triangles that the view test says nothing about: those that are cut, by a ghost or by a crossing of the cloth,
 * and those that the cuts part from the main body of their piece. These have passed through a ghost, as a rolled hem
 * has, and can lie on the rest front to back.
 */
final class ViolatedSet {
    private static final int CUT = -1;
    private static final int UNSEEN = -2;

    private final Openings openings;
    /** For each triangle, the first one of the uncut region that it is in. */
    private final int[] region;
    /** For each piece, its largest region. */
    private final int[] main;

    private final int[] queue;
    private boolean[] known = new boolean[0];

    ViolatedSet(Openings openings) {
        this.openings = openings;
        region = new int[openings.piece.length];
        queue = new int[region.length];
        main = new int[openings.pieceCount];
    }

    boolean contains(int triangle) {
        return region[triangle] != main[openings.piece[triangle]];
    }

    void update(boolean[] cut) {
        if (Arrays.equals(cut, known)) {
            return;
        }
        known = cut.clone();
        for (int triangle = 0; triangle < region.length; triangle++) {
            region[triangle] = cut[triangle] ? CUT : UNSEEN;
        }
        Arrays.fill(main, UNSEEN);
        int[] largest = new int[main.length];
        for (int seed = 0; seed < region.length; seed++) {
            int size = region[seed] == UNSEEN ? flood(seed) : 0;
            if (size > largest[openings.piece[seed]]) {
                largest[openings.piece[seed]] = size;
                main[openings.piece[seed]] = seed;
            }
        }
    }

    private int flood(int seed) {
        int size = 0;
        queue[size++] = seed;
        region[seed] = seed;
        for (int next = 0; next < size; next++) {
            for (int k = 0; k < 3; k++) {
                int neighbour = openings.across[3 * queue[next] + k];
                if (neighbour >= 0 && region[neighbour] == UNSEEN) {
                    region[neighbour] = seed;
                    queue[size++] = neighbour;
                }
            }
        }
        return size;
    }
}
