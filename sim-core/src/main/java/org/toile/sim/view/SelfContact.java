package org.toile.sim.view;

import java.util.Arrays;
import org.toile.sim.geometry.ContinuousTest;
import org.toile.sim.geometry.FeaturePairs;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Tubes;

/** Continuous self-collision detection on its own: one whole query on one thread, with no pairs kept from the last. */
public final class SelfContact {
    /** Passing closer than this may count as touching, m. */
    public static final double GAP = 1e-9;

    /**
     * The answer to a query.
     *
     * @param time of the first contact, from 0 to 1, or infinity if there is none
     * @param tests how many vertex-face and edge-edge pairs were tested
     */
    public record Result(double time, long tests) {}

    final ViewCulling culling;

    private final Topology topology;
    private final Tubes tubes;
    private final boolean[] all;
    private final byte[] untangled;

    public SelfContact(TriangleMesh mesh, Views views) {
        this(mesh, views, false);
    }

    /** With normal cones as well, if asked. */
    public SelfContact(TriangleMesh mesh, Views views, boolean cones) {
        topology = new Topology(mesh.triangles(), mesh.vertexCount());
        tubes = Tubes.at(mesh.positions());
        culling = new ViewCulling(topology, tubes, views, cones);
        all = new boolean[mesh.vertexCount()];
        Arrays.fill(all, true);
        untangled = new byte[all.length];
    }

    /** The vertices go in straight lines from {@code start}, where the cloth must not cross itself. */
    public Result first(double[] start, double[] end) {
        System.arraycopy(start, 0, tubes.from(), 0, start.length);
        System.arraycopy(end, 0, tubes.to(), 0, end.length);
        culling.update(all, untangled, Loop.SERIAL);
        Earliest earliest = new Earliest();
        for (int cluster = 0; cluster < culling.tree.clusterCount(); cluster++) {
            culling.tree.searchSelf(cluster, GAP, earliest);
        }
        return new Result(earliest.time, earliest.tests);
    }

    private final class Earliest extends FeaturePairs {
        private final ContinuousTest test = new ContinuousTest();
        private final int[] vertices = new int[4];
        private double time = Double.POSITIVE_INFINITY;
        private long tests;

        Earliest() {
            super(topology.triangles, topology.owned, topology.triangles, topology.owned);
        }

        @Override
        protected void pair(boolean edges, int a, int b, int c, int d) {
            vertices[0] = a;
            vertices[1] = b;
            vertices[2] = c;
            vertices[3] = d;
            tests++;
            double hit = test.firstHit(tubes.from(), tubes.to(), edges, vertices, 0, GAP);
            if (hit != ContinuousTest.MISS) {
                time = Math.min(time, hit);
            }
        }
    }
}
