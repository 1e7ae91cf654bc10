package org.toile.app.render;

import java.util.IdentityHashMap;
import java.util.List;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.look.Srgb;

/** The unlit colour of the cloth at each of its points. */
public interface Paint {
    /**
     * Writes linear red, green and blue into {@code colour}.
     *
     * @param weights of the triangle's three corners
     * @param pixelSize how much cloth a pixel covers, m
     */
    void at(int triangle, float[] weights, double pixelSize, float[] colour);

    /** Each piece in its colour or print; see {@link Look#of}. */
    static Paint of(DrapedMesh cloth, List<Look> looks) {
        IdentityHashMap<Print, Paint> prints = new IdentityHashMap<>();
        Paint[] pieces = new Paint[cloth.pieces().size()];
        for (int piece = 0; piece < pieces.length; piece++) {
            Look look = Look.of(looks, cloth.pieces().get(piece));
            Print print = look.print();
            pieces[piece] = print == null
                    ? plain(look.colour())
                    : prints.computeIfAbsent(print, unseen -> new PrintPaint(cloth, unseen));
        }
        int[] pieceOfTriangle = cloth.pieceOfTriangle();
        return (triangle, weights, pixelSize, colour) ->
                pieces[pieceOfTriangle[triangle]].at(triangle, weights, pixelSize, colour);
    }

    /** One sRGB colour, 0xRRGGBB. */
    static Paint plain(int srgb) {
        return (triangle, weights, pixelSize, colour) -> {
            for (int channel = 0; channel < 3; channel++) {
                colour[channel] = Srgb.linear(srgb, channel);
            }
        };
    }

    /** Blends one sRGB colour for each vertex of the cloth's surface, as for a map of strain or pressure. */
    static Paint byVertex(DrapedMesh cloth, int[] srgb) {
        int[] corners = cloth.surface().triangles();
        return (triangle, weights, pixelSize, colour) -> {
            for (int channel = 0; channel < 3; channel++) {
                colour[channel] = 0;
                for (int corner = 0; corner < 3; corner++) {
                    colour[channel] += weights[corner] * Srgb.linear(srgb[corners[3 * triangle + corner]], channel);
                }
            }
        };
    }
}
