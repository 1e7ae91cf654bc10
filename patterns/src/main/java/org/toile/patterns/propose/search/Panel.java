package org.toile.patterns.propose.search;

import org.jspecify.annotations.Nullable;
import org.toile.patterns.Point;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Pose;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Pieces;

/** One piece of a part of the garment. Two panels are never equal, however alike. */
public final class Panel {
    public final Cut cut;

    /** Null for a gusset or a godet, which is set into other panels. */
    public final @Nullable Reading reading;

    /** Its cut is turned by this, in radians, and then mirrored or not. */
    public final double turn;

    public final boolean mirrored;

    /** 1 on the wearer's left, -1 on the right, and 0 on both or round a limb. */
    public final int side;

    /** A point of it as it is posed, which is {@code down} from the top of its part and {@code around} that. */
    public final Point anchor;

    public final double down;
    public final double around;

    private Panel(
            Cut cut,
            @Nullable Reading reading,
            double turn,
            boolean mirrored,
            int side,
            Point anchor,
            double down,
            double around) {
        this.cut = cut;
        this.reading = reading;
        this.turn = turn;
        this.mirrored = mirrored;
        this.side = side;
        this.anchor = anchor;
        this.down = down;
        this.around = around;
    }

    /** One of a reading's pieces, with the anchor given on its figure. */
    static Panel of(Reading reading, Pose pose, boolean flipped, int side, Point anchor, double down, double around) {
        Point own = anchor.minus(pose.shift()).turned(reading.tilt());
        double turn = pose.turn() + (pose.mirrored() ? -1 : 1) * reading.tilt();
        return new Panel(
                pose.cut(),
                reading,
                turn,
                pose.mirrored() != flipped,
                side,
                flipped ? own.mirrored() : own,
                down,
                around);
    }

    /** A triangle that hangs from the corner at a station. */
    public static Panel hanging(Cut cut, double apex, boolean mirrored, double down, double around) {
        Point top = cut.contour.at(apex), foot = cut.contour.at(apex + cut.contour.length / 2);
        double turn = Math.PI / 2 - Pieces.angle(top.minus(foot));
        Point anchor = mirrored ? top.turned(turn).mirrored() : top.turned(turn);
        return new Panel(cut, null, turn, mirrored, (int) Math.rint(Math.sin(around)), anchor, down, around);
    }

    public boolean is(Form form) {
        return reading != null && reading.form() == form;
    }

    /** A point of its cut, as it is posed. */
    public Point posed(Point point) {
        return mirrored ? point.turned(turn).mirrored() : point.turned(turn);
    }
}
