package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.toile.patterns.BodyPart;

/** Puts together a skirt: a front and a back, or a ring of like panels, or one piece that goes right round. */
final class Skirts {
    /** The smallest waist that is believed, m. */
    private static final double NARROWEST = 0.45;

    private static final int MAX_PANELS = 32;

    private Skirts() {}

    /** The waist, or empty if the pieces make no skirt. */
    static Optional<Opening> assemble(Sewing sewing) {
        List<Fit> fits = sewing.available(Shape.SKIRT, Shape.VENTED_SKIRT).stream()
                .filter(fit -> fit.cut().says(Hint.SKIRT)
                        || (fit.piece().area() > 0.05 && !fit.cut().says(Hint.TRIM)))
                .filter(sewing::isBestReading)
                .toList();
        List<Fit> panels = likePanels(fits);
        if (panels.size() > 2) {
            return Optional.of(inARing(sewing, panels));
        }
        return Pairing.best(Unit.group(fits, 2), Skirts::mismatch, Skirts::frontness)
                .map(pair -> frontAndBack(sewing, pair))
                .or(() -> panels.isEmpty() ? Optional.empty() : Optional.of(inARing(sewing, panels)));
    }

    private static double mismatch(Unit front, Unit back) {
        boolean tooSmall = 2 * (front.fit().length(Side.TOP) + back.fit().length(Side.TOP)) < NARROWEST;
        return tooSmall
                ? Double.POSITIVE_INFINITY
                : Unit.mismatch(front.fit().length(Side.SIDE), back.fit().length(Side.SIDE), 0.04);
    }

    /** A back is likelier to have a seam or a vent, and its waist dips less. */
    private static double frontness(Unit unit) {
        Fit fit = unit.fit();
        boolean seamed = !fit.whole() && (unit.twin() != null || fit.cut().quantity() > 1 || !fit.foldable());
        return (seamed ? -0.05 : 0)
                + (fit.whole() ? 0 : fit.start(Side.TOP).y() - fit.end(Side.TOP).y());
    }

    private static Opening frontAndBack(Sewing sewing, Pairing pair) {
        pair.noteGuess(sewing, "their centre seams and waists, which is weak evidence");
        Face front = sewing.face(pair.front(), true);
        Face back = sewing.face(pair.back(), false);
        sewing.sew(front, back, Side.SIDE);
        front.place(BodyPart.HIPS, front.plus().get(Side.TOP).at(1).y(), 0, 0);
        back.place(BodyPart.HIPS, back.plus().get(Side.TOP).at(1).y(), 0, Math.PI);
        return new Opening(front.top(Side.TOP), back.top(Side.TOP), BodyPart.HIPS, 0, 0);
    }

    /** The best whole panel and those just like it, each as often as it is cut; none if they do not go round. */
    private static List<Fit> likePanels(List<Fit> fits) {
        List<Fit> panels = new ArrayList<>();
        fits.stream()
                .filter(Fit::whole)
                .min(Comparator.comparingDouble(Fit::cost))
                .ifPresent(best -> {
                    for (Fit fit : fits) {
                        if (fit.whole()
                                && Math.abs(fit.piece().perimeter()
                                                - best.piece().perimeter())
                                        < 0.005) {
                            panels.addAll(
                                    Collections.nCopies(Math.max(1, fit.cut().quantity()), fit));
                        }
                    }
                });
        double waist =
                panels.stream().mapToDouble(fit -> 2 * fit.length(Side.TOP)).sum();
        boolean lone = panels.size() == 1 && panels.get(0).cut().between(Hint.FRONT, Hint.BACK) != 0;
        return lone || waist < (panels.size() == 1 ? 0.55 : NARROWEST) || panels.size() > MAX_PANELS
                ? List.of()
                : panels;
    }

    /** The first panel starts at the centre back; of two, at the side. */
    private static Opening inARing(Sewing sewing, List<Fit> panels) {
        List<Face> ring = new ArrayList<>();
        Run waist = Run.NONE;
        int count = panels.size();
        for (Fit fit : panels) {
            Panel panel = sewing.add(fit, false, fit.cut().quantity() > 1 ? String.valueOf(ring.size() + 1) : "");
            Face face = new Face(Half.opposite(panel), Half.of(panel));
            double around = count == 2 ? ring.size() * Math.PI : Math.PI * ((2.0 * ring.size() + 1) / count - 1);
            face.place(BodyPart.HIPS, face.plus().get(Side.TOP).at(1).y(), 0, around);
            ring.add(face);
            waist = waist.then(face.top(Side.TOP));
        }
        for (int i = 0; i < count; i++) {
            sewing.sew(
                    ring.get(i).plus().get(Side.SIDE),
                    ring.get((i + 1) % count).minus().get(Side.SIDE));
        }
        return count == 2
                ? new Opening(waist.slice(0, 0.5), waist.slice(0.5, 1), BodyPart.HIPS, 0, 0)
                : Opening.of(waist, BodyPart.HIPS, 0, 0);
    }
}
