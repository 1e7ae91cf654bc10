package org.toile.avatars.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Landmarks;

/** Finds the levels of an upright body from its horizontal slices. Search windows are shares of its height. */
final class Trunk {
    private static final double STEP = 0.005;

    /** A head adds about this share of the height up to the base of the neck. */
    private static final double HEAD = 0.17;

    /** Under this share of the height, what joins the trunk from the side may be a hand and not an upper arm. */
    private static final double LOWEST_ARMPIT = 0.67;

    /** A forearm with its hand is within this share of the height of its bone. */
    private static final double FOREARM = 0.03;

    private final Slicer slicer;
    private final List<Vector3d[]> forearms = new ArrayList<>();

    /** Null if the body stands on its legs. */
    final @Nullable Form form;

    /** Without legs, both are what they would be with them. */
    final double floor;

    final double height;
    final double midX;
    final double crotch;
    final double armpit;
    /** The trunk just under the arms. */
    final Section chest;

    /** @param onLegs whether it is known to stand on its legs */
    Trunk(Slicer slicer, boolean onLegs) {
        this.slicer = slicer;
        Footing legs = onLegs ? null : Footing.find(slicer);
        form = onLegs || (legs != null && legs.stands()) ? null : Form.find(slicer);
        floor = form == null ? slicer.lowest : form.floor();
        height = form == null ? slicer.span() : form.stature();
        midX = largest(level(0.6)).u;
        crotch = form == null ? findCrotch() : form.crotch();
        armpit = findArmpit();
        chest = at(armpit - STEP * height);
    }

    private double level(double share) {
        return floor + share * height;
    }

    /** The nearest level at which there is a trunk to cut. */
    private double within(double y) {
        return form == null ? y : Math.max(form.bottom(), Math.min(slicer.level(0.999), y));
    }

    private Section largest(double y) {
        List<Section> cut = slicer.cut(y);
        if (cut.isEmpty()) {
            throw Refusals.gap();
        }
        return cut.get(0);
    }

    /** The outline on the body's midline. */
    Section at(double y) {
        Section section = onMidline(within(y));
        return section != null ? section : largest(within(y));
    }

    /** From now on the tape passes under a forearm and its hand, which may lie on the trunk. */
    void leaveOut(Vector3d elbow, Vector3d wrist) {
        forearms.add(new Vector3d[] {elbow, new Vector3d(elbow).lerp(wrist, 1.8)});
    }

    private double girth(double y) {
        if (forearms.isEmpty()) {
            return at(y).girth();
        }
        DoubleStream.Builder skin = DoubleStream.builder();
        Vector3d foot = new Vector3d();
        at(y).forEachPoint((x, z) -> {
            if (forearms.stream()
                    .map(bone -> Intersectiond.findClosestPointOnLineSegment(
                            bone[0].x, bone[0].y, bone[0].z, bone[1].x, bone[1].y, bone[1].z, x, y, z, foot))
                    .allMatch(nearest -> nearest.distance(x, y, z) > FOREARM * height)) {
                skin.add(x).add(z);
            }
        });
        return Hull.perimeter(skin.build().toArray());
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
        return slicer.middle(within(y), at(y));
    }

    private double findCrotch() {
        for (double y = slicer.level(0.58); y > slicer.level(0.15); y -= 2 * STEP * height) {
            if (hasLegs(y)) {
                return lastHolding(this::hasLegs, y, y + 2 * STEP * height);
            }
        }
        throw Refusals.because("found no crotch: its thighs are not apart, or are hidden by a skirt");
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
        double start = Math.max(level(0.6), crotch + 0.12 * height);
        double width = at(start).width();
        for (double y = start; y < (form == null ? level(0.92) : level(0.8)); y += step) {
            double limit = width + 0.025 * height;
            width = at(y + step).width();
            if (width > limit && !isHand(y + step, limit)) {
                return lastHolding(level -> at(level).width() <= limit, y, y + step);
            }
        }
        return withoutArms();
    }

    /** Above a hand that rests on the trunk, the outline is narrow again, with the arm beside it. */
    private boolean isHand(double y, double narrow) {
        if (y > level(LOWEST_ARMPIT)) {
            return false;
        }
        double above = best(y, level(LOWEST_ARMPIT + 0.03), level -> -at(level).width());
        return at(above).width() < narrow && slicer.cut(above).size() > 1;
    }

    /** Where the armpit would be. Arms that are one with the sides make the waist as wide as the shoulders. */
    private double withoutArms() {
        Form trunk = form != null ? form : Form.find(slicer);
        if (trunk != null) {
            double torso = trunk.neckBase() - crotch;
            double waist = best(crotch + 0.3 * torso, crotch + 0.55 * torso, y -> -at(y).width());
            double shoulders = best(crotch + 0.75 * torso, crotch + 0.95 * torso, y -> at(y).width());
            if (at(waist).width()
                    < Math.max(0.92 * at(shoulders).width(), 1.6 * at(waist).depth())) {
                return crotch + 0.76 * torso;
            }
        }
        throw Refusals.because("its arms lie against its sides, with no room for cloth under them");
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
        return Form.best(from, to, STEP * height, score);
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
        if (form != null) {
            return form.neck();
        }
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

    double neckBase(double neck) {
        double neckLimit = 1.25 * at(neck).width();
        double neckBase = neck;
        while (neckBase > armpit && at(neckBase - STEP * height).width() < neckLimit) {
            neckBase -= STEP * height;
        }
        return lastHolding(y -> at(y).width() < neckLimit, neckBase, neckBase - STEP * height);
    }

    Levels levels(double neckBase) {
        double torso = neckBase - crotch;
        double hips = best(crotch + 0.09 * torso, crotch + 0.22 * torso, this::girth);
        double waist = findWaist(torso);
        double top = Math.min(armpit - STEP * height, crotch + 0.73 * torso);
        double bust = best(Math.min(top, crotch + 0.62 * torso), top, y -> fullness(at(y)));
        return new Levels(within(hips), waist, bust, neckBase);
    }

    Landmarks landmarks(Levels levels) {
        return new Landmarks(
                floor,
                crotch,
                levels.hips(),
                levels.waist(),
                levels.bust(),
                armpit,
                levels.neckBase(),
                crown(levels.neckBase()),
                girth(levels.bust()),
                girth(levels.waist()),
                girth(levels.hips()));
    }

    private double crown(double neckBase) {
        if (form != null) {
            return level(1);
        }
        return isHeadless() ? neckBase + HEAD * (neckBase - floor) : slicer.highest;
    }

    /** Girth alone would put the bust right under the arms, where the back widens. */
    private static double fullness(Section section) {
        return section.maxV + 0.3 * section.depth();
    }

    /** The narrowest level; a trunk that does not narrow has its waist at the usual share of its length. */
    private double findWaist(double torso) {
        double from = crotch + 0.3 * torso;
        double to = Math.min(crotch + 0.54 * torso, armpit - 0.04 * height);
        double narrowest = best(from, to, y -> -girth(y));
        return narrowest > from && narrowest + STEP * height <= to ? narrowest : Math.min(to, crotch + 0.42 * torso);
    }
}
