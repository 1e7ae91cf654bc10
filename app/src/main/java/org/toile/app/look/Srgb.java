package org.toile.app.look;

/** Converts between 8-bit sRGB and linear light. */
public final class Srgb {
    private static final int STEPS = 4095;
    private static final float[] LINEAR = new float[256];
    private static final byte[] ENCODED = new byte[STEPS + 1];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            double c = i / 255.0;
            LINEAR[i] = (float) (c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4));
        }
        for (int i = 0; i <= STEPS; i++) {
            double c = (double) i / STEPS;
            ENCODED[i] = (byte) Math.round(255 * (c <= 0.0031308 ? 12.92 * c : 1.055 * Math.pow(c, 1 / 2.4) - 0.055));
        }
    }

    private Srgb() {}

    /** Channel 0 (red), 1 or 2 of 0xRRGGBB as linear light, 0 to 1. */
    public static float linear(int colour, int channel) {
        return LINEAR[(colour >> (16 - 8 * channel)) & 255];
    }

    /** Linear light as 0xRRGGBB, clipped to what sRGB can hold. */
    public static int encode(float red, float green, float blue) {
        return (encode(red) << 16) | (encode(green) << 8) | encode(blue);
    }

    private static int encode(float light) {
        int step = (int) (light * STEPS + 0.5f);
        return ENCODED[step < 0 ? 0 : Math.min(step, STEPS)] & 255;
    }
}
