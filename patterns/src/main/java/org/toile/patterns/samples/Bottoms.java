package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.HIPS;
import static org.toile.patterns.BodyPart.LEFT_LEG;
import static org.toile.patterns.samples.Draft.on;

import org.toile.patterns.Pattern;
import org.toile.patterns.Placement;

/** The skirt and the trousers, which hang from the same snug band round the waist. Centimetres. */
final class Bottoms {
    private static final double BAND = 3.5;
    private static final double WAIST_EASE = 2;
    private static final int GORES = 6;

    private Bottoms() {}

    /** Six flared gores to the knee. */
    static Pattern skirt(Wearer body) {
        // The girth grows by this much per unit down the skirt, and must clear the top of the hips.
        double flare = Math.max(2.4, (body.hips() + 4 - body.waist()) / (0.7 * body.waistToHip()));
        double half = flare / GORES / 2;
        double inner = (body.waist() + WAIST_EASE) / flare;
        double outer = inner + 0.53 * body.waistToFloor();
        Shape gore = new Shape(-outer * Math.sin(half), inner - outer * Math.cos(half))
                .arc("hem", 2 * half, outer * Math.sin(half), inner - outer * Math.cos(half))
                .line("end", inner * Math.sin(half), inner - inner * Math.cos(half))
                .arc("waist", -2 * half, -inner * Math.sin(half), inner - inner * Math.cos(half))
                .close("start");
        Draft draft = new Draft("skirt", "cotton-poplin")
                .cut("front", gore, on(HIPS, BAND / 2, 0))
                .cutPair("side-front", gore, on(HIPS, BAND / 2, 60))
                .cutPair("side-back", gore, on(HIPS, BAND / 2, 120))
                .cut("back", gore, on(HIPS, BAND / 2, 180))
                .sew("front.end", "side-front-left.start")
                .sew("front.start", "side-front-right.start")
                .sewPair("side-front-*.end", "side-back-*.start")
                .sew("side-back-left.end", "back.start")
                .sew("side-back-right.end", "back.end");
        return band(
                draft,
                body,
                "side-front-right.waist front.waist side-front-left.waist",
                "side-back-left.waist back.waist side-back-right.waist");
    }

    /** High-waisted and straight in the leg, with a dart in each panel. */
    static Pattern trousers(Wearer body) {
        double hip = (body.hips() + 5.5) / 4;
        Leg front = new Leg(body, hip - 1, body.thigh() / 12, -1.5);
        Leg back = new Leg(body, hip + 1, body.thigh() / 5, 1.5);
        Shape frontPanel = front.shape(1, 0, 0.4, 0);
        // The back's crotch point reaches further out, so it is lowered until the inseams match.
        double rise =
                Shape.solve(y -> back.shape(3.2, 2.5, 0.6, -y).length("inseam"), frontPanel.length("inseam"), -8, 0);
        Draft draft = new Draft("trousers", "cotton-twill")
                .cutPair("front", frontPanel, onCrease(front.crease(), 0))
                .cutPair("back", back.shape(3.2, 2.5, 0.6, -rise).mirrored(), onCrease(-back.crease(), 180))
                .sewPair("front-*.dart-in", "front-*.dart-out")
                .sewPair("back-*.dart-in", "back-*.dart-out")
                .sewPair("front-*.calf front-*.thigh front-*.hip", "back-*.calf back-*.thigh back-*.hip")
                .sewPair("front-*.inseam front-*.inner-calf", "back-*.inseam back-*.inner-calf")
                .sew("front-left.rise front-left.fork", "front-right.rise front-right.fork")
                .sew("back-right.rise back-right.fork", "back-left.rise back-left.fork");
        return band(
                draft,
                body,
                "front-right.waist-outer front-right.waist-inner front-left.waist-inner front-left.waist-outer",
                "back-left.waist-outer back-left.waist-inner back-right.waist-inner back-right.waist-outer");
    }

    private static Placement.OnBody onCrease(double x, double around) {
        return new Placement.OnBody(LEFT_LEG, Shape.point(x, 0), 0, Math.toRadians(around), 0);
    }

    private static Pattern band(Draft draft, Wearer body, String front, String back) {
        Shape half = Shape.band((body.waist() + WAIST_EASE) / 2, BAND);
        return draft.cutStiffened("waistband-front", half, on(HIPS, -BAND / 2, 0))
                .cutStiffened("waistband-back", half, on(HIPS, -BAND / 2, 180))
                .sew("waistband-front.lower", front)
                .sew("waistband-back.lower", back)
                .sew("waistband-front.end", "waistband-back.start")
                .sew("waistband-back.end", "waistband-front.start")
                .finish();
    }

    /**
     * One panel of a trouser leg, with its side seam towards +x and the origin on the centre line at the waist.
     *
     * @param hip width at the hip
     * @param fork how far the crotch point reaches past the centre line
     * @param extra width added at the knee and the hem
     */
    private record Leg(Wearer body, double hip, double fork, double extra) {
        /** A little outside the middle of the thigh, which straightens the side seam. */
        double crease() {
            return (hip - fork) / 2 + 1.5;
        }

        /**
         * @param slant how far the centre seam leans in at the waist
         * @param lift how far it is raised there, to go over the seat
         * @param dartReach the dart's length as a share of the way to the hip
         * @param drop how far the crotch point is lowered
         */
        Shape shape(double slant, double lift, double dartReach, double drop) {
            double top = -BAND / 2;
            double hipY = -body.waistToHip();
            double forkY = -body.waistToCrotch() - 3.5 - drop;
            double kneeY = -0.56 * body.waistToFloor();
            double hemY = body.tall(11) - body.waistToFloor();
            double knee = (0.42 * body.thigh() + extra) / 2;
            double hem = Math.max(knee - 2, 0.7 * knee);
            double thigh = forkY - kneeY;

            double waist = (body.waist() + WAIST_EASE) / 4;
            double dart = Math.max(1, 0.4 * (hip - waist));
            double side = slant + Math.sqrt((waist + dart) * (waist + dart) - lift * lift);
            double outer = (1 - dart / (waist + dart)) / 2;
            return new Shape(crease() - hem, hemY)
                    .line("hem", crease() + hem, hemY)
                    .line("calf", crease() + knee, kneeY)
                    .curve("thigh", crease() + knee + 0.3, kneeY + 0.4 * thigh, hip, hipY - 0.35 * thigh, hip, hipY)
                    .curve("hip", hip, 0.6 * hipY, (hip + 2 * side) / 3 + 0.3, 0.3 * hipY, side, top)
                    .line("waist-outer", side + (slant - side) * outer, top + lift * outer)
                    .dart("dart", -dartReach * hipY, slant + (side - slant) * outer, top + lift * (1 - outer))
                    .line("waist-inner", slant, top + lift)
                    .line("rise", 0, 0.9 * hipY)
                    .curve("fork", -0.3 * slant, 0.35 * hipY + 0.65 * forkY, -0.35 * fork, forkY + 0.3, -fork, forkY)
                    .curve(
                            "inseam",
                            0.4 * -fork + 0.6 * (crease() - knee),
                            forkY - 0.3 * thigh,
                            crease() - knee - 0.3,
                            kneeY + 0.35 * thigh,
                            crease() - knee,
                            kneeY)
                    .close("inner-calf");
        }
    }
}
