package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.NECK;
import static org.toile.patterns.BodyPart.TORSO;
import static org.toile.patterns.samples.Draft.on;
import static org.toile.patterns.samples.Shape.metres;
import static org.toile.patterns.samples.Shape.point;

import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/** A two-button jacket with notched lapels, facings, a lined body and patch pockets. Centimetres. */
final class Jacket {
    private static final double EXTENSION = 2;
    private static final double STAND = 2.4;
    private static final double EASE = 15;
    private static final double BUTTON = 2;

    /** The lining ends this far above the hem. */
    private static final double LINING_SHORT = 3;

    /** How far the collar's neck edge curves from centre back to the gorge, radians. */
    private static final double COLLAR_CURVE = 0.6;

    /** The collar is sewn to this share of the lapel's top edge. */
    private static final double NOTCH = 0.55;

    private static final Features LINING = Features.NONE.withRole(Role.LINING).withColour(0x7A2238);

    private final Wearer body;
    private final Yoke block;
    private final double length;
    private final Draft draft = new Draft("jacket", "wool-suiting");
    private final Finishing finishing = new Finishing(draft);

    /** On the front, with its lapel unfolded: the ends of the roll line, the lapel's tip, and the gorge's inner end. */
    private final Point breakPoint, rollTop, tip, gorge;

    private Jacket(Wearer body) {
        this.body = body;
        block = new Yoke(
                        (body.bust() + EASE) / 4,
                        body.broad(24.5),
                        body.shoulderWidth() / 2 + 0.5,
                        body.neckGirth() / 5 + 1.2)
                .deepenedFor(body.upperArm() + 12);
        length = body.neckToWaist() + body.waistToHip() + body.tall(6);
        breakPoint = point(-EXTENSION, -0.88 * body.neckToWaist());
        Point aim = point(block.neck() - STAND, 0), up = aim.minus(breakPoint).unit();
        rollTop = aim.minus(up.times(metres(body.broad(7.5))));
        double width = body.broad(7);
        Point toTip = up.left().times(metres(width)).minus(up.times(metres(0.48 * width)));
        tip = rollTop.plus(toTip);
        gorge = rollTop.minus(toTip.times(STAND / width));
    }

    static Pattern draft(Wearer body) {
        return new Jacket(body).draft();
    }

    private Pattern draft() {
        double facing = body.broad(5.5);
        Shape front = lapel(block.frontArmhole(block.side(
                        new Shape(-EXTENSION, -length).line("foot", facing, -length), body, length, EASE - 4, 0))
                .line("shoulder", block.neck(), 0));
        Shape back = block.back(block.side(new Shape(0, -length), body, length, EASE - 4, 0), body.broad(2.3));
        draft.cutPair("front", front, on(TORSO, 0, 0))
                .cut("back", back.asBack(), on(TORSO, 0, 180))
                .markPair("front", Line.guide("roll", new Edge.Line(breakPoint, rollTop)))
                .sewPair("front-*.side", "back.side-*")
                .sewPair("front-*.shoulder", "back.shoulder-*");
        new Sleeve(body.upperArm() + 12, body.armLength() - 2, body.wrist() + 10)
                .setInto(draft, front.length("armhole"), back.length("armhole"), "front-*.armhole", "back.armhole-*");
        addCollar(back.length("neck") + front.length("neck"));
        for (int way : new int[] {1, -1}) {
            String side = way > 0 ? "left" : "right";
            double width = 0.5 * block.chest(), depth = body.tall(14);
            finishing.pocket(
                    "pocket-" + side,
                    "front-" + side,
                    way * 0.58 * block.chest(),
                    depth + body.tall(5) - length,
                    width,
                    depth);
        }
        for (double down : new double[] {1.5, body.tall(10)}) {
            Point at = point(0, 100 * breakPoint.y() - down);
            finishing.button("front-left", at, "front-right", at, BUTTON);
        }
        addLining(facing);
        addDarts();
        finishing
                .fold("front-*.roll", 172, 0.4)
                .hem("front-*.hem back.hem-*", 2.5)
                .hem("sleeve-*.hem", 3);
        return draft.finish();
    }

    /** Fish-eyes, from under the bust to the pockets, where the waist is small enough to want them. */
    private void addDarts() {
        double width = Math.min(2.2, (body.bust() - body.waist()) / 8), x = 0.46 * block.chest();
        if (width > 1) {
            Edge dart = new Edge.Line(point(x, -body.tall(28)), point(x, -body.tall(44)));
            draft.markPair("front", new Line("dart", dart, Line.Kind.DART, metres(width)))
                    .markPair(
                            "lining-front",
                            new Line("dart", dart.mapped(Point::mirrored), Line.Kind.DART, metres(width)));
        }
    }

    /** Carries a front or a facing on from the neck point, and closes it. */
    private Shape lapel(Shape shape) {
        Point belly = tip.towards(breakPoint, 0.5).plus(point(-0.8, 0));
        return shape.line("neck", gorge)
                .line("gorge", rollTop)
                .line("gorge-turned", rollTop.towards(tip, NOTCH))
                .line("notch", tip)
                .curve("lapel", tip.towards(belly, 0.67), breakPoint.towards(belly, 0.67), breakPoint)
                .close("edge");
    }

    /** The neckline is measured from centre back to the gorge. */
    private void addCollar(double neckline) {
        Bow bow = new Bow(neckline, -COLLAR_CURVE);
        Point corner = bow.at(neckline, 0);
        // The gorge leaves the neck edge at the same angle on the collar as on the front.
        Point neck = gorge.minus(point(block.neck(), 0)), seam = tip.minus(gorge);
        Point way = new Point(1, 0).turned(Math.atan2(-neck.cross(seam), neck.dot(seam)) - COLLAR_CURVE);
        Point roll = corner.plus(way.times(gorge.distance(rollTop)));
        Point notch = roll.plus(way.times(NOTCH * rollTop.distance(tip)));
        double depth = 2 * STAND + 1.8;
        Shape half = new Shape(0, 0)
                .arc("lower", -COLLAR_CURVE, corner)
                .line("gorge", roll)
                .line("gorge-turned", notch)
                .line("end", notch.plus(way.turned(1.15).times(metres(body.broad(3)))))
                .curve("outer", bow.at(0.7 * neckline, depth + 0.8), bow.at(0.35 * neckline, depth), bow.at(0, depth));
        draft.cut("collar", half.asBack(), on(NECK, 0, 180))
                .with("collar", Finishing.STIFFENED)
                .mark("collar", Line.guide("roll", new Edge.Arc(roll.mirrored(), roll, -2.2 * COLLAR_CURVE)))
                .sewPair("collar.lower-*", "front-*.neck back.neck-*")
                .sewPair("collar.gorge-*", "front-*.gorge")
                .sewPair("collar.gorge-turned-*", "front-*.gorge-turned");
        finishing.fold("collar.roll", 168, 0.4);
    }

    /** What lies inside is cut as the mirror image of what it lines. */
    private void addLining(double facing) {
        double hem = length - LINING_SHORT, share = 0.3;
        Point onShoulder = point(block.neck(), 0).towards(point(block.shoulder(), block.tip()), share);
        Point low = point(facing, -0.55 * length), high = onShoulder.plus(point(-1, -0.25 * length));
        Shape inner = lapel(new Shape(-EXTENSION, -length)
                .line("foot", facing, -length)
                .line("below", facing, -hem)
                .curve("inner", low, high, onShoulder)
                .line("shoulder", block.neck(), 0));
        Shape front = block.frontArmhole(block.side(new Shape(facing, -hem), body, hem, EASE - 4, 0))
                .line("shoulder", onShoulder)
                .curve("inner", high, low, point(facing, -hem));
        Shape back = block.back(block.side(new Shape(0, -hem), body, hem, EASE - 4, 0), body.broad(2.3));
        draft.cutPair("facing", inner.mirrored(), on(TORSO, 0, 0))
                .with("facing-*", Features.NONE.withRole(Role.FACING).withLayers(List.of(Finishing.FUSED)))
                .fabric("viscose-lining")
                .cutPair("lining-front", front.mirrored(), on(TORSO, 0, 0))
                .cut("lining-back", back.asFront(), on(TORSO, 0, 180))
                .with("lining-front-*", LINING)
                .with("lining-back", LINING)
                .sewPair("facing-*.inner", "lining-front-*.inner")
                .sewPair("lining-front-*.side", "lining-back.side-*")
                .sewPair("lining-back.shoulder-*", "lining-front-*.shoulder facing-*.shoulder");
        finishing
                .under("facing-*", "front-*")
                .under("lining-front-*", "front-*")
                .under("lining-back", "back")
                .stitchInside("facing-*", "front-*", "neck", "gorge", "gorge-turned", "notch", "lapel", "edge", "foot")
                .stitchInside("lining-front-*", "front-*", "armhole")
                .stitchInside("lining-back", "back", "neck-*", "armhole-*");
    }
}
