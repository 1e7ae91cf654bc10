package org.toile.app.look;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh.DrapedPiece;

/**
 * How a garment's fabric looks. It has no effect on the drape.
 *
 * @param colour sRGB as 0xRRGGBB; a print covers it
 * @param piecePrints by name, for pieces that have a print of their own
 */
public record Look(int colour, @Nullable Print print, Map<String, Print> piecePrints) {
    /** The sRGB colour of the body in pictures and exports. */
    public static final int BODY_COLOUR = 0xD9D2C8;

    private static final int[] LAYER_COLOURS = {0x5B8DB8, 0xD0775C, 0x7FA37A, 0xD9B25F, 0x9479AD};

    public Look {
        piecePrints = Map.copyOf(piecePrints);
    }

    /** The same on every piece. */
    public Look(int colour, @Nullable Print print) {
        this(colour, print, Map.of());
    }

    /** A plain colour that tells a layer from its neighbours. */
    public static Look standard(int layer) {
        return new Look(LAYER_COLOURS[layer % LAYER_COLOURS.length], null);
    }

    /** A layer's entry in {@code looks}, or the standard look past the end of the list. */
    public static Look of(List<Look> looks, int layer) {
        return layer < looks.size() ? looks.get(layer) : standard(layer);
    }

    /** A piece's own print or plain colour if it has one, and otherwise its garment's. */
    public static Look of(List<Look> looks, DrapedPiece piece) {
        Look whole = of(looks, piece.garment());
        Integer colour = piece.features().colour();
        Print print = whole.piecePrints.getOrDefault(piece.name(), colour == null ? whole.print : null);
        return new Look(colour == null ? whole.colour : colour & 0xFFFFFF, print);
    }

    public Look withColour(int colour) {
        return new Look(colour, print, piecePrints);
    }

    public Look withPrint(@Nullable Print print) {
        return new Look(colour, print, piecePrints);
    }

    /** Null gives the piece its garment's look again. */
    public Look withPrint(String piece, @Nullable Print own) {
        Map<String, Print> prints = new HashMap<>(piecePrints);
        prints.compute(piece, (name, old) -> own);
        return new Look(colour, print, prints);
    }
}
