package org.toile.app.trim;

import org.toile.patterns.Point;

/**
 * Lays short ribbons on both faces of the cloth, so that one is seen whichever way a collar or a lapel is turned.
 *
 * @param width m
 * @param height above the skin, m
 * @param throughAll whether it also goes through plies on the right side, and not only through those behind
 */
record Needle(Ground ground, double width, double height, boolean throughAll) {
    /** The mesh cuts across a curved outline by up to this much, m. */
    private static final double MARGIN = 0.002;

    /** Of the angle between the cloth at a ribbon's ends; beyond it lies a crease. */
    private static final double LEAST_COSINE = 0.5;

    void sew(int piece, Point from, Point to, Solid solid) {
        Foot start = ground.foot(piece, from, to.minus(from), MARGIN).orElse(null);
        Foot end = ground.foot(piece, to, to.minus(from), MARGIN).orElse(null);
        if (start != null && end != null) {
            double length = from.distance(to);
            lay(front(start), front(end), length, solid);
            lay(ground.through(start.flipped()), ground.through(end.flipped()), length, solid);
        }
    }

    private Foot front(Foot foot) {
        return throughAll ? ground.through(foot) : foot;
    }

    /** Not over a crease, a slit or the edge of a ply, where it would leave the cloth. */
    private void lay(Foot start, Foot end, double flatLength, Solid solid) {
        double stretch = start.at().distance(end.at()) / flatLength;
        if (start.piece() == end.piece() && start.up().dot(end.up()) > LEAST_COSINE && stretch > 0.2 && stretch < 2) {
            solid.ribbon(start, end, width, height);
        }
    }
}
