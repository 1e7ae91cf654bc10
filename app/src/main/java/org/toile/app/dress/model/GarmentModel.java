package org.toile.app.dress.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.app.dress.arrange.SewnLayout;
import org.toile.avatars.Side;

/**
 * One connected garment as every stage of dressing knows it. Vertices are the welded ones of the coarsest mesh.
 *
 * @param layer its place among the patterns, 0 innermost
 * @param vertices those of its shell and its lapels
 * @param middle the x between its left and its right in the {@link SewnLayout}
 * @param top the opening for the neck, or the edge that it hangs from
 * @param hem the opening for both legs; on an open front, the same as the top
 * @param trunk from the underarms or the top edge down to the hem, or nearly to the crotch
 * @param trunkLevel the y of the trunk's upper end in the layout
 * @param hood the vertices that stand above the neck, if they reach over a head
 */
public record GarmentModel(
        int layer,
        int[] vertices,
        double middle,
        Hanger hanger,
        @Nullable Opening top,
        @Nullable Opening hem,
        List<Shoulder> shoulders,
        List<TrouserLeg> legs,
        @Nullable Tube trunk,
        double trunkLevel,
        int[] hood) {
    public Optional<Shoulder> shoulder(Side side) {
        return shoulders.stream().filter(shoulder -> shoulder.side() == side).findAny();
    }
}
