package org.toile.sim.geometry;

/**
 * Turns a pair of triangles into the vertex-face and edge-edge pairs that they represent, so that a search over
 * triangles meets each of those once. Features that share a vertex are left out.
 */
public abstract class FeaturePairs implements BoxTree.PairVisitor {
    private final int[] p;
    private final int[] q;
    private final byte[] ownedP;
    private final byte[] ownedQ;

    /** Takes the triangles of the first and the second mesh, each with its {@link Topology#owned}. */
    protected FeaturePairs(int[] first, byte[] firstOwned, int[] second, byte[] secondOwned) {
        p = first;
        q = second;
        ownedP = firstOwned;
        ownedQ = secondOwned;
    }

    /** Receives edges ab and cd if {@code edges}, else vertex a and face bcd. */
    protected abstract void pair(boolean edges, int a, int b, int c, int d);

    @Override
    public void visit(int s, int t) {
        vertices(p, s, ownedP[s], q[3 * t], q[3 * t + 1], q[3 * t + 2]);
        vertices(q, t, ownedQ[t], p[3 * s], p[3 * s + 1], p[3 * s + 2]);
        for (int bits = ownedP[s] >> 3; bits != 0; bits &= bits - 1) {
            int i = Integer.numberOfTrailingZeros(bits);
            int a = p[3 * s + i], b = p[3 * s + (i == 2 ? 0 : i + 1)];
            for (int others = ownedQ[t] >> 3; others != 0; others &= others - 1) {
                int j = Integer.numberOfTrailingZeros(others);
                int c = q[3 * t + j], d = q[3 * t + (j == 2 ? 0 : j + 1)];
                if (a != c && a != d && b != c && b != d) {
                    pair(true, a, b, c, d);
                }
            }
        }
    }

    private void vertices(int[] triangles, int owner, int owned, int b, int c, int d) {
        for (int bits = owned & 7; bits != 0; bits &= bits - 1) {
            int a = triangles[3 * owner + Integer.numberOfTrailingZeros(bits)];
            if (a != b && a != c && a != d) {
                pair(false, a, b, c, d);
            }
        }
    }
}
