package org.toile.app.dress.settle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toile.app.drape.Drape.Support;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Waistline;
import org.toile.app.dress.hands.Bones;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Hanger;
import org.toile.app.dress.model.Opening;
import org.toile.app.dress.model.Wardrobe;
import org.toile.avatars.Landmarks;
import org.toile.avatars.rig.Segment;

/**
 * What a wearer would do for a garment that friction does not hold. Each support bears nothing, and is not reported,
 * unless the cloth slips.
 */
public final class Supports {
    /** An edge this many times the body's girth is beyond any belt, and is left to fall. */
    private static final double HOPELESS = 1.5;

    /** How far a strapless edge may sink before it is caught, m. */
    private static final double SLIP = 0.025;

    private final Map<Holder, Segment> carriers = new LinkedHashMap<>();

    /** One support. Its vertices are those of the coarsest mesh, and {@code descendant} finds them in a finer one. */
    interface Holder {
        void hold(Grip grip, int[] descendant);

        /** What it is doing at these positions, if anything. */
        Optional<Support> report(double[] positions, int[] descendant);
    }

    private Supports() {}

    public static Supports none() {
        return new Supports();
    }

    /** For garments that have just been put on at these positions. */
    public static Supports of(Wardrobe wardrobe, Body body, double[] x) {
        Supports supports = new Supports();
        Landmarks marks = body.wearer.marks();
        for (GarmentModel garment : wardrobe.garments()) {
            Opening top = garment.top();
            if (top != null
                    && garment.hanger() == Hanger.WAIST
                    && top.length() < HOPELESS * Math.max(marks.hipGirth(), marks.waistGirth())) {
                double slipped = Waistline.of(top.length(), body).slipped();
                supports.carriers.put(
                        new Belt(
                                garment,
                                "the waist is drawn in and held up, as by a belt or elastic",
                                v -> Math.min(slipped, x[3 * v + 1] - SLIP),
                                Waistline.lowest(marks),
                                body),
                        Segment.PELVIS);
            } else if (top != null && garment.hanger() == Hanger.CHEST && top.length() < HOPELESS * marks.bustGirth()) {
                supports.carriers.put(
                        new Belt(
                                garment,
                                "the strapless edge is drawn in and held up, as by elastic",
                                v -> Math.min(marks.armpit(), x[3 * v + 1]) - SLIP,
                                marks.bust(),
                                body),
                        Segment.CHEST);
            }
            garment.shoulders()
                    .forEach(shoulder ->
                            supports.carriers.put(new Tape(garment, shoulder, body.wearer, x), Segment.CHEST));
        }
        return supports;
    }

    /** Their hand on a mesh, given where each vertex of the coarsest is in it. */
    public Hand on(int[] descendant, Bones bones) {
        return grip -> carriers.forEach((holder, segment) ->
                bones.on(segment, seen -> holder.hold(seen, descendant)).hold(grip));
    }

    /** Those that bear weight. */
    public List<Support> inUse(int[] descendant, double[] positions, Bones bones) {
        return carriers.entrySet().stream()
                .flatMap(held -> held.getKey().report(bones.seenFrom(held.getValue(), positions), descendant).stream())
                .toList();
    }
}
