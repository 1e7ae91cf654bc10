package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.LEFT_ARM;
import static org.toile.patterns.BodyPart.NECK;
import static org.toile.patterns.BodyPart.TORSO;
import static org.toile.patterns.samples.Draft.on;

import org.toile.patterns.Features;
import org.toile.patterns.Pattern;

/** The T-shirt and the hoodie, which share a block without darts. Centimetres. */
final class Tops {
    /** A rib band is cut this much of its seam's length, so that it draws the edge in. */
    private static final double RIB = 0.88;

    private static final Features RIBBING = Features.NONE.withRole(Features.Role.RIBBING);

    private Tops() {}

    /** Hip length, lightly shaped at the waist, with short sleeves and a crew neck. */
    static Pattern tShirt(Wearer body) {
        double length = body.neckToWaist() + body.waistToHip();
        Yoke yoke =
                new Yoke((body.bust() + 9) / 4, body.broad(22), body.shoulderWidth() / 2 - 0.3, body.neckGirth() / 4);
        double hem = Math.max(yoke.chest(), (body.hips() + 6) / 4);
        double waist = Math.max(yoke.chest() - 2, (body.waist() + 12) / 4);
        Shape front = yoke.front(lower(yoke, length, hem, waist), body.broad(9.5));
        Shape back = yoke.back(lower(yoke, length, hem, waist), body.broad(2.8));

        Draft draft = torso(new Draft("t-shirt", "cotton-jersey"), front, back);
        new Sleeve(body.upperArm() + 9, body.tall(19), body.upperArm() + 6).setInto(draft, front, back);
        return draft.fabric("rib-knit")
                .cut("neckband", Shape.band(2 * RIB * neckline(front, back), 1.8), on(NECK, 0, 0))
                .with("neckband", RIBBING)
                .sew("neckband.lower", "back.neck-right front.neck-right front.neck-left back.neck-left")
                .sew("neckband.end", "neckband.start")
                .finish();
    }

    /** A roomy pullover with dropped shoulders, a two-piece hood, and ribbed cuffs and hem. */
    static Pattern hoodie(Wearer body) {
        double rib = body.tall(6);
        double length = body.neckToWaist() + body.waistToHip() - rib;
        double biceps = body.upperArm() + 15;
        Yoke yoke = new Yoke(
                        (body.bust() + 20) / 4,
                        body.broad(25),
                        body.shoulderWidth() / 2 + 2,
                        body.neckGirth() / 4 + 0.5)
                .deepenedFor(biceps);
        double hem = Math.max(yoke.chest(), (Math.max(body.hips(), body.waist()) + 12) / 4);
        Shape front = yoke.front(lower(yoke, length, hem, hem), body.broad(9));
        Shape back = yoke.back(lower(yoke, length, hem, hem), body.broad(2.5));

        Draft draft = torso(new Draft("hoodie", "sweatshirt-fleece"), front, back);
        double sleeve = body.armLength() - rib - 1;
        new Sleeve(biceps, sleeve, body.wrist() + 10).setInto(draft, front, back);
        double reach = Shape.solve(x -> hood(body, x).length("neck"), neckline(front, back), 2, 40);
        Shape band = Shape.band(2 * hem * 0.9, rib);
        return draft.cutPair("hood", hood(body, reach), on(NECK, 0, 90))
                .sewPair("hood-*.neck", "front.neck-* back.neck-*")
                .sew("hood-left.back hood-left.crown", "hood-right.back hood-right.crown")
                .fabric("rib-knit")
                .cutPair("cuff", Shape.band(body.wrist() + 4, rib), on(LEFT_ARM, sleeve, 90))
                .sewPair("sleeve-*.hem", "cuff-*.upper")
                .sewPair("cuff-*.end", "cuff-*.start")
                .cut("hem-front", band, on(TORSO, length, 0))
                .cut("hem-back", band, on(TORSO, length, 180))
                .with("cuff-*", RIBBING)
                .with("hem-front", RIBBING)
                .with("hem-back", RIBBING)
                .sew("front.hem-right front.hem-left", "hem-front.upper")
                .sew("back.hem-left back.hem-right", "hem-back.upper")
                .sew("hem-front.end", "hem-back.start")
                .sew("hem-back.end", "hem-front.start")
                .finish();
    }

    /** Half a front or a back, from the centre of its hem to the underarm. */
    private static Shape lower(Yoke yoke, double length, double hem, double waist) {
        double side = length - yoke.depth();
        return new Shape(0, -length)
                .line("hem", hem, -length)
                .curve(
                        "side",
                        (hem + waist) / 2,
                        0.35 * side - length,
                        waist,
                        0.5 * side - length,
                        yoke.chest(),
                        -yoke.depth());
    }

    private static Draft torso(Draft draft, Shape front, Shape back) {
        return draft.cut("front", front.asFront(), on(TORSO, 0, 0))
                .cut("back", back.asBack(), on(TORSO, 0, 180))
                .sewPair("front.side-*", "back.side-*")
                .sewPair("front.shoulder-*", "back.shoulder-*");
    }

    /** From centre front to centre back. */
    private static double neckline(Shape front, Shape back) {
        return front.length("neck") + back.length("neck");
    }

    /** The left half, facing -x, with its neck edge {@code reach} either side of the origin. Heads vary little. */
    private static Shape hood(Wearer body, double reach) {
        double scale = (1 + body.tall(1)) / 2;
        double top = 32 * scale;
        double back = reach + 3 * scale;
        double face = back - 25 * scale;
        return new Shape(-reach, -5)
                .curve("neck", -0.2 * reach, -5, 0.1 * reach, 0.5, reach, 0.5)
                .curve("back", reach, 0.2 * top, back, 0.35 * top, back, 0.6 * top)
                .curve("crown", back, 0.95 * top, 0.4 * back, top + 1, face, top)
                .curve("face", face + 1.5, 0.6 * top, 1 - reach, 0.2 * top, -reach, -5);
    }
}
