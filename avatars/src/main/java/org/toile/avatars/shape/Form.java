package org.toile.avatars.shape;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A trunk that does not stand on legs, as a dress form's. It may have stumps, arms, a head or a stand. Levels are along
 * the slicer's normal, in the mesh's own units.
 *
 * @param bottom the lowest level at which the trunk is whole
 * @param crotch where the legs part, or would
 * @param neck the narrowest whole level above the shoulders
 */
record Form(Slicer slicer, double bottom, double crotch, double neckBase, double neck) {
    /** Shares of a whole body's height: from the crotch to the base of the neck, and from the floor to the crotch. */
    static final double TORSO = 0.395;

    private static final double INSEAM = 0.457;

    private static final int CUTS = 120;

    /** As shares of the trunk's area in a cut: a waist has more than the first, and a pole less than the second. */
    private static final double WAIST = 0.25;

    private static final double POLE = 0.04;

    /** Shoulders are at least this many times as wide as they are deep. */
    private static final double SHOULDERS = 1.35;

    /** Of a waist, 4 pi area / girth^2: an ellipse twice as wide as deep has 0.84, and no triangle over 0.61. */
    private static final double ROUND = 0.7;

    /** The length of a trunk over its girth. */
    private static final double STOUTEST = 0.47;

    private static final double STOUT = 0.6;
    private static final double LANKIEST = 1.1;

    /** Null unless a trunk with shoulders and a neck stands along the slicer's normal. */
    static @Nullable Form find(Slicer slicer) {
        double step = slicer.span() / CUTS;
        double core = best(slicer.level(0.05), slicer.level(0.95), step, y -> bulk(slicer, y));
        double bulk = bulk(slicer, core);
        if (!(bulk > 0)) {
            return null;
        }
        double bottom = last(slicer, core, -step / 2, WAIST * bulk);
        double top = last(slicer, core, step / 2, WAIST * bulk);
        double length = top - bottom;
        if (length < Math.sqrt(bulk)) {
            return null;
        }
        double neckEnd = last(slicer, top, length / CUTS / 2, POLE * bulk);
        if (neckEnd == top || !hasShoulders(slicer, bottom, top)) {
            return null;
        }
        // Where the neck is cut off, it may slope or be rounded.
        double whole = Math.max(top, Math.min(neckEnd - 0.025 * length, top + 0.12 * length));
        double neck = best(top, whole, length / CUTS, y -> -largest(slicer, y).girth());
        double neckBase = Math.min(neck, top + 0.01 * length);
        return new Form(slicer, bottom + 0.015 * length, crotch(slicer, bottom, neckBase), neckBase, neck);
    }

    /** The height of the whole body that would have this trunk. */
    double stature() {
        return (neckBase - crotch) / TORSO;
    }

    double floor() {
        return crotch - INSEAM * stature();
    }

    /** From one shoulder to the other. */
    Vector3d across() {
        return slicer.longWay(List.of(at(0.8), at(0.85), at(0.9)));
    }

    /** Towards the front, by a few hundredths of the height: the waist and the neck are ahead of seat and shoulders. */
    Vector3d lean() {
        Vector3d lean = centre(0.45).fma(-0.5, centre(0.14)).fma(-1.5, centre(0.86));
        Section top = largest(slicer, neck);
        return lean.add(slicer.point(0, top.u, top.v)).div(stature());
    }

    /** Refuses what has shoulders and a neck, but no trunk of human proportions under them. */
    void check() {
        double slimness = (neckBase - crotch) / Math.min(at(0.6).girth(), at(0.7).girth());
        Vector3d across = across();
        Vector3d ahead = across.cross(slicer.point(1, 0, 0), new Vector3d());
        for (double share = 0.05; share < 0.35; share += 0.05) {
            if (slicer.extent(at(share), ahead) > 1.3 * slicer.extent(at(share), across)) {
                throw Refusals.seated();
            }
        }
        Section waist = at(0.45);
        if (4 * Math.PI * waist.area < ROUND * waist.girth() * waist.girth()) {
            throw Refusals.because("it has no rounded trunk, which a dress form has to have");
        }
        if (slimness < STOUTEST) {
            throw Refusals.because("it ends above the hips, which a dress form has to have");
        }
        if (slimness > LANKIEST || crotch - bottom > 0.75 * (neckBase - crotch)) {
            throw Refusals.because("its legs are not apart, or are hidden by a skirt");
        }
    }

    /** At a share of the way from the crotch to the base of the neck. */
    private Section at(double share) {
        return largest(slicer, Math.max(bottom, crotch + share * (neckBase - crotch)));
    }

    private Vector3d centre(double share) {
        Section section = at(share);
        return slicer.point(0, section.u, section.v);
    }

    /** The upper end is wide and, unlike a seat or a pair of thighs, in one piece and shallow. */
    private static boolean hasShoulders(Slicer slicer, double bottom, double top) {
        double length = top - bottom;
        Section shoulders = largest(slicer, top - 0.1 * length);
        Vector3d across = slicer.longWay(List.of(shoulders));
        Vector3d ahead = across.cross(slicer.point(1, 0, 0), new Vector3d());
        double near = slicer.extent(largest(slicer, top - 0.06 * length), ahead);
        return slicer.extent(shoulders, across) > SHOULDERS * slicer.extent(shoulders, ahead)
                && !isPair(slicer.cut(top - 0.02 * length))
                && (isPair(slicer.cut(bottom + 0.02 * length))
                        || near < slicer.extent(largest(slicer, bottom + 0.06 * length), ahead));
    }

    /** Between stumps if there are any, and otherwise a little under where the hips have reached their width. */
    private static double crotch(Slicer slicer, double bottom, double neckBase) {
        double length = neckBase - bottom;
        double step = length / CUTS;
        for (double y = bottom + 0.6 * length; y > bottom; y -= step) {
            if (isPair(slicer.cut(y))) {
                return y;
            }
        }
        Vector3d across = slicer.longWay(List.of(largest(slicer, neckBase - 0.12 * length)));
        DoubleUnaryOperator width = y -> slicer.extent(largest(slicer, y), across);
        double hips = bottom + 0.3 * length;
        double widest = width.applyAsDouble(best(bottom, hips, step, width));
        while (hips > bottom + step && width.applyAsDouble(hips) < 0.98 * widest) {
            hips -= step;
        }
        // A stout trunk is widest at the belly, so its girth sets a least length.
        double highest =
                neckBase - STOUT * largest(slicer, neckBase - 0.35 * length).girth();
        return Math.min(Math.max(bottom, highest), hips - 0.12 * (neckBase - hips));
    }

    static boolean isPair(List<Section> cut) {
        return cut.size() >= 2 && cut.get(1).area > 0.5 * cut.get(0).area;
    }

    /** The area that lasts for a stretch, as that of a stand's foot or of outspread arms does not. */
    private static double bulk(Slicer slicer, double level) {
        double reach = 0.04 * slicer.span();
        return Math.min(area(slicer, level), Math.min(area(slicer, level - reach), area(slicer, level + reach)));
    }

    private static double area(Slicer slicer, double level) {
        List<Section> cut = slicer.cut(level);
        return cut.isEmpty() ? 0 : cut.get(0).area + (isPair(cut) ? cut.get(1).area : 0);
    }

    /** Going on in steps, the last level with more than an area. */
    private static double last(Slicer slicer, double from, double step, double area) {
        double level = from;
        while (level + step != level && area(slicer, level + step) > area) {
            level += step;
        }
        return level;
    }

    private static Section largest(Slicer slicer, double level) {
        List<Section> cut = slicer.cut(level);
        if (cut.isEmpty()) {
            throw Refusals.gap();
        }
        return cut.get(0);
    }

    /** The level between two others with the highest score. */
    static double best(double from, double to, double step, DoubleUnaryOperator score) {
        double best = from;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (double y = from; y <= to && y + step > y; y += step) {
            double value = score.applyAsDouble(y);
            if (value > bestScore) {
                bestScore = value;
                best = y;
            }
        }
        return best;
    }
}
