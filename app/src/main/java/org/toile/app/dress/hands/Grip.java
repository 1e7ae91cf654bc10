package org.toile.app.dress.hands;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.toile.sim.Backend;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/**
 * What the hands do to the cloth in one step. Each adds to it.
 *
 * @param step counted from 0
 * @param positions as the step begins; read-only
 * @param loads outside forces, N
 * @param tangled which vertices may pass through cloth or the body, as {@link Backend#setTangled} takes it
 */
public record Grip(int step, double[] positions, List<Tie> ties, double[] loads, byte[] tangled) {
    public static Grip empty(int step, double[] positions) {
        return new Grip(
                step, positions, new ArrayList<>(), new double[positions.length], new byte[positions.length / 3]);
    }

    public Vector3d at(int vertex) {
        return Vertices.get(positions, vertex);
    }
}
