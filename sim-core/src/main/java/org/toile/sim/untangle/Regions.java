package org.toile.sim.untangle;

import java.util.Arrays;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;
import org.toile.sim.untangle.IntersectionPath.Crossing;

/** Finds the cloth that a path cuts off. A small region inside a trace is what has gone through the other sheet. */
final class Regions {
    private final Topology topology;
    private final int limit;
    private final boolean[] cut;
    /** The region of each vertex under the present path; numbers below {@code firstRegion} are stale. */
    private final int[] region;

    private final int[] queue;
    private int firstRegion = 1;
    private int[] sizes = new int[16];
    private int regionCount;

    Regions(Topology topology) {
        this.topology = topology;
        limit = topology.vertexCount();
        cut = new boolean[topology.edgeCount()];
        region = new int[limit];
        queue = new int[limit];
    }

    /** For each crossing of the path, the end of its edge that lies in a small cut-off region, or -1. */
    int[] wrongEnds(IntersectionPath path) {
        firstRegion += regionCount;
        regionCount = 0;
        // A region spans about as many vertices as its outline squared; searching on beyond that finds nothing.
        int most = (int) Math.min(
                limit / 3,
                12L + (long) path.crossings().size() * path.crossings().size() / 4);
        int blocked = newRegion(Integer.MAX_VALUE);
        path.loopVertices().forEach(vertex -> region[vertex] = blocked);
        path.crossings().forEach(crossing -> cut[crossing.edge()] ^= true);
        int[] wrong = new int[path.crossings().size()];
        for (int i = 0; i < wrong.length; i++) {
            Crossing crossing = path.crossings().get(i);
            int from = topology.from(crossing.edge());
            int to = topology.to(crossing.edge());
            int sizeFrom = size(from, most, blocked);
            int sizeTo = size(to, most, blocked);
            wrong[i] = !cut[crossing.edge()] || sizeFrom == sizeTo ? -1 : sizeFrom < sizeTo ? from : to;
        }
        path.crossings().forEach(crossing -> cut[crossing.edge()] = false);
        return wrong;
    }

    private int newRegion(int size) {
        if (regionCount == sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * regionCount);
        }
        sizes[regionCount] = size;
        return firstRegion + regionCount++;
    }

    /** The size of a vertex's region, or the greatest integer if it is more than {@code most}. */
    private int size(int seed, int most, int blocked) {
        if (region[seed] >= firstRegion) {
            return sizes[region[seed] - firstRegion];
        }
        int name = newRegion(Integer.MAX_VALUE);
        Incidence corners = topology.cornersOfVertex;
        region[seed] = name;
        queue[0] = seed;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            for (int i = 2 * corners.start()[queue[head]]; i < 2 * corners.start()[queue[head] + 1]; i++) {
                int corner = corners.places()[i / 2];
                int side = i % 2 == 0 ? corner : Topology.previous(corner);
                int other = topology.triangles[i % 2 == 0 ? Topology.next(corner) : side];
                if (cut[topology.edgeOfSide[side]] || region[other] == name || region[other] == blocked) {
                    continue;
                }
                // Any earlier region that can be reached was one whose search gave up.
                if (region[other] >= firstRegion || tail > most) {
                    return Integer.MAX_VALUE;
                }
                region[other] = name;
                queue[tail++] = other;
            }
        }
        sizes[name - firstRegion] = tail;
        return tail;
    }
}
