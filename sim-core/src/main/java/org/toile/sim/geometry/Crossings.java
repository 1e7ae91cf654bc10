package org.toile.sim.geometry;

/** Finds edges that pass through triangles, by an exhaustive search that shares no state with the solver. */
public final class Crossings {
    private Crossings() {}

    /** Triples of an edge's two vertices and a triangle that it pierces without sharing a vertex. */
    public static int[] within(TriangleMesh mesh) {
        IndexedMesh indexed = new IndexedMesh(mesh);
        return triples(indexed, find(indexed, indexed));
    }

    /** Triples of the two vertices of an edge of the first mesh, and a triangle of the second that it pierces. */
    public static int[] between(TriangleMesh edgesOf, TriangleMesh facesOf) {
        IndexedMesh indexed = new IndexedMesh(edgesOf);
        return triples(indexed, find(indexed, new IndexedMesh(facesOf)));
    }

    /** Pairs of an edge of the first mesh and a triangle of the second, which may be the same mesh. */
    public static IntList find(IndexedMesh edgesOf, IndexedMesh facesOf) {
        IntList found = new IntList();
        edgesOf.tree().search(facesOf.tree(), (a, b) -> {
            test(edgesOf, a, facesOf, b, found);
            if (edgesOf.equals(facesOf)) {
                test(edgesOf, b, facesOf, a, found);
            }
        });
        return found;
    }

    private static int[] triples(IndexedMesh mesh, IntList pairs) {
        int[] triples = new int[pairs.size() / 2 * 3];
        for (int i = 0; i < pairs.size() / 2; i++) {
            triples[3 * i] = mesh.topology().from(pairs.get(2 * i));
            triples[3 * i + 1] = mesh.topology().to(pairs.get(2 * i));
            triples[3 * i + 2] = pairs.get(2 * i + 1);
        }
        return triples;
    }

    private static void test(IndexedMesh edgesOf, int owner, IndexedMesh facesOf, int face, IntList found) {
        Topology topology = edgesOf.topology();
        int[] corners = facesOf.topology().triangles;
        int a = corners[3 * face];
        int b = corners[3 * face + 1];
        int c = corners[3 * face + 2];
        boolean same = topology == facesOf.topology();
        for (int k = 0; k < 3; k++) {
            if ((topology.owned[owner] & (8 << k)) == 0) {
                continue;
            }
            int p = topology.triangles[3 * owner + k];
            int q = topology.triangles[3 * owner + (k + 1) % 3];
            boolean touching = same && (p == a || p == b || p == c || q == a || q == b || q == c);
            if (!touching && pierces(edgesOf.positions(), 3 * p, 3 * q, facesOf.positions(), 3 * a, 3 * b, 3 * c)) {
                found.add(topology.edgeOfSide[3 * owner + k]);
                found.add(face);
            }
        }
    }

    /** Whether segment pq of {@code e} passes through triangle abc of {@code f}; the arguments are array offsets. */
    public static boolean pierces(double[] e, int p, int q, double[] f, int a, int b, int c) {
        double ax = f[a] - e[p], ay = f[a + 1] - e[p + 1], az = f[a + 2] - e[p + 2];
        double ux = f[b] - f[a], uy = f[b + 1] - f[a + 1], uz = f[b + 2] - f[a + 2];
        double vx = f[c] - f[a], vy = f[c + 1] - f[a + 1], vz = f[c + 2] - f[a + 2];
        double dx = e[q] - e[p], dy = e[q + 1] - e[p + 1], dz = e[q + 2] - e[p + 2];
        double nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
        double startHeight = -(ax * nx + ay * ny + az * nz);
        double rise = dx * nx + dy * ny + dz * nz;
        double endHeight = startHeight + rise;
        // Ends within a picometre of the plane are in it: coplanar neighbours must not cross by rounding.
        double flat = 1e-24 * (nx * nx + ny * ny + nz * nz);
        if (startHeight * endHeight >= 0 || startHeight * startHeight <= flat || endHeight * endHeight <= flat) {
            return false;
        }
        double mx = dy * az - dz * ay, my = dz * ax - dx * az, mz = dx * ay - dy * ax;
        double s = -(mx * vx + my * vy + mz * vz) / rise;
        double t = (mx * ux + my * uy + mz * uz) / rise;
        return s >= 0 && t >= 0 && s + t <= 1;
    }
}
