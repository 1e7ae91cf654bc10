package org.toile.app.dress.make;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.surface.FlatPieces.Place;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Topology;

/**
 * Holds vertices of one ply over points of another. Each stands off along the normal as the step begins, so the plies
 * never have to touch, and go on colliding like any other cloth.
 */
final class Stitches implements Hand {
    /** The offset is towards the right side of the cloth under the vertex, m. */
    private record Stitch(int vertex, Place onto, double offset, double stiffness) {}

    private final Topology topology;
    private final List<Stitch> stitches = new ArrayList<>();

    Stitches(Topology topology) {
        this.topology = topology;
    }

    /** A vertex that is part of the cloth under it is held already. */
    void add(int vertex, Place onto, double offset, double stiffness) {
        if (IntStream.range(0, 3).noneMatch(k -> topology.triangles[3 * onto.triangle() + k] == vertex)) {
            stitches.add(new Stitch(vertex, onto, offset, stiffness));
        }
    }

    @Override
    public void hold(Grip grip) {
        for (Stitch stitch : stitches) {
            int[] corners = topology.triangles;
            int first = 3 * stitch.onto.triangle();
            double[] weights = stitch.onto.weights();
            grip.ties()
                    .add(new Tie(
                            new int[] {stitch.vertex, corners[first], corners[first + 1], corners[first + 2]},
                            new double[] {1, -weights[0], -weights[1], -weights[2]},
                            Faces.normal(topology, grip.positions(), stitch.onto)
                                    .mul(stitch.offset),
                            null,
                            stitch.stiffness));
        }
    }
}
