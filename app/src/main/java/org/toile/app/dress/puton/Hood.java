package org.toile.app.dress.puton;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Wardrobe;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/** Throws a hood back, since it may be too small for the head: each half passes on its own side of the neck. */
record Hood(Wardrobe wardrobe, GarmentModel garment, Wearer wearer) implements Hand {
    /** The hood is bent through a right angle within this height, m. */
    private static final double BEND = 0.15;

    /** Each half keeps this far to its side, if it is laid out so far, m. */
    private static final double NECK = 0.06;

    /** Backward, Pa. */
    private static final double PULL = 2.5;

    private static final double STIFFNESS = 1;

    /** Bends it back in a shape that stands as the layout does. */
    void bend(double[] shape) {
        if (garment.hood().length == 0) {
            return;
        }
        double base = Arrays.stream(garment.hood()).mapToDouble(v -> shape[3 * v + 1]).min().orElseThrow();
        double back = Arrays.stream(garment.hood()).mapToDouble(v -> shape[3 * v + 2]).min().orElseThrow();
        double radius = BEND * wearer.scale() / (Math.PI / 2);
        for (int vertex : garment.hood()) {
            double height = shape[3 * vertex + 1] - base;
            double angle = Math.min(Math.PI / 2, height / radius);
            double arm = radius / 2 + (shape[3 * vertex + 2] - back) * (1 - angle / Math.PI);
            shape[3 * vertex + 1] = base + arm * Math.sin(angle);
            shape[3 * vertex + 2] = back - radius / 2 + arm * Math.cos(angle) - (height - radius * angle);
        }
    }

    @Override
    public void hold(Grip grip) {
        double area = Math.pow(wardrobe.outfit().edge, 2);
        for (int vertex : garment.hood()) {
            double out = wardrobe.layout().x(vertex) - garment.middle();
            Vector3d bound = new Vector3d(
                    wearer.middle() + Math.signum(out) * Math.min(NECK, Math.abs(out)),
                    wearer.marks().neckBase(),
                    0);
            grip.ties().add(Tie.plane(vertex, bound, new Vector3d(out > 0 ? 1 : -1, 0, 0), STIFFNESS));
            grip.ties().add(Tie.plane(vertex, bound, new Vector3d(0, 1, 0), STIFFNESS));
            Vertices.add(grip.loads(), vertex, PULL * area, new Vector3d(0, -0.6, -1));
        }
    }
}
