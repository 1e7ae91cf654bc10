package org.toile.sim.view;

import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.ContinuousTest;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** Cloth round the Y axis that does not cross itself, in the shapes that try view-based culling hardest. */
public enum Folded {
    /** A tube whose flutes overhang each other. */
    FLUTED,
    /** A tube whose hem is rolled up nearly twice round, so that turns of it face the same way. */
    ROLLED_HEM,
    /** An open sheet wound one and a half times round. */
    WRAPPED,
    /** One tube in another. */
    LAYERED,
    /** A tube with a turned-up cuff that is wound against the rest. */
    PRESSED_FOLD,
    /** A closed surface with deep lobes. */
    CLOSED;

    public static final List<ViewLine> BONES = List.of(
            new ViewLine(new Vector3d(0, 0.3, 0), new Vector3d(0.01, 0.1, 0)),
            new ViewLine(new Vector3d(0.01, 0.1, 0), new Vector3d(0.03, -0.05, 0.02)));

    private static final int AROUND = 36;
    private static final int ALONG = 9;

    public Cloth cloth() {
        return switch (this) {
            case FLUTED ->
                tube(
                        48,
                        ALONG,
                        (u, v) -> around(
                                u - 0.035 * (1 - v) * Math.sin(16 * Math.PI * u),
                                0.1 + 0.04 * Math.sin(8 * Math.PI * u),
                                0.2 * v));
            case ROLLED_HEM ->
                tube(14, 28, (u, v) -> {
                    double turn = Math.max(0, 1 - 1.3 * v) * 3.6 * Math.PI, roll = 0.04 - 0.002 * turn;
                    return around(
                            u, 0.14 - roll * Math.cos(turn), 0.5 * Math.max(0, v - 1 / 1.3) - roll * Math.sin(turn));
                });
            case WRAPPED -> sheet(AROUND, ALONG, (u, v) -> around(1.5 * u, 0.08 + 0.015 * u, 0.2 * v));
            case LAYERED ->
                Shapes.join(List.of(
                        tube(20, ALONG, (u, v) -> around(u, 0.1, 0.2 * v)),
                        tube(20, ALONG, (u, v) -> around(u + 0.01, 0.11, 0.2 * v))));
            case PRESSED_FOLD -> {
                Cloth cloth = tube(
                        24,
                        12,
                        (u, v) -> around(u, 0.1 + 0.05 * Math.max(0, 1.0 / 3 - v), 0.3 * Math.abs(v - 1.0 / 3)));
                int[] corners = cloth.mesh().triangles();
                for (int at = 0; at < corners.length / 3; at += 3) {
                    int first = corners[at];
                    corners[at] = corners[at + 1];
                    corners[at + 1] = first;
                }
                yield cloth;
            }
            case CLOSED -> {
                TriangleMesh ball = Shapes.revolve(
                        t -> Math.sin(Math.PI * t) * (0.08 + 0.05 * Math.cos(6 * Math.PI * t)), t -> 0.06 * t, 24, 14);
                Cloth flat = sheet(14, 23, (u, v) -> new Vector3d(u, v, 0));
                yield new Cloth(ball, flat.rest(), flat.materials());
            }
        };
    }

    private static Vector3d around(double turns, double radius, double height) {
        return new Vector3d(0, height, radius).rotateY(2 * Math.PI * turns);
    }

    /** The placing takes numbers from 0 to 1. */
    private static Cloth sheet(int columns, int rows, Shapes.Placing placing) {
        return Shapes.sheet(0.6, 0.2, columns, rows, Fixtures.WOVEN, (u, v) -> placing.place(u / 0.6, v / 0.2));
    }

    /** A sheet whose last column of vertices is welded to its first. */
    private static Cloth tube(int columns, int rows, Shapes.Placing placing) {
        Cloth open = sheet(columns, rows, placing);
        double[] positions = new double[3 * columns * (rows + 1)];
        int[] triangles = open.mesh().triangles().clone();
        for (int corner = 0; corner < triangles.length; corner++) {
            int vertex = triangles[corner];
            triangles[corner] = vertex / (columns + 1) * columns + vertex % (columns + 1) % columns;
            System.arraycopy(open.mesh().positions(), 3 * vertex, positions, 3 * triangles[corner], 3);
        }
        return new Cloth(new TriangleMesh(positions, triangles), open.rest(), open.materials());
    }

    /** Pushes a patch of the cloth some way, by up to {@code most}. Nearby layers stay, since it spreads along edges. */
    public static double[] poke(Topology topology, double[] start, double most, Random random) {
        double[] share = new double[topology.vertexCount()];
        share[random.nextInt(share.length)] = 1;
        for (int ring = random.nextInt(4); ring > 0; ring--) {
            double[] before = share.clone();
            for (int side = 0; side < topology.triangles.length; side++) {
                int to = topology.triangles[Topology.next(side)];
                share[to] = Math.max(share[to], 0.7 * before[topology.triangles[side]]);
            }
        }
        Vector3d push = new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .normalize(most * random.nextDouble());
        double[] end = start.clone();
        for (int vertex = 0; vertex < share.length; vertex++) {
            Vertices.add(end, vertex, share[vertex], push);
        }
        return end;
    }

    /** The time of the first contact, or infinity, from every pair with a moving vertex; no tree is used. */
    public static double bruteForce(Topology topology, double[] start, double[] end) {
        ContinuousTest test = new ContinuousTest();
        int[] t = topology.triangles;
        boolean[] moves = new boolean[topology.vertexCount()];
        for (int i = 0; i < 3 * moves.length; i++) {
            moves[i / 3] |= start[i] != end[i];
        }
        double first = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < moves.length; vertex++) {
            for (int at = 0; at < t.length; at += 3) {
                if (moves[vertex] || moves[t[at]] || moves[t[at + 1]] || moves[t[at + 2]]) {
                    first = Math.min(first, hit(test, start, end, false, vertex, t[at], t[at + 1], t[at + 2]));
                }
            }
        }
        for (int e = 0; e < topology.edgeCount(); e++) {
            int a = topology.from(e), b = topology.to(e);
            for (int f = 0; (moves[a] || moves[b]) && f < topology.edgeCount(); f++) {
                first = Math.min(first, hit(test, start, end, true, a, b, topology.from(f), topology.to(f)));
            }
        }
        return first;
    }

    private static double hit(ContinuousTest test, double[] start, double[] end, boolean edges, int... v) {
        boolean joined = v[0] == v[1] || v[0] == v[2] || v[0] == v[3] || v[1] == v[2] || v[1] == v[3];
        double time = joined ? ContinuousTest.MISS : test.firstHit(start, end, edges, v, 0, SelfContact.GAP);
        return time == ContinuousTest.MISS ? Double.POSITIVE_INFINITY : time;
    }
}
