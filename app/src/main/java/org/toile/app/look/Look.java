package org.toile.app.look;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh.DrapedPiece;

/**
 * How a garment's fabric looks. It has no effect on the drape.
 *
 * @param colour sRGB as 0xRRGGBB; a print covers it
 */
public record Look(int colour, @Nullable Print print) {
    /** The sRGB colour of the body in pictures and exports. */
    public static final int BODY_COLOUR = 0xD9D2C8;

    private static final int[] LAYER_COLOURS = {0x5B8DB8, 0xD0775C, 0x7FA37A, 0xD9B25F, 0x9479AD};

    /** A plain colour that tells a layer from its neighbours. */
    public static Look standard(int layer) {
        return new Look(LAYER_COLOURS[layer % LAYER_COLOURS.length], null);
    }

    /** A layer's entry in {@code looks}, or the standard look past the end of the list. */
    public static Look of(List<Look> looks, int layer) {
        return layer < looks.size() ? looks.get(layer) : standard(layer);
    }

    /** A piece's own plain colour if it has one, and otherwise its garment's look. */
    public static Look of(List<Look> looks, DrapedPiece piece) {
        Integer own = piece.features().colour();
        return own == null ? of(looks, piece.garment()) : new Look(own & 0xFFFFFF, null);
    }
}
