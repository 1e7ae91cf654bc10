package org.toile.patterns.propose;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.toile.patterns.BodyPart;

/** Puts together a front and a back bodice, with their sleeves and neckband. */
final class Tops {
    private final Sewing sewing;
    private final IdentityHashMap<Unit, Bodice> bodices = new IdentityHashMap<>();

    private Tops(Sewing sewing) {
        this.sewing = sewing;
    }

    /** The hem of the top, or empty if the pieces make none. */
    static Optional<Opening> assemble(Sewing sewing) {
        Tops tops = new Tops(sewing);
        return tops.choose().map(tops::assemble);
    }

    private Optional<Pairing> choose() {
        List<Unit> setIn =
                complete(1, Shape.BODICE, Shape.BELOW_YOKE, Shape.MIDDLE_TO_ARMHOLE, Shape.MIDDLE_TO_SHOULDER);
        boolean raglanSleeve = sewing.available(Shape.RAGLAN_SLEEVE).stream().anyMatch(sewing::isBestReading);
        return Stream.of(
                        setIn.size() == 1 ? complete(2, Shape.BODICE) : setIn,
                        raglanSleeve ? complete(2, Shape.RAGLAN_BODICE) : List.<Unit>of())
                .flatMap(units -> Pairing.best(
                        units,
                        (front, back) -> bodice(front).mismatch(bodice(back)),
                        unit -> bodice(unit).neckDepth())
                        .stream())
                .min(Comparator.comparingDouble(Pairing::cost));
    }

    /** The units of these shapes that have every piece that they need. */
    private List<Unit> complete(int needed, Shape... shapes) {
        List<Unit> units = Unit.group(sewing.available(shapes), needed);
        units.forEach(unit -> Bodice.of(unit, sewing).ifPresent(bodice -> bodices.put(unit, bodice)));
        return units.stream().filter(bodices::containsKey).toList();
    }

    private Bodice bodice(Unit unit) {
        return Objects.requireNonNull(bodices.get(unit));
    }

    private Opening assemble(Pairing pair) {
        pair.noteGuess(sewing, "its deeper neckline");
        // Shoulder seams are often moved forwards, so the two are lined up at the underarm.
        double underarm =
                (bodice(pair.front()).armholeDepth() + bodice(pair.back()).armholeDepth()) / 2;
        Face front = bodice(pair.front()).assemble(sewing, true, underarm);
        Face back = bodice(pair.back()).assemble(sewing, false, underarm);
        sewing.sew(front, back, Side.SIDE);
        sewing.sew(front, back, Side.SHOULDER);
        if (!front.plus().get(Side.CENTRE).spans().isEmpty()) {
            sewing.note("The fronts are joined edge to edge; any overlap for buttons adds to the width.");
        }
        List<Run> raglans = Sleeves.attach(sewing, front, back);
        Run frontNeck = raglans.get(1)
                .slice(0.5, 1)
                .then(front.top(Side.NECK))
                .then(raglans.get(0).slice(0, 0.5));
        Run backNeck = raglans.get(0)
                .slice(0.5, 1)
                .then(back.top(Side.NECK))
                .then(raglans.get(1).slice(0, 0.5));
        Bands.neck(sewing, new Opening(frontNeck, backNeck, BodyPart.NECK, 0.01, 0));
        return new Opening(
                front.hem(),
                back.hem(),
                BodyPart.TORSO,
                underarm + bodice(pair.back()).side(),
                0);
    }
}
