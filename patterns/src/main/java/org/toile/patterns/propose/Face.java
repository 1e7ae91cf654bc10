package org.toile.patterns.propose;

import org.toile.patterns.BodyPart;
import org.toile.patterns.Point;

/** A front or a back as it is seen from outside: {@code plus} is the half on the viewer's right. */
record Face(Half minus, Half plus) {
    /** Of a whole panel that is not mirrored. */
    static Face of(Panel panel) {
        return new Face(Half.opposite(panel), Half.of(panel));
    }

    /** The hem, from the viewer's left to right. */
    Run hem() {
        return minus.get(Side.HEM).reversed().then(plus.get(Side.HEM));
    }

    /** A waist or a neckline, from the viewer's left to right. */
    Run top(Side side) {
        return minus.get(side).then(plus.get(side).reversed());
    }

    /**
     * @param level the y in the fit that goes {@code down} metres from the part's origin
     * @param around where the middle of the face goes
     */
    void place(BodyPart part, double level, double down, double around) {
        place(part, level, down, around, Math.PI / 4);
    }

    /** The middles of two separate halves go {@code spread} radians to either side. */
    void place(BodyPart part, double level, double down, double around, double spread) {
        if (minus.panel().equals(plus.panel())) {
            plus.panel().place(part, new Point(plus.panel().fit.centre(), level), down, around);
            return;
        }
        for (Half half : new Half[] {minus, plus}) {
            // Twins are drawn at different places on the sheet, so heights are carried over by the top of the side.
            Fit fit = half.panel().fit;
            Point side = fit.end(fit.sides().get(1));
            double y =
                    level + side.y() - plus.panel().fit.end(fit.sides().get(1)).y();
            Point anchor = new Point((fit.start(Side.CENTRE).x() + side.x()) / 2, y);
            half.panel().place(part, anchor, down, around + (half.equals(plus) ? 1 : -1) * spread);
        }
    }
}
