package org.toile.sim.cpu;

/**
 * Repulsion and friction, the same for every kind of contact. Depth runs from 0, where surfaces come within their
 * thickness, to 1, where they touch.
 *
 * <p>Pressure rises in two stages: a soft cushion that bears the cloth's own weight without chatter, and a firm one
 * that bears a tight garment.
 */
final class ContactLaw {
    /** The depth at which the firm stage begins. */
    static final double FIRM = 0.35;
    /** How far into the firm stage a contact may go before the matrix knows its stiffness. */
    static final double FIRST_STEP = 0.03;

    /** Pa per squared depth. */
    static final double SOFT_PRESSURE = 30;

    static final double FIRM_PRESSURE = 2e5;

    /** The firm stage hardens by this times its depth to the fourth, so that even a cuff like a wire is borne. */
    static final double CONTACT_HARDENING = 40;
    /** Below this speed friction is viscous, m/s. It bounds how fast cloth that should stick can creep. */
    static final double CREEP = 1e-4;

    private ContactLaw() {}

    private static double hardening(double firm) {
        return CONTACT_HARDENING * firm * firm * firm * firm;
    }

    /** The integral of the pressure over depth. Beyond touching, the pressure stays as it is. */
    static double work(double depth) {
        if (depth <= 0) {
            return 0;
        }
        double soft = depth < 1 ? depth : 1;
        double firm = soft > FIRM ? soft - FIRM : 0;
        return (SOFT_PRESSURE * soft * soft * soft
                                + FIRM_PRESSURE * firm * firm * firm * (1 + 3.0 / 7 * hardening(firm)))
                        * (1.0 / 3)
                + (depth - soft) * pressure(1);
    }

    static double pressure(double depth) {
        double soft = depth < 0 ? 0 : depth < 1 ? depth : 1;
        double firm = soft > FIRM ? soft - FIRM : 0;
        return SOFT_PRESSURE * soft * soft + FIRM_PRESSURE * firm * firm * (1 + hardening(firm));
    }

    /** The pressure's slope. Beyond touching, the solver gets the slope of the line that leads back to the cushion. */
    static double stiffness(double depth, Detail detail) {
        if (depth >= 1) {
            return detail == Detail.EXACT ? 0 : pressure(1) / (depth - (1 + FIRM) / 2);
        }
        double firm = depth > FIRM ? depth - FIRM : 0;
        return depth <= 0 ? 0 : 2 * (SOFT_PRESSURE * depth + FIRM_PRESSURE * firm * (1 + 3 * hardening(firm)));
    }

    /** How deep one iteration may take a contact from {@code depth}, since the matrix knew only the stiffness there. */
    static double deepest(double depth) {
        return depth > 0.9
                ? depth
                : Math.min(
                        0.9,
                        depth < FIRM ? FIRM + FIRST_STEP : depth + Math.min(0.13, FIRST_STEP + 2 * (depth - FIRM)));
    }

    /**
     * Returns the work of Coulomb friction over a relative motion, and adds its derivatives to {@code out}.
     *
     * @param contact at {@code c}: the unit normal, then the friction coefficient times the normal force
     * @param stick the slip up to which friction is a spring, m
     */
    static double friction(
            double[] contact,
            int c,
            double dx,
            double dy,
            double dz,
            double stick,
            Detail detail,
            double[] out,
            int at) {
        double nx = contact[c], ny = contact[c + 1], nz = contact[c + 2], limit = contact[c + 3];
        double normal = dx * nx + dy * ny + dz * nz;
        double sx = dx - normal * nx, sy = dy - normal * ny, sz = dz - normal * nz;
        double slip = Math.sqrt(sx * sx + sy * sy + sz * sz);
        boolean sliding = slip > stick;
        if (detail != Detail.ENERGY) {
            // Sliding has no stiffness along the slip, but a solver told so would overshoot the point of sticking.
            double k = limit / (sliding ? slip : stick);
            Stencils.add(out, at, k, k, sliding && detail == Detail.EXACT ? -k / (slip * slip) : 0, sx, sy, sz);
            Stencils.add(out, at, 0, 0, -k, nx, ny, nz);
        }
        return limit * (sliding ? slip - stick / 2 : slip * slip / (2 * stick));
    }
}
