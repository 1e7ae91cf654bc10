package org.toile.app.dress.body;

import org.toile.avatars.Landmarks;

/**
 * Where a waist edge of some length comes to rest on a body.
 *
 * @param worn the height at which it is put on
 * @param slipped the height below which it has slipped
 * @param deepest the lowest height to which it can be pulled
 */
public record Waistline(double worn, double slipped, double deepest) {
    /** A waist may ride this share of the way down to the hips. */
    private static final double LOW_RISE = 0.7;

    /** How far an edge may sink below where it fits, m. */
    private static final double SLIP = 0.025;

    private static final double STRIDE = 0.005;

    /** The height of the lowest waist that is worn. */
    public static double lowest(Landmarks marks) {
        return marks.waist() - LOW_RISE * (marks.waist() - marks.hips());
    }

    /** An edge slides to where the body is as big round as it is. One that fits nowhere is belted at the waist. */
    public static Waistline of(double length, Body body) {
        Landmarks marks = body.wearer.marks();
        DressForm trunk = body.forms().trunk();
        double limit = lowest(marks);
        for (double y = marks.waist(); y > limit; y -= STRIDE) {
            if (trunk.girth(trunk.distanceToHeight(y)) >= length - SLIP) {
                return new Waistline((y + marks.waist()) / 2, Math.max(limit, y - 2 * SLIP), y);
            }
        }
        return new Waistline(marks.waist(), marks.waist() - SLIP, limit + SLIP);
    }
}
