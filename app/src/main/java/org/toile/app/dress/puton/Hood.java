package org.toile.app.dress.puton;

import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Wardrobe;
import org.toile.avatars.Joint;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/** Throws a hood back, since it may be too small for the head: each half passes on its own side of the neck. */
record Hood(Wardrobe wardrobe, GarmentModel garment, Body body) implements Hand {
    /** The hood is bent through a right angle within this height, m. */
    private static final double BEND = 0.15;

    /** And flattened to this share of its size, so that it passes under the back of the head. */
    private static final double FLATTENED = 0.13;

    /** Each half keeps this far to its side, if it is laid out so far, m. */
    private static final double OWN_SIDE = 0.06;

    /** It passes the neck at this distance, and no higher than this above its base, m. */
    private static final double NECK_ROOM = 0.02;

    private static final double JAW = 0.045;

    /** Hair may make the neck this deep, m. */
    private static final double NECK_SEARCH = 0.2;

    private static final Vector3dc BACKWARD = new Vector3d(0, -0.8, -1);

    /** Pa. */
    private static final double PULL = 2.5;

    private static final double STIFFNESS = 1;

    /** Bends it back in a shape that stands as the layout does. */
    void bend(double[] shape) {
        if (garment.hood().length == 0) {
            return;
        }
        double base = Arrays.stream(garment.hood())
                .mapToDouble(v -> shape[3 * v + 1])
                .min()
                .orElseThrow();
        double back = Arrays.stream(garment.hood())
                .mapToDouble(v -> shape[3 * v + 2])
                .min()
                .orElseThrow();
        double bend = BEND * body.wearer.scale();
        for (int vertex : garment.hood()) {
            double height = shape[3 * vertex + 1] - base;
            double depth = shape[3 * vertex + 2] - back;
            double bent = Math.min(1, height / bend);
            shape[3 * vertex + 1] = base + FLATTENED * (Math.min(height, bend) + bent * depth);
            shape[3 * vertex + 2] =
                    back + depth * (1 - bent * (1 - FLATTENED)) - height * bent / 2 - Math.max(0, height - bend) / 2;
        }
    }

    /** Once the garment is on the body, moves each half out sideways to clear the neck. */
    void part(double[] x, double standOff) {
        Vector3dc neck = Joint.NECK_BASE.on(body.wearer.spineLimb());
        double reach = NECK_SEARCH * body.wearer.scale();
        double behind = body.skinAlong(neck, new Vector3d(0, 0, -1), reach) + standOff;
        Vector3d under = new Vector3d(neck).add(0, JAW / 2 * body.wearer.scale(), 0);
        double radius =
                body.skinAlong(under, new Vector3d(1, 0, 0), reach / 2) + standOff + NECK_ROOM * body.wearer.scale();
        for (int vertex : garment.hood()) {
            double ahead = x[3 * vertex + 2] - neck.z();
            double share = ahead / (ahead > 0 ? radius : Math.max(radius, behind));
            double least = radius * Math.sqrt(Math.max(0, 1 - share * share));
            x[3 * vertex] = neck.x() + side(vertex) * Math.hypot(least, x[3 * vertex] - neck.x());
        }
    }

    private int side(int vertex) {
        return wardrobe.layout().x(vertex) > garment.middle() ? 1 : -1;
    }

    private double jaw() {
        return body.wearer.marks().neckBase() + JAW * body.wearer.scale();
    }

    @Override
    public void hold(Grip grip) {
        double area = Math.pow(wardrobe.outfit().edge, 2);
        for (int vertex : garment.hood()) {
            double out = Math.min(
                    OWN_SIDE * body.wearer.scale(), Math.abs(wardrobe.layout().x(vertex) - garment.middle()));
            Vector3d bound = new Vector3d(body.wearer.middle() + side(vertex) * out, jaw(), 0);
            grip.ties().add(Tie.plane(vertex, bound, new Vector3d(side(vertex), 0, 0), STIFFNESS));
            grip.ties().add(Tie.plane(vertex, bound, new Vector3d(0, -1, 0), STIFFNESS));
            Vertices.add(grip.loads(), vertex, PULL * area, BACKWARD);
        }
    }
}
