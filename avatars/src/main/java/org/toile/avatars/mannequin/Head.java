package org.toile.avatars.mannequin;

import org.toile.avatars.Measure;

/** A featureless head on a neck that leans a little forward. */
final class Head {
    private static final double NECK_LEAN = 0.2;
    /** From the crown, on the standard head. */
    private static final double CHIN = 21;

    private final Proportions body;
    private final double size;
    private final double neckSize;
    private final Loft skull;
    private final Loft neck;

    Head(Proportions body) {
        this.body = body;
        size = Math.min((body.crown - body.neckBase) / 23, body.pick(1, 1.02) * Math.pow(body.scale, 0.4));
        neckSize = body.size(Measure.NECK);
        double jaw = body.pick(1, 1.08);
        skull = new Loft.Sections()
                .add(-CHIN, 0, 5.9, 3.5 * jaw, 3.6)
                .add(-17.5, 0, 4.2, 5.3 * jaw, 5.7)
                .add(-13, 0, 2.1, 6.7, 8.2)
                .add(-8.5, 0, 0.8, 7.3, 9.3)
                .add(0, 0, 0.1, 7, 8.6)
                .loft(0.02, 4.6, 9.5);
        double top = body.crown - 9 * size;
        neck = new Loft.Sections()
                .add(body.neckBase - 12 * body.scale, 0, 0, 6.4 * neckSize, 5.4 * neckSize)
                .add(body.neckBase - 3 * body.scale, 0, 0, 5.7 * neckSize, 5.5 * neckSize)
                .add(neckLevel(), 0, 0, 5.2 * neckSize, 5.4 * neckSize)
                .add(top, 0, 0, 4.6 * neckSize, 5.3 * neckSize)
                .loft(0, 4 * body.scale, 5 * size);
    }

    /** Where the neck's girth is taken: at its narrowest, just under the chin. */
    double neckLevel() {
        return Math.min(body.crown - (CHIN + 0.1) * size, body.neckBase + 3.5 * size);
    }

    double neckZ(double y) {
        return -1.7 * body.scale + NECK_LEAN * (y - body.neckBase);
    }

    double neck(double x, double y, double z) {
        return neck.distance(y, x, z - neckZ(y));
    }

    double skull(double x, double y, double z) {
        return size * skull.distance((y - body.crown) / size, x / size, z / size);
    }
}
