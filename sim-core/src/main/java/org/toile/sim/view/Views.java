package org.toile.sim.view;

import java.util.List;

/**
 * Where the cloth is looked at from.
 *
 * @param lines those after the first {@value #MOST_LINES} are not used
 * @param distant whether to add thirteen view points at infinity, which see into the folds that a line sees edge on
 */
public record Views(List<ViewLine> lines, boolean distant) {
    /** Each view has two bits of a long. */
    public static final int MOST_LINES = 19;

    /** Culls nothing, which leaves the plain tree. */
    public static final Views NONE = new Views(List.of(), false);

    public Views {
        lines = List.copyOf(lines.subList(0, Math.min(lines.size(), MOST_LINES)));
    }
}
