package org.toile.app.trim;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.toile.app.trim.Trim.Kind;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Point;

/** Puts buttons and their holes on a garment. */
record Buttons(Ground ground, Tray tray) {
    /** A button's height, as a share of its diameter. */
    private static final double HEIGHT = 0.2;

    /** At how many points round a button the cloth is felt for. */
    private static final int FEELERS = 6;

    /** The width of each of a buttonhole's two rows of stitches, and the slit between them, m. */
    private static final double BEAD = 0.0011;

    private static final double SLIT = 0.0004;

    /** A bead follows the cloth in steps of this length, m. */
    private static final double STEP = 0.004;

    void add(Button button) {
        addHole(button.hole().piece(), Buttonhole.of(ground.pattern, button));
        Spot spot = button.fastened() ? button.hole() : button.button();
        int other = ground.draped((button.fastened() ? button.button() : button.hole()).piece());
        ground.foot(spot.piece(), spot.point(), grain(spot), Double.POSITIVE_INFINITY)
                .map(foot -> ground.outward(spot.piece(), foot))
                .map(foot -> ground.through(levelled(foot, spot, button.diameter() / 2), piece -> piece != other))
                .ifPresent(foot -> tray.add(Kind.BUTTON, spot.piece(), shape(foot, button.diameter())));
    }

    /** A button rests on the cloth under its rim, and not on the one triangle at its middle. */
    private Foot levelled(Foot middle, Spot spot, double radius) {
        Vector3d up = new Vector3d(middle.up());
        for (Point out : feelers(radius)) {
            ground.foot(spot.piece(), spot.point().plus(out), grain(spot), 0)
                    .filter(rim -> Math.abs(rim.up().dot(middle.up())) > 0.7)
                    .ifPresent(rim -> up.fma(Math.signum(rim.up().dot(middle.up())), rim.up()));
        }
        return middle.on(middle.piece(), middle.at(), up.normalize(), middle.skin());
    }

    /** Cloth does not feel a button, so one that is covered is flattened to stay hidden. */
    private Solid shape(Foot foot, double diameter) {
        double height = ground.headroom(foot, HEIGHT * diameter);
        if (height < HEIGHT * diameter) {
            for (Point out : feelers(diameter / 2)) {
                height = ground.headroom(foot.moved(out.x(), out.y(), 0), height);
            }
        }
        return new ButtonShape(foot, diameter / 2, height).solid();
    }

    private static List<Point> feelers(double radius) {
        List<Point> ring = new ArrayList<>();
        for (int i = 0; i < FEELERS; i++) {
            ring.add(ButtonShape.polar(radius, 2 * Math.PI * i / FEELERS));
        }
        return ring;
    }

    private void addHole(int piece, Buttonhole hole) {
        Point way = hole.to().minus(hole.from()).unit();
        Needle needle = new Needle(ground, BEAD, 0, true);
        Solid solid = new Solid();
        int steps = (int) Math.ceil(hole.from().distance(hole.to()) / STEP);
        for (int side = -1; side <= 1; side += 2) {
            Point aside = way.left().times(side * (BEAD + SLIT) / 2);
            Point from = hole.from().plus(aside), to = hole.to().plus(aside);
            for (int i = 0; i < steps; i++) {
                needle.sew(piece, from.towards(to, (double) i / steps), from.towards(to, (i + 1.0) / steps), solid);
            }
            // The bar tack that closes one end.
            Point end = (side < 0 ? hole.from() : hole.to()).plus(way.times(side * BEAD / 2));
            Point across = way.left().times(BEAD + SLIT / 2);
            needle.sew(piece, end.minus(across), end.plus(across), solid);
        }
        tray.add(Kind.BUTTONHOLE, piece, solid);
    }

    private Point grain(Spot spot) {
        return ground.pattern.pieces().get(spot.piece()).grain();
    }
}
