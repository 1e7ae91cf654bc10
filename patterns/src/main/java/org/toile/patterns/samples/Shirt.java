package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.LEFT_ARM;
import static org.toile.patterns.BodyPart.NECK;
import static org.toile.patterns.BodyPart.TORSO;
import static org.toile.patterns.samples.Draft.on;
import static org.toile.patterns.samples.Shape.metres;
import static org.toile.patterns.samples.Shape.point;

import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/** A buttoned shirt with a collar on a stand, a yoke over a box pleat, cuffs and a breast pocket. Centimetres. */
final class Shirt {
    /** How far each front reaches past the centre line, and each end of a cuff past its button. */
    private static final double EXTENSION = 1.6;

    private static final double STAND = 2.8;
    private static final double PLEAT = 2;
    private static final double BUTTON = 1.1;
    private static final int BUTTONS = 6;

    /** The stand curves up, and the collar down, by these angles from centre back to centre front, radians. */
    private static final double STAND_CURVE = 0.55, COLLAR_CURVE = 0.85;

    private static final Features STIFFENED = Finishing.STIFFENED.withColour(0xF2F0EA);

    private final Wearer body;
    private final Yoke block;
    private final double length;
    private final double neckDrop;
    private final double yokeDepth;
    private final Draft draft = new Draft("shirt", "cotton-poplin");
    private final Finishing finishing = new Finishing(draft);

    private Shirt(Wearer body) {
        this.body = body;
        block = new Yoke((body.bust() + 13) / 4, body.broad(23.5), body.shoulderWidth() / 2, body.neckGirth() / 5 + 0.6)
                .deepenedFor(body.upperArm() + 11);
        length = body.neckToWaist() + body.waistToHip() + body.tall(3);
        neckDrop = body.broad(8.2);
        yokeDepth = 0.42 * block.depth();
    }

    static Pattern draft(Wearer body) {
        return new Shirt(body).draft();
    }

    private Pattern draft() {
        Shape front = block.front(block.side(new Shape(-EXTENSION, -length), body, length, 9, 0), neckDrop)
                .line("tab", -EXTENSION, -neckDrop)
                .close("edge");
        double across = block.shoulder() - 0.6, spread = 2 * PLEAT;
        Shape back = block.side(new Shape(0, -length), body, length, 9, spread)
                .curve(
                        "armhole",
                        across + spread + 0.3,
                        -block.depth(),
                        across + spread,
                        -0.8 * block.depth(),
                        across + spread,
                        -yokeDepth)
                .line("yoke", 0, -yokeDepth);
        Shape yoke = block.backNeck(
                new Shape(0, -yokeDepth)
                        .line("lower", across, -yokeDepth)
                        .line("armhole", block.shoulder(), block.tip()),
                body.broad(2.3));
        Pleat pleat = new Pleat(
                Pleat.Kind.BOX,
                point(0, -yokeDepth),
                point(0, -length),
                metres(PLEAT),
                metres(PLEAT),
                metres(body.tall(12)),
                0);
        draft.cutPair("front", front, on(TORSO, 0, 0))
                .cut("back", back.asBack(), on(TORSO, 0, 180))
                .with("back", Features.NONE.withPleats(List.of(pleat)))
                .cut("yoke", yoke.asBack(), on(TORSO, 0, 180))
                .with("yoke", Features.NONE.withLayers(List.of(Layer.SELF)))
                .sew("yoke.lower-left yoke.lower-right", "back.yoke-left back.yoke-right")
                .sewPair("front-*.side", "back.side-*")
                .sewPair("front-*.shoulder", "yoke.shoulder-*");
        addSleeves(front.length("armhole"), back.length("armhole") + yoke.length("armhole"));
        addCollar(front.length("neck") + yoke.length("neck"));
        for (int i = 0; i < BUTTONS; i++) {
            Point at = point(0, -neckDrop - (i + 0.6) * (length - neckDrop) / (BUTTONS + 0.7));
            finishing.button("front-left", at, "front-right", at, BUTTON);
        }
        finishing
                .pocket(
                        "pocket",
                        "front-left",
                        0.4 * block.chest(),
                        -0.76 * block.depth(),
                        body.broad(10),
                        body.broad(11))
                .hem("front-*.edge", 2 * EXTENSION)
                .hem("front-*.hem back.hem-*", 1)
                .topstitch("front-*.edge", 0.25)
                .topstitch("yoke.lower-*", 0.3);
        return draft.finish();
    }

    private void addSleeves(double frontArmhole, double backArmhole) {
        double round = body.wrist() + 6, depth = body.tall(5.5), reach = body.armLength() - depth - 1;
        new Sleeve(body.upperArm() + 11, reach, round + 3)
                .setInto(draft, frontArmhole, backArmhole, "front-*.armhole", "back.armhole-* yoke.armhole-*");
        Shape cuff = new Shape(-round / 2 - EXTENSION, -depth)
                .line("lower", round / 2 + EXTENSION, -depth)
                .line("end", round / 2 + EXTENSION, 0)
                .line("end-tab", round / 2, 0)
                .line("upper", -round / 2, 0)
                .line("start-tab", -round / 2 - EXTENSION, 0)
                .close("start");
        draft.cutPair("cuff", cuff, on(LEFT_ARM, reach, 0));
        for (String side : List.of("left", "right")) {
            // The opening is at the back of the arm, and the cuff goes round from it and back to it.
            double share = side.equals("left") ? 0.75 : 0.25, way = side.equals("left") ? 1 : -1;
            String sleeve = "sleeve-" + side, band = "cuff-" + side;
            Track hem = draft.tracks(sleeve + ".hem").get(0);
            Point mouth = draft.piece(sleeve).edges().get(hem.edge()).trace().at(share);
            Edge slit = new Edge.Line(mouth, mouth.plus(point(0, Math.min(body.tall(9), reach / 5))));
            draft.mark(sleeve, new Line("opening", slit, Line.Kind.SLIT, 0))
                    .with(band, STIFFENED)
                    .sew(List.of(hem.between(share, 1), hem.between(0, share)), band + ".upper");
            finishing.button(
                    band, point(way * round / 2, -depth / 2), band, point(-way * round / 2, -depth / 2), BUTTON);
        }
        finishing.topstitch("cuff-*.lower", 0.4).topstitch("cuff-*.upper", 0.3);
    }

    /** The neckline is measured from centre back to centre front. */
    private void addCollar(double neckline) {
        Bow stand = new Bow(neckline, STAND_CURVE);
        double top = neckline;
        Shape band = new Shape(0, 0)
                .arc("lower", STAND_CURVE, stand.at(neckline, 0))
                .line("tab", stand.at(neckline + EXTENSION, 0))
                .curve(
                        "end",
                        stand.at(neckline + EXTENSION, 0.6 * STAND),
                        stand.at(neckline + 0.7 * EXTENSION, STAND),
                        stand.at(top, STAND))
                .arc("upper", -STAND_CURVE * top / neckline, stand.at(0, STAND));
        double sewn = band.length("upper"), fall = STAND + 1.3;
        Bow bow = new Bow(sewn, -COLLAR_CURVE);
        Shape collar = new Shape(0, 0)
                .arc("lower", -COLLAR_CURVE, bow.at(sewn, 0))
                .line("end", bow.at(sewn - 0.8, body.broad(6.6)))
                .curve("outer", bow.at(0.7 * sewn, fall), bow.at(0.4 * sewn, fall), bow.at(0, fall));
        draft.cut("stand", band.asBack(), on(NECK, 0, 180))
                .with("stand", STIFFENED)
                .cut("collar", collar.asBack(), on(NECK, -STAND, 180))
                .with("collar", STIFFENED)
                .sew(
                        "stand.tab-left stand.lower-left stand.lower-right stand.tab-right",
                        "front-left.tab front-left.neck yoke.neck-left yoke.neck-right front-right.neck front-right.tab")
                .sew("collar.lower-left collar.lower-right", "stand.upper-left stand.upper-right");
        Point button = stand.at(neckline, 0.5 * STAND);
        Edge centre = new Edge.Line(stand.at(neckline, 0), stand.at(neckline, STAND));
        draft.mark("stand", Line.guide("centre-right", centre))
                .mark("stand", Line.guide("centre-left", centre.mapped(Point::mirrored)));
        finishing
                .fold("collar.lower-*", 170, 0.25)
                .lap("stand.centre-left", "stand.centre-right")
                .button("stand", button.mirrored(), "stand", button, BUTTON)
                .topstitch("collar.end-* collar.outer-*", 0.4);
    }
}
