package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toile.patterns.BodyPart;

/** Puts together a front and a back bodice, with their yokes and sleeves. */
final class Tops {
    /** A raglan's neckline lies about this far below the base of the neck, m. */
    private static final double RAGLAN_DROP = 0.035;

    private final Sewing sewing;

    private Tops(Sewing sewing) {
        this.sewing = sewing;
    }

    /** The hem of the top, or empty if the pieces make none. */
    static Optional<Opening> assemble(Sewing sewing) {
        Tops tops = new Tops(sewing);
        return tops.choose().map(tops::assemble);
    }

    private Optional<Pairing> choose() {
        List<Unit> setIn = new ArrayList<>(Unit.group(sewing.available(Shape.BODICE), 1));
        Unit.group(sewing.available(Shape.BELOW_YOKE), 1).stream()
                .filter(unit -> yokeFor(unit).isPresent())
                .forEach(setIn::add);
        List<Unit> raglan = sewing.available(Shape.RAGLAN_SLEEVE).isEmpty()
                ? List.of()
                : Unit.group(sewing.available(Shape.RAGLAN_BODICE), 2);
        return Stream.of(setIn.size() == 1 ? Unit.group(sewing.available(Shape.BODICE), 2) : setIn, raglan)
                .flatMap(units -> Pairing.best(units, this::mismatch, this::neckDepth).stream())
                .min(Comparator.comparingDouble(Pairing::cost));
    }

    private double mismatch(Unit front, Unit back) {
        return Unit.mismatch(front.fit().length(Side.SIDE), back.fit().length(Side.SIDE), 0.08)
                + Unit.mismatch(upper(front).length(Side.SHOULDER), upper(back).length(Side.SHOULDER), 0.15);
    }

    private double neckDepth(Unit unit) {
        Fit fit = upper(unit);
        return fit.length(Side.NECK) - (fit.start(Side.NECK).x() - fit.centre());
    }

    /** The piece that has the shoulder and the neck. */
    private Fit upper(Unit unit) {
        return yokeFor(unit).orElse(unit).fit();
    }

    private Optional<Unit> yokeFor(Unit body) {
        if (body.fit().shape() != Shape.BELOW_YOKE) {
            return Optional.empty();
        }
        double width = body.fit().length(Side.TOP);
        int face = body.cut().between(Hint.FRONT, Hint.BACK);
        return Unit.group(sewing.available(Shape.YOKE), 1).stream()
                .filter(yoke ->
                        !yoke.cut().equals(body.cut()) && face * yoke.cut().between(Hint.FRONT, Hint.BACK) >= 0)
                .filter(yoke -> width > 0.93 * yoke.fit().length(Side.HEM)
                        && width < 1.45 * yoke.fit().length(Side.HEM))
                .min(Comparator.comparingDouble(
                        yoke -> yoke.cost() + Math.abs(width - yoke.fit().length(Side.HEM))));
    }

    private Opening assemble(Pairing pair) {
        pair.noteGuess(sewing, "its deeper neckline");
        // Shoulder seams are often moved forwards, so the two are lined up at the underarm.
        double underarm = (armholeDepth(pair.front()) + armholeDepth(pair.back())) / 2;
        Face front = face(pair.front(), true, underarm);
        Face back = face(pair.back(), false, underarm);
        sewing.sew(front, back, Side.SIDE);
        sewing.sew(front, back, Side.SHOULDER);
        if (!front.plus().get(Side.CENTRE).spans().isEmpty()) {
            sewing.note("The fronts are joined edge to edge; any overlap for buttons adds to the width.");
        }
        List<Run> overShoulders = Sleeves.attach(sewing, front, back);
        Run frontNeck = overShoulders
                .get(1)
                .slice(0.5, 1)
                .then(front.top(Side.NECK))
                .then(overShoulders.get(0).slice(0, 0.5));
        Run backNeck = overShoulders
                .get(0)
                .slice(0.5, 1)
                .then(back.top(Side.NECK))
                .then(overShoulders.get(1).slice(0, 0.5));
        Bands.neck(sewing, new Opening(frontNeck, backNeck, BodyPart.NECK, 0.01, 0));
        double length = underarm + pair.back().fit().length(Side.SIDE);
        return new Opening(front.hem(), back.hem(), BodyPart.TORSO, length, 0);
    }

    private double armholeDepth(Unit unit) {
        Fit body = unit.fit();
        Fit upper = upper(unit);
        double underarm = body.end(Side.SIDE).y();
        if (body.has(Side.NECK)) {
            return body.start(Side.NECK).y() - underarm + (body.has(Side.SHOULDER) ? 0 : RAGLAN_DROP);
        }
        return body.start(Side.TOP).y()
                - underarm
                + upper.start(Side.NECK).y()
                - upper.end(Side.HEM).y();
    }

    private Face face(Unit unit, boolean front, double underarm) {
        Optional<Unit> yoke = yokeFor(unit);
        Face body = sewing.face(unit, front);
        Fit fit = body.plus().panel().fit;
        body.place(BodyPart.TORSO, fit.end(Side.SIDE).y(), underarm, front ? 0 : Math.PI);
        if (yoke.isEmpty()) {
            return body;
        }
        Face top = sewing.face(yoke.get(), front);
        double rise = fit.start(Side.TOP).y() - fit.end(Side.SIDE).y();
        top.place(BodyPart.TORSO, top.plus().panel().fit.end(Side.HEM).y(), underarm - rise, front ? 0 : Math.PI);
        sewing.sew(body.top(Side.TOP), top.hem());
        return new Face(body.minus().under(top.minus()), body.plus().under(top.plus()));
    }
}
