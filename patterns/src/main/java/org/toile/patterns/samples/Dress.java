package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.HIPS;
import static org.toile.patterns.BodyPart.TORSO;
import static org.toile.patterns.samples.Draft.on;

import org.toile.patterns.Pattern;

/** A sleeveless dress: a bodice fitted by bust and waist darts, and a gathered skirt to the knee. Centimetres. */
final class Dress {
    private static final double GATHER = 1.7;

    /** One side of a plain seam can be eased onto another that is shorter by this factor. */
    private static final double MOST_EASING = 1.025;

    private Dress() {}

    static Pattern draft(Wearer body) {
        Shape front = front(body);
        Shape back = backToMatch(body, front.length("side-lower") + front.length("side-upper"));
        return new Draft("dress", "cotton-poplin")
                .cut("front", front.asFront(), on(TORSO, 0, 0))
                .cut("back", back.asBack(), on(TORSO, 0, 180))
                .cut("skirt-front", skirt(body, front).asFront(), on(HIPS, 0, 0))
                .cut("skirt-back", skirt(body, back).asBack(), on(HIPS, 0, 180))
                .sewPair("front.bust-dart-in-*", "front.bust-dart-out-*")
                .sewPair("front.waist-dart-in-*", "front.waist-dart-out-*")
                .sewPair("back.waist-dart-in-*", "back.waist-dart-out-*")
                .sewPair("front.shoulder-*", "back.shoulder-*")
                .sewPair("front.side-lower-* front.side-upper-*", "back.side-*")
                .sewPair("front.waist-inner-* front.waist-outer-*", "skirt-front.waist-*")
                .sewPair("back.waist-outer-* back.waist-inner-*", "skirt-back.waist-*")
                .sewPair("skirt-front.side-*", "skirt-back.side-*")
                .finish();
    }

    /** The front is longer than the back by what the bust dart takes out of its side. */
    private static Shape front(Wearer body) {
        Yoke yoke = yoke(body, -1);
        double bust = yoke.chest() + body.broad(2);
        double intake = body.bust() / 22;
        double length = backLength(body) + intake;
        double apex = body.bust() / 10;
        double waist = (body.waist() + 3) / 4 + 0.5;
        double dart = waistDart(bust, waist);
        double dartTop = yoke.depth() + body.tall(4.5);
        double mouth = bust - 1;
        Shape half = waistline(length, apex, waist, dart, length - dartTop - intake / 2 - 2.5)
                .line("side-lower", mouth, -dartTop - intake)
                .dart("bust-dart", mouth - apex - 3, mouth, -dartTop)
                .line("side-upper", yoke.chest(), -yoke.depth());
        return yoke.front(half, body.broad(12));
    }

    /** A waist wider than the bust slants the front's side more than the back's, which is then lengthened. */
    private static Shape backToMatch(Wearer body, double frontSide) {
        double usual = backLength(body);
        return back(
                body,
                Shape.solve(length -> back(body, length).length("side"), frontSide / MOST_EASING, usual, 2 * usual));
    }

    private static Shape back(Wearer body, double length) {
        Yoke yoke = yoke(body, -0.5);
        double waist = (body.waist() + 3) / 4 - 0.5;
        Shape half = waistline(length, 0.48 * waist, waist, waistDart(yoke.chest(), waist), length - yoke.depth() - 3)
                .line("side", yoke.chest(), -yoke.depth());
        return yoke.back(half, body.broad(4.5));
    }

    /** The chest is narrower than the bust, and an armhole with no sleeve gapes unless it is cut close. */
    private static Yoke yoke(Wearer body, double extra) {
        return new Yoke(
                (body.bust() + 5) / 4 + extra,
                body.broad(19.5),
                body.shoulderWidth() / 2 - body.broad(3),
                body.neckGirth() / 4 + body.broad(1.2));
    }

    private static double backLength(Wearer body) {
        return body.neckToWaist() + 1;
    }

    /** The side seam takes out the rest. */
    private static double waistDart(double chest, double waist) {
        return Math.max(1, 0.6 * (chest - waist));
    }

    private static Shape waistline(double length, double centre, double waist, double dart, double depth) {
        return new Shape(0, -length)
                .line("waist-inner", centre - dart / 2, -length)
                .dart("waist-dart", depth, centre + dart / 2, -length)
                .line("waist-outer", waist + dart, -length);
    }

    /** Half a panel, flared a little, with waist and hem curved to meet the side seam squarely. */
    private static Shape skirt(Wearer body, Shape bodice) {
        double waist = GATHER * (bodice.length("waist-inner") + bodice.length("waist-outer"));
        double length = 0.55 * body.waistToFloor();
        double flare = 0.2;
        double inner = waist / flare;
        double outer = inner + length;
        return new Shape(0, -length)
                .arc("hem", flare, outer * Math.sin(flare), inner - outer * Math.cos(flare))
                .line("side", inner * Math.sin(flare), inner - inner * Math.cos(flare))
                .arc("waist", -flare, 0, 0);
    }
}
