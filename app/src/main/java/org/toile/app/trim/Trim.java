package org.toile.app.trim;

import org.toile.sim.geometry.TriangleMesh;

/**
 * A small mesh of one colour that lies on the cloth.
 *
 * @param piece index into the cloth's pieces of the one that it is sewn to
 * @param colour sRGB as 0xRRGGBB
 * @param mesh faces share no vertices across a hard edge
 */
public record Trim(Kind kind, int piece, int colour, TriangleMesh mesh) {
    public enum Kind {
        BUTTON,
        BUTTONHOLE,
        STITCHING,
        ZIP_TAPE,
        ZIP_TEETH,
        ZIP_SLIDER
    }
}
