package org.toile.avatars.shape;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Landmarks;

/** Finds the levels of an upright body from its horizontal slices. Search windows are shares of its height. */
final class Trunk {
    private static final double STEP = 0.005;

    /** A head adds about this share of the height up to the base of the neck. */
    private static final double HEAD = 0.17;

    private final Slicer slicer;
    private final double height;
    final double midX;
    final double crotch;
    final double armpit;
    /** The trunk just under the arms. */
    final Section chest;

    Trunk(Slicer slicer) {
        this.slicer = slicer;
        height = slicer.span();
        midX = largest(slicer.level(0.6)).u;
        crotch = findCrotch();
        armpit = findArmpit();
        chest = at(armpit - STEP * height);
    }

    private Section largest(double y) {
        List<Section> cut = slicer.cut(y);
        if (cut.isEmpty()) {
            throw Anatomy.notABody("it has a gap from side to side");
        }
        return cut.get(0);
    }

    /** The outline on the body's midline. */
    Section at(double y) {
        Section section = onMidline(y);
        return section != null ? section : largest(y);
    }

    private @Nullable Section onMidline(double y) {
        for (Section section : slicer.cut(y)) {
            if (Math.abs(section.u - midX) < 0.25 * section.width() && section.width() > 0.04 * height) {
                return section;
            }
        }
        return null;
    }

    Vector3d middle(double y) {
        return slicer.middle(y, at(y));
    }

    private double findCrotch() {
        for (double y = slicer.level(0.58); y > slicer.level(0.15); y -= 2 * STEP * height) {
            if (hasLegs(y)) {
                return lastHolding(this::hasLegs, y, y + 2 * STEP * height);
            }
        }
        throw Anatomy.notABody("found no crotch");
    }

    private boolean hasLegs(double y) {
        List<Section> cut = slicer.cut(y);
        return cut.size() >= 2
                && cut.get(1).area > 0.5 * cut.get(0).area
                && (cut.get(0).u - midX) * (cut.get(1).u - midX) < 0;
    }

    /** Going up, the trunk's outline widens at a stroke where the arms join it. */
    private double findArmpit() {
        double step = 2 * STEP * height;
        double start = Math.max(slicer.level(0.6), crotch + 0.12 * height);
        double width = at(start).width();
        for (double y = start; y < slicer.level(0.92); y += step) {
            double limit = width + 0.025 * height;
            width = at(y + step).width();
            if (width > limit) {
                return lastHolding(level -> at(level).width() <= limit, y, y + step);
            }
        }
        throw Anatomy.notABody("found no arms held away from the trunk");
    }

    private static double lastHolding(DoublePredicate test, double holds, double fails) {
        double good = holds;
        double bad = fails;
        for (int i = 0; i < 5; i++) {
            double half = (good + bad) / 2;
            if (test.test(half)) {
                good = half;
            } else {
                bad = half;
            }
        }
        return good;
    }

    /** The level between two others with the highest score. */
    double best(double from, double to, DoubleUnaryOperator score) {
        double best = from;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (double y = from; y <= to; y += STEP * height) {
            double value = score.applyAsDouble(y);
            if (value > bestScore) {
                bestScore = value;
                best = y;
            }
        }
        return best;
    }

    /** Whether the body ends soon above the arms, and only narrows on the way. */
    boolean isHeadless() {
        if (slicer.highest - armpit > 0.62 * (armpit - crotch)) {
            return false;
        }
        double narrowest = Double.POSITIVE_INFINITY;
        for (double y = armpit + 0.07 * height; y < slicer.level(0.98); y += STEP * height) {
            double girth = at(y).girth();
            if (girth > 1.15 * narrowest) {
                return false;
            }
            narrowest = Math.min(narrowest, girth);
        }
        return true;
    }

    /** The narrowest level between shoulders and head, or the top of a neck that bears none. */
    double neck() {
        if (isHeadless()) {
            // The cut may slope or be rounded off, so the neck is taken where it is whole.
            double y = slicer.level(1 - STEP);
            while (y > armpit + 0.05 * height && at(y).girth() < 0.36 * chest.girth()) {
                y -= STEP * height;
            }
            return y;
        }
        return best(armpit + 0.05 * height, Math.min(armpit + 0.17 * height, slicer.level(0.93)), y -> -at(y).girth());
    }

    Levels levels(double neck) {
        double neckLimit = 1.25 * at(neck).width();
        double neckBase = neck;
        while (neckBase > armpit && at(neckBase - STEP * height).width() < neckLimit) {
            neckBase -= STEP * height;
        }
        neckBase = lastHolding(y -> at(y).width() < neckLimit, neckBase, neckBase - STEP * height);
        double torso = neckBase - crotch;
        double hips = best(crotch + 0.09 * torso, crotch + 0.22 * torso, y -> at(y).girth());
        double waist = findWaist(torso);
        double top = Math.min(armpit - STEP * height, crotch + 0.73 * torso);
        double bust = best(Math.min(top, crotch + 0.62 * torso), top, y -> fullness(at(y)));
        return new Levels(hips, waist, bust, neckBase);
    }

    Landmarks landmarks(Levels levels) {
        return new Landmarks(
                slicer.lowest,
                crotch,
                levels.hips(),
                levels.waist(),
                levels.bust(),
                armpit,
                levels.neckBase(),
                isHeadless() ? levels.neckBase() + HEAD * (levels.neckBase() - slicer.lowest) : slicer.highest,
                at(levels.bust()).girth(),
                at(levels.waist()).girth(),
                at(levels.hips()).girth());
    }

    /** Girth alone would put the bust right under the arms, where the back widens. */
    private static double fullness(Section section) {
        return section.maxV + 0.3 * section.depth();
    }

    /** The narrowest level; a trunk that does not narrow has its waist at the usual share of its length. */
    private double findWaist(double torso) {
        double from = crotch + 0.3 * torso;
        double to = Math.min(crotch + 0.54 * torso, armpit - 0.04 * height);
        double narrowest = best(from, to, y -> -at(y).girth());
        return narrowest > from && narrowest + STEP * height <= to ? narrowest : Math.min(to, crotch + 0.42 * torso);
    }
}
