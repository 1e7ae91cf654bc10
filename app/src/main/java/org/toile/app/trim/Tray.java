package org.toile.app.trim;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.look.Srgb;
import org.toile.app.trim.Trim.Kind;
import org.toile.sim.geometry.TriangleMesh;

/** Collects one garment's trims, each in a colour that goes with its cloth and yet shows on it. */
record Tray(Ground ground, List<Look> looks, List<Trim> trims) {
    private static final int PEARL = 0xF4F0E6;
    private static final int HORN = 0x5A4634;
    private static final int NICKEL = 0xB9BBBE;

    /** Cloth with less luminance than this is dark. */
    private static final double DARK = 0.15;

    private static final int PRINT_SAMPLES = 997;

    /** {@code piece} is an index into the pattern's pieces. An empty solid is dropped. */
    void add(Kind kind, int piece, Solid solid) {
        TriangleMesh mesh = solid.mesh();
        if (mesh.triangleCount() > 0) {
            int draped = ground.draped(piece);
            Look look = Look.of(looks, ground.cloth.pieces().get(draped));
            Print print = look.print();
            trims.add(new Trim(kind, draped, colour(kind, print == null ? look.colour() : mean(print)), mesh));
        }
    }

    private static int colour(Kind kind, int cloth) {
        boolean dark =
                0.21 * Srgb.linear(cloth, 0) + 0.72 * Srgb.linear(cloth, 1) + 0.07 * Srgb.linear(cloth, 2) < DARK;
        return switch (kind) {
            case BUTTON -> dark ? HORN : PEARL;
            case BUTTONHOLE, STITCHING -> toned(cloth, light -> dark ? 2 * light + 0.06 : 0.45 * light);
            case ZIP_TAPE -> toned(cloth, light -> 0.5 * light);
            case ZIP_TEETH, ZIP_SLIDER -> NICKEL;
        };
    }

    private static int toned(int colour, DoubleUnaryOperator tone) {
        return Srgb.encode(
                (float) tone.applyAsDouble(Srgb.linear(colour, 0)),
                (float) tone.applyAsDouble(Srgb.linear(colour, 1)),
                (float) tone.applyAsDouble(Srgb.linear(colour, 2)));
    }

    private static int mean(Print print) {
        float[] sum = new float[3];
        for (long sample = 0; sample < PRINT_SAMPLES; sample++) {
            int pixel = print.pixels()[(int) (sample * print.pixels().length / PRINT_SAMPLES)];
            for (int channel = 0; channel < 3; channel++) {
                sum[channel] += Srgb.linear(pixel, channel) / PRINT_SAMPLES;
            }
        }
        return Srgb.encode(sum[0], sum[1], sum[2]);
    }
}
