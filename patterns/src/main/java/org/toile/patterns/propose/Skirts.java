package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.toile.patterns.BodyPart;

/** Puts together a skirt: a front and a back, a ring of panels, or one piece that goes right round; then its tiers. */
final class Skirts {
    /** The smallest waist that is believed, m. */
    private static final double NARROWEST = 0.45;

    /** Almost any large piece is a little like a skirt panel, so one that costs more must be named as one. */
    private static final double DOUBTFUL = 2;

    private static final int MAX_PANELS = 32;

    private record Tier(Opening top, Opening hem) {}

    private final Sewing sewing;

    /** The least that the top of this tier may measure, m. */
    private final double narrowest;

    /** From the waist to the top of this tier, m. */
    private final double down;

    private Skirts(Sewing sewing, double narrowest, double down) {
        this.sewing = sewing;
        this.narrowest = narrowest;
        this.down = down;
    }

    /** The waist, or empty if the pieces make no skirt. */
    static Optional<Opening> assemble(Sewing sewing) {
        Optional<Tier> first = new Skirts(sewing, NARROWEST, 0).tier();
        for (Optional<Tier> last = first; last.isPresent(); ) {
            Opening hem = last.get().hem();
            // Panels that are no wider than the tier above are another length of the same skirt.
            double narrowest =
                    Math.max(0.97 * hem.length(), 1.15 * last.get().top().length());
            last = new Skirts(sewing, narrowest, hem.down()).tier();
            last.ifPresent(tier -> sewing.sew(hem, tier.top()));
        }
        return first.map(Tier::top);
    }

    private Optional<Tier> tier() {
        List<Fit> fits = sewing.available(Shape.SKIRT, Shape.VENTED_SKIRT).stream()
                .filter(fit -> isSkirt(fit.cut()) && sewing.isBestReading(fit))
                .filter(fit -> fit.cost() < DOUBTFUL || fit.cut().says(Hint.SKIRT))
                .toList();
        List<Fit> like = likePanels(fits);
        if (like.size() > 2) {
            return Optional.of(inARing(like));
        }
        return Pairing.best(Unit.group(fits, 2), this::mismatch, Skirts::frontness)
                .map(pair -> frontAndBack(pair, fits))
                .or(() -> like.isEmpty() ? Optional.empty() : Optional.of(inARing(like)));
    }

    private static boolean isSkirt(Cut cut) {
        return !cut.says(Hint.WAISTBAND)
                && !cut.says(Hint.CUFF)
                && !cut.says(Hint.TRIM)
                && !cut.says(Hint.BODICE)
                && (cut.says(Hint.SKIRT) || cut.piece().area() > 0.05);
    }

    /** The narrowest pair that is wide enough is the next tier. */
    private double mismatch(Unit front, Unit back) {
        double top = 2 * (front.fit().length(Side.TOP) + back.fit().length(Side.TOP));
        return top < narrowest
                ? Double.POSITIVE_INFINITY
                : Unit.mismatch(front.fit().length(Side.SIDE), back.fit().length(Side.SIDE), 0.04)
                        + 0.4 * Math.log(top / narrowest);
    }

    /** A back is likelier to have a seam or a vent, and its waist dips less. */
    private static double frontness(Unit unit) {
        Fit fit = unit.fit();
        boolean seamed = !fit.whole() && (unit.twin() != null || fit.cut().quantity() > 1 || !fit.foldable());
        return (seamed ? -0.05 : 0)
                + (fit.whole() ? 0 : fit.start(Side.TOP).y() - fit.end(Side.TOP).y());
    }

    private Tier frontAndBack(Pairing pair, List<Fit> fits) {
        pair.noteGuess(sewing, "their centre seams and waists, which is weak evidence");
        Face front = sewing.face(pair.front(), true);
        Face back = sewing.face(pair.back(), false);
        double side = pair.front().fit().length(Side.SIDE);
        List<Fit> sides = copies(fits.stream()
                .filter(fit -> fit.whole() && !sewing.isUsed(fit.cut()))
                .filter(fit -> fit.cut().between(Hint.FRONT, Hint.BACK) == 0)
                .filter(fit -> Unit.mismatch(fit.length(Side.SIDE), side, 0.02) < 1)
                .toList());
        if (sides.size() == 2) {
            int left = sides.get(0).cut().says(Hint.RIGHT) ? 1 : 0;
            return join(List.of(front, whole(sides.get(left), "left"), back, whole(sides.get(1 - left), "right")));
        }
        return join(List.of(front, back));
    }

    /** The best whole panel and those just like it; none if they do not go round. */
    private List<Fit> likePanels(List<Fit> fits) {
        List<Fit> whole = fits.stream().filter(Fit::whole).toList();
        double perimeter = whole.stream()
                .min(Comparator.comparingDouble(fit -> fit.cost() + 0.1 * fit.length(Side.TOP)))
                .map(fit -> fit.piece().perimeter())
                .orElse(0.0);
        List<Fit> panels = copies(whole.stream()
                .filter(fit -> Math.abs(fit.piece().perimeter() - perimeter) < 0.005)
                .toList());
        double top =
                panels.stream().mapToDouble(fit -> 2 * fit.length(Side.TOP)).sum();
        boolean lone = panels.size() == 1 && (top < 0.55 || panels.get(0).cut().between(Hint.FRONT, Hint.BACK) != 0);
        return lone || top < narrowest || panels.size() > MAX_PANELS ? List.of() : panels;
    }

    private static List<Fit> copies(List<Fit> fits) {
        return fits.stream()
                .flatMap(fit -> Collections.nCopies(Math.max(1, fit.cut().quantity()), fit).stream())
                .toList();
    }

    private Tier inARing(List<Fit> panels) {
        List<Face> ring = new ArrayList<>();
        panels.forEach(fit -> ring.add(whole(fit, String.valueOf(ring.size() + 1))));
        return join(ring);
    }

    private Face whole(Fit fit, String copy) {
        return Face.of(sewing.add(fit, false, fit.cut().quantity() > 1 ? copy : ""));
    }

    /** Sews faces into a ring, the first of them at the front. */
    private Tier join(List<Face> ring) {
        double girth =
                ring.stream().mapToDouble(face -> face.top(Side.TOP).length()).sum();
        double start = -ring.get(0).top(Side.TOP).length() / 2;
        Run top = Run.NONE;
        Run hem = Run.NONE;
        for (int i = 0; i < ring.size(); i++) {
            Face face = ring.get(i);
            double middle = start + top.length() + face.top(Side.TOP).length() / 2;
            face.place(BodyPart.HIPS, face.plus().get(Side.TOP).at(1).y(), down, 2 * Math.PI * middle / girth);
            sewing.sew(
                    face.plus().get(Side.SIDE),
                    ring.get((i + 1) % ring.size()).minus().get(Side.SIDE));
            top = top.then(face.top(Side.TOP));
            hem = hem.then(face.hem());
        }
        double below = down + ring.get(0).plus().get(Side.SIDE).length();
        return new Tier(
                opening(top, ring.get(0).top(Side.TOP), ring.size() == 2, down),
                opening(hem, ring.get(0).hem(), ring.size() == 2, below));
    }

    /** A loop that starts with {@code first}, divided at the side seams if it has them, or else into equal halves. */
    private static Opening opening(Run loop, Run first, boolean sideSeams, double down) {
        double share = first.length() / loop.length();
        if (sideSeams) {
            return new Opening(first, loop.slice(share, 1), BodyPart.HIPS, down, 0);
        }
        double centreBack = share / 2 + 0.5;
        return Opening.of(loop.slice(centreBack, 1).then(loop.slice(0, centreBack)), BodyPart.HIPS, down, 0);
    }
}
