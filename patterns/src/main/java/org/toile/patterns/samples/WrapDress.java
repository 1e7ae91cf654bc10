package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.HIPS;
import static org.toile.patterns.BodyPart.TORSO;
import static org.toile.patterns.samples.Draft.on;
import static org.toile.patterns.samples.Shape.point;

import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** A dress whose fronts cross in a V and button at each side of the waist, with a flared skirt. Centimetres. */
final class WrapDress {
    /** Each front reaches past the centre by this share of the way to the other side seam. */
    private static final double WRAP = 0.72;

    /** The front edge rises this far from the waist seam before it slants to the neck. */
    private static final double TAB = 4.5;

    private static final double BUTTON = 1.6;

    private WrapDress() {}

    static Pattern draft(Wearer body) {
        Yoke block = new Yoke(
                        (body.bust() + 7) / 4, body.broad(21.5), body.shoulderWidth() / 2 - 0.5, body.neckGirth() / 4.4)
                .deepenedFor(body.upperArm() + 7);
        double waist = (body.waist() + 4) / 4, reach = WRAP * waist;
        double backLength = body.neckToWaist() + 0.5, drop = TAB / 2;
        double length = backLength + drop;
        Shape front = block.frontArmhole(new Shape(-reach, -length)
                        .line("wrap", 0, -length)
                        .curve("waist", 0.5 * waist, -length, 0.7 * waist, -length + drop / 2, waist, -backLength)
                        .line("side", block.chest(), -block.depth()))
                .line("shoulder", block.neck(), 0)
                .curve("neck", 0.8 * block.neck(), -0.4 * length, -0.2 * reach, -0.68 * length, -reach, TAB - length)
                .close("edge");
        Shape back = block.back(
                new Shape(0, -backLength).line("waist", waist, -backLength).line("side", block.chest(), -block.depth()),
                body.broad(2.5));
        double sweep = Math.max(1.7, (body.hips() + 6 - 4 * waist) / (0.75 * body.waistToHip())) / 4;
        double skirt = 0.55 * body.waistToFloor();
        Bow bow = new Bow(waist, sweep);
        Shape skirtBack = skirt(new Shape(0, -skirt), bow, skirt);
        Shape skirtFront = skirt(new Shape(bow.at(-reach, -skirt)).arc("hem-wrap", WRAP * sweep, 0, -skirt), bow, skirt)
                .arc("wrap", -WRAP * sweep, bow.at(-reach, 0))
                .close("edge");
        Point crossing = front.trace("neck")
                .at(front.trace("neck")
                        .crossings(new Trace(List.of(point(0, 0), point(0, -length))))
                        .get(0));
        Draft draft = new Draft("wrap-dress", "cotton-jersey")
                .cutPair("front", front, on(TORSO, 0, 0))
                .cut("back", back.asBack(), on(TORSO, 0, 180))
                .cutPair("skirt-front", skirtFront, on(HIPS, 0, 0))
                .cut("skirt-back", skirtBack.asBack(), on(HIPS, 0, 180))
                .markPair("front", Line.guide("centre", new Edge.Line(point(0, -length), crossing)))
                .markPair("skirt-front", Line.guide("centre", new Edge.Line(point(0, 0), point(0, -skirt))))
                .sewPair("front-*.side", "back.side-*")
                .sewPair("front-*.shoulder", "back.shoulder-*")
                .sewPair("front-*.wrap", "skirt-front-*.wrap")
                .sewPair("front-*.waist", "skirt-front-*.waist")
                .sewPair("back.waist-*", "skirt-back.waist-*")
                .sewPair("skirt-front-*.side", "skirt-back.side-*");
        new Sleeve(body.upperArm() + 7, body.tall(24), body.upperArm() + 3)
                .setInto(draft, front.length("armhole"), back.length("armhole"), "front-*.armhole", "back.armhole-*");
        Finishing finishing = new Finishing(draft);
        for (int way : new int[] {1, -1}) {
            Point at = point(way * (reach - BUTTON), 0.6 * TAB - length);
            finishing.button("front-right", at, "front-left", at, BUTTON);
        }
        finishing
                .lap("front-right.centre", "front-left.centre")
                .lap("skirt-front-right.centre", "skirt-front-left.centre")
                .hem("front-*.neck back.neck-*", 1.5)
                .hem("skirt-front-*.edge", 1.5)
                // Stay tape, without which the long slanting edge would gape.
                .elastic("front-*.neck", 0.96 * front.length("neck"), 15);
        return draft.finish();
    }

    /** From the centre of the hem to the centre of the waist. */
    private static Shape skirt(Shape start, Bow waist, double length) {
        return start.arc("hem", waist.sweep(), waist.at(waist.length(), -length))
                .line("side", waist.at(waist.length(), 0))
                .arc("waist", -waist.sweep(), 0, 0);
    }
}
