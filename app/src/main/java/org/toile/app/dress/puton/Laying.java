package org.toile.app.dress.puton;

import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.toile.app.dress.body.DressForm;
import org.toile.app.dress.mesh.Tables;
import org.toile.app.dress.model.Tube;
import org.toile.app.dress.model.Wardrobe;
import org.toile.sim.geometry.Vertices;

/** Lays one tube round one form. Depths are down the cloth, and distances down the form. */
final class Laying {
    /** A shorter tube is left to follow the cloth round it, m. */
    private static final double SHORTEST = 0.015;

    /** Up to this many times the limb's girth, a cuff is held firmly in its place. */
    private static final double SNUG = 1.1;

    /** A ring has to be under this share of a lower one to count as narrower. */
    private static final double NARROWER = 0.97;

    private static final double CUFF_WIDTH = 0.06;
    private static final double STRIDE = 0.005;

    /** The share of the way round over which the form's direction is taken. */
    private static final double NEARBY = 0.02;

    private final Tube tube;
    private final DressForm form;
    private final double standOff;
    private final Goals goals;
    private final Unrolling cloth;

    /** The tube's upper end, its cuff and its lower end. The cloth between them is spread evenly. */
    private final double[] depths;

    private final double[] distances = new double[3];
    private boolean snug;
    private double pulled;

    Laying(Wardrobe wardrobe, Tube tube, DressForm form, double standOff, Goals goals) {
        this.tube = tube;
        this.form = form;
        this.standOff = standOff;
        this.goals = goals;
        cloth = new Unrolling(wardrobe.shell(), tube, form.girth(0));
        cloth.face(wardrobe.layout().normals(), form.front, form.across);
        depths = new double[] {0, 0, tube.length()};
    }

    Laying from(double distance) {
        distances[0] = distances[1] = distance;
        return this;
    }

    /** Takes the narrowest ring to where the limb is thinnest within a pull, if it is tight, but not beyond a limit. */
    Laying withCuff(double pull, double limit) {
        double cuff = tube.length();
        for (double depth = cuff; depth > tube.length() / 2; depth -= STRIDE) {
            cuff = cloth.girth(depth) < NARROWER * cloth.girth(cuff) ? depth : cuff;
        }
        double natural = Math.min(distances[0] + cuff, limit);
        double best = natural;
        for (double at = natural;
                at < Math.min(natural + pull, limit) && cloth.girth(cuff) < form.girth(best);
                at += STRIDE) {
            best = form.girth(at) < form.girth(best) ? at : best;
        }
        pulled = best - natural;
        depths[1] = cuff;
        distances[1] = best;
        distances[0] = Math.max(Math.min(distances[0], best), best - SNUG * cuff);
        snug = cloth.girth(cuff) < SNUG * form.girth(best);
        return this;
    }

    /** How much further down the cuff is than its cloth would put it, m. */
    double pulled() {
        return pulled;
    }

    /** What would reach further is pushed up. */
    Laying upTo(double limit) {
        distances[2] = Math.max(distances[1], Math.min(distances[1] + depths[2] - depths[1], limit));
        return this;
    }

    /** Sets the goals, with a greatest stand-off for each distance. */
    void lay(DoubleUnaryOperator most) {
        if (tube.length() < SHORTEST) {
            return;
        }
        DressForm.Cover cover =
                form.cover(distance -> Math.min(surplus(distance), most.applyAsDouble(distance)), standOff);
        DressForm.Cover skin = form.cover(distance -> 0, standOff);
        for (int vertex : cloth.vertices) {
            double depth = tube.depth()[vertex];
            double distance = Tables.at(distances, Tables.placeOf(depths, depth));
            double share = cloth.share(vertex);
            Vector3d along = skin.point(distance, share + NEARBY).sub(skin.point(distance, share - NEARBY));
            Vector3d outward = Vertices.unit(new Vector3d(form.axis).cross(along));
            goals.lay(vertex, cover.point(distance, share), skin.point(distance, share), outward);
            if (snug
                    && Math.abs(depth - depths[1]) < CUFF_WIDTH
                    && cloth.girth(depth) < SNUG * cloth.girth(depths[1])) {
                goals.tighten(vertex);
            }
        }
    }

    /** How far off the form the cloth would stand as a smooth hoop, m. */
    private double surplus(double distance) {
        double depth = Tables.at(depths, Tables.placeOf(distances, distance));
        return (cloth.girth(depth) - form.girth(distance)) / (2 * Math.PI);
    }
}
