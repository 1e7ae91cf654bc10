package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.HIPS;
import static org.toile.patterns.BodyPart.LEFT_LEG;
import static org.toile.patterns.samples.Draft.on;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/** Loose trousers that elastic gathers at the waist and the ankles, with patch pockets. Centimetres. */
final class Joggers {
    /** Elastic is cut this much of what it goes round. */
    private static final double SNUG = 0.86;

    /** N, of the elastic in each of the three rows of the waistband and of a cuff. */
    private static final double WAIST_ELASTIC = 14, ANKLE_ELASTIC = 5;

    private static final Features RIB =
            Features.NONE.withRole(Role.RIBBING).withColour(0x39465A).withLayers(List.of(Features.Layer.SELF));

    private Joggers() {}

    static Pattern draft(Wearer body) {
        double hip = (Math.max(body.hips(), body.waist()) + 10) / 4, cuff = body.tall(5);
        double hem = body.tall(12) + cuff - body.waistToFloor();
        Leg front = new Leg(body, hip - 1, body.thigh() / 12, -0.5),
                back = new Leg(body, hip + 1, body.thigh() / 5, 2.5);
        double waist = Math.max(0.88 * hip, body.waist() / 4 + 1);
        Shape frontPanel = front.gathered(1, 0, 0, waist, hem);
        double drop = -Shape.solve(
                y -> back.gathered(3.2, 2.5, -y, waist, hem).length("inseam"), frontPanel.length("inseam"), -8, 0);
        Shape backPanel = back.gathered(3.2, 2.5, drop, waist, hem);
        Shape band = Shape.band(2 * waist, Bottoms.BAND);
        Draft draft = Bottoms.legs(new Draft("joggers", "sweatshirt-fleece"), front, frontPanel, back, backPanel);
        Finishing finishing = new Finishing(draft);
        for (int way : new int[] {1, -1}) {
            String side = way > 0 ? "left" : "right";
            finishing.pocket(
                    "pocket-" + side,
                    "front-" + side,
                    way * 0.56 * waist,
                    -0.4 * body.waistToHip(),
                    0.52 * waist,
                    0.66 * body.waistToHip());
        }
        double ankle = 0.8 * (frontPanel.length("hem") + backPanel.length("hem"));
        draft.fabric("rib-knit")
                .cut("waistband-front", band, on(HIPS, -Bottoms.BAND / 2, 0))
                .cut("waistband-back", band, on(HIPS, -Bottoms.BAND / 2, 180))
                .cutPair("cuff", Shape.band(ankle, cuff), on(LEFT_LEG, -hem, 90))
                .with("waistband-front", RIB)
                .with("waistband-back", RIB)
                .with("cuff-*", RIB)
                .sewPair("front-*.hem back-*.hem", "cuff-*.upper")
                .sewPair("cuff-*.end", "cuff-*.start");
        Bottoms.sewBand(draft, "front-right.waist front-left.waist", "back-left.waist back-right.waist");
        for (String rib : List.of("waistband-front", "waistband-back", "cuff-left", "cuff-right")) {
            Edge lower = Collections.min(
                    draft.piece(rib).edges(),
                    Comparator.comparingDouble(edge -> edge.trace().at(0.5).y()));
            draft.mark(rib, Line.guide("middle", lower.mapped(end -> new Point(end.x(), end.y() / 2))));
        }
        for (String row : List.of("upper", "middle", "lower")) {
            finishing
                    .elastic("waistband-front." + row + " waistband-back." + row, SNUG * body.waist(), WAIST_ELASTIC)
                    .elastic("cuff-*." + row, Math.min(ankle, body.ankle()) * SNUG, ANKLE_ELASTIC);
        }
        return draft.finish();
    }
}
