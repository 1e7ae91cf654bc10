package org.toile.patterns.propose.search;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.stock.Cut;

/** Parts sewn to one another, each after the one that it is sewn to. */
public record Garment(List<Garment.Use> uses, double cost) {
    /**
     * One part in its place.
     *
     * @param side 1 or -1 on the left or the right limb, and else 0
     * @param parent the use that it is sewn to, or -1
     * @param outlet where on that
     * @param down from the top of the garment, or of the limb, to its own top, m
     */
    public record Use(
            Part part, int side, int parent, @Nullable Outlet outlet, Fitment fitment, double down) {}

    /** How many of a cut it takes. */
    public int count(Cut cut) {
        return uses.stream()
                        .mapToInt(use -> use.part.halves().getOrDefault(cut, 0))
                        .sum()
                / 2;
    }

    public Stream<Join> joins() {
        return uses.stream()
                .flatMap(use -> Stream.of(use.part.joins, use.part.fronts, use.fitment.joins()))
                .flatMap(List::stream);
    }
}
