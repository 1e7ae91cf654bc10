package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.HIPS;
import static org.toile.patterns.BodyPart.LEFT_LEG;
import static org.toile.patterns.samples.Draft.on;

import org.toile.patterns.Pattern;
import org.toile.patterns.Placement;

/** The skirt and the trousers, which hang from the same snug band round the waist. Centimetres. */
final class Bottoms {
    static final double BAND = 3.5;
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
        Draft draft = legs(
                        new Draft("trousers", "cotton-twill"),
                        front,
                        frontPanel,
                        back,
                        back.shape(3.2, 2.5, 0.6, -rise))
                .sewPair("front-*.dart-in", "front-*.dart-out")
                .sewPair("back-*.dart-in", "back-*.dart-out");
        return band(
                draft,
                body,
                "front-right.waist-outer front-right.waist-inner front-left.waist-inner front-left.waist-outer",
                "back-left.waist-outer back-left.waist-inner back-right.waist-inner back-right.waist-outer");
    }

    /** Cuts the four panels of a pair of trousers and sews them together. */
    static Draft legs(Draft draft, Leg front, Shape frontPanel, Leg back, Shape backPanel) {
        return draft.cutPair("front", frontPanel, onCrease(front.crease(), 0))
                .cutPair("back", backPanel.mirrored(), onCrease(-back.crease(), 180))
                .sewPair("front-*.calf front-*.thigh front-*.hip", "back-*.calf back-*.thigh back-*.hip")
                .sewPair("front-*.inseam front-*.inner-calf", "back-*.inseam back-*.inner-calf")
                .sew("front-left.rise front-left.fork", "front-right.rise front-right.fork")
                .sew("back-right.rise back-right.fork", "back-left.rise back-left.fork");
    }

    private static Placement.OnBody onCrease(double x, double around) {
        return new Placement.OnBody(LEFT_LEG, Shape.point(x, 0), 0, Math.toRadians(around), 0);
    }

    static double bandLength(Wearer body) {
        return body.waist() + WAIST_EASE;
    }

    private static Pattern band(Draft draft, Wearer body, String front, String back) {
        Shape half = Shape.band(bandLength(body) / 2, BAND);
        draft.cutStiffened("waistband-front", half, on(HIPS, -BAND / 2, 0))
                .cutStiffened("waistband-back", half, on(HIPS, -BAND / 2, 180));
        return sewBand(draft, front, back).finish();
    }

    static Draft sewBand(Draft draft, String front, String back) {
        return draft.sew("waistband-front.lower", front)
                .sew("waistband-back.lower", back)
                .sew("waistband-front.end", "waistband-back.start")
                .sew("waistband-back.end", "waistband-front.start");
    }
}
