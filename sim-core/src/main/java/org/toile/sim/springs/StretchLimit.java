package org.toile.sim.springs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.ClothModel;

/**
 * Corrects the velocities of over-stretched cloth: along each edge, and along the warp and the weft of each triangle.
 * Few edges lie on a thread, so their springs alone would let a waistband stretch as the bias does. Only what is near
 * its limit is watched.
 */
final class StretchLimit {
    /** Cloth is over-stretched where the fabric would bear this tension, N/m, within these bounds on the strain. */
    private static final double TAUT = 20;

    private static final double LEAST_ON_EDGE = 0.05;
    private static final double LEAST_ON_THREAD = 0.02;
    private static final double MOST = 0.5;

    /** Beyond its limit, it is held up to this many times as stiffly as the fabric would hold it. */
    private static final double STIFFNESS = 10;

    /** What has been half way to its limit, or has pulled, is watched for so many beats, or it would come and go. */
    private static final int WATCH = 15;

    /** A weighted sum of three vertices, whose length is 1 at rest. The stiffness is in N m. */
    private static final class Fibre {
        final int[] vertices;
        final double[] weights;
        final double limit;
        final double stiffness;
        int beatsLeft;

        /** Its number among the restraints, while it is watched. */
        int restraint;

        Fibre(int[] vertices, double[] weights, double modulus, double area, double leastLimit) {
            this.vertices = vertices;
            this.weights = weights;
            limit = Scalars.clamp(TAUT / modulus, leastLimit, MOST);
            stiffness = STIFFNESS * modulus * area;
        }

        void watch(double[] x) {
            double dx = 0, dy = 0, dz = 0, near = 1 + limit / 2;
            for (int k = 0; k < vertices.length; k++) {
                dx += weights[k] * x[3 * vertices[k]];
                dy += weights[k] * x[3 * vertices[k] + 1];
                dz += weights[k] * x[3 * vertices[k] + 2];
            }
            beatsLeft = dx * dx + dy * dy + dz * dz > near * near ? WATCH : Math.max(0, beatsLeft - 1);
        }
    }

    private final List<Fibre> fibres = new ArrayList<>();

    /** Live cloth is so soft that too many threads would have to be watched, and has its edges alone limited. */
    StretchLimit(ClothModel cloth, EdgeSprings edges, boolean live) {
        for (int edge = 0; edge < edges.count; edge++) {
            double[] weights = {1 / edges.length[edge], -1 / edges.length[edge]};
            fibres.add(new Fibre(
                    Arrays.copyOfRange(edges.ends, 2 * edge, 2 * edge + 2),
                    weights,
                    edges.modulus[edge],
                    edges.area[edge],
                    LEAST_ON_EDGE));
        }
        for (int t = 0; t < cloth.triangleCount && !live; t++) {
            int[] corners = Arrays.copyOfRange(cloth.topology.triangles, 3 * t, 3 * t + 3);
            for (int thread = 0, at = 6 * t; thread < 2; thread++, at++) {
                double[] weights = {cloth.shape[at], cloth.shape[at + 2], cloth.shape[at + 4]};
                fibres.add(new Fibre(
                        corners, weights, cloth.elastic[4 * t + 1 + thread], cloth.elastic[4 * t], LEAST_ON_THREAD));
            }
        }
    }

    /** For the beat that begins at these positions. */
    void addTo(Restraints restraints, double[] x) {
        for (Fibre fibre : fibres) {
            fibre.watch(x);
            if (fibre.beatsLeft > 0) {
                fibre.restraint = restraints.count;
                restraints.add(Restraints.Kind.CORD, 1 + fibre.limit, fibre.stiffness);
                for (int k = 0; k < fibre.vertices.length; k++) {
                    restraints.weigh(fibre.vertices[k], fibre.weights[k]);
                }
            }
        }
    }

    /** Follows the beat. */
    void keepWatching(Borne borne) {
        double[] pulls = borne.tensions();
        for (Fibre fibre : fibres) {
            int at = 3 * fibre.restraint;
            if (fibre.beatsLeft > 0 && Scalars.length(pulls[at], pulls[at + 1], pulls[at + 2]) > 0) {
                fibre.beatsLeft = WATCH;
            }
        }
    }
}
