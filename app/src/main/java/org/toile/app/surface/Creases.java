package org.toile.app.surface;

import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** The edges of a surface that are folded sharply, across which normals must not be smoothed. */
public final class Creases {
    public static final Creases NONE = new Creases(new int[0], new int[0], new int[0]);

    /** Both sides of each crease. */
    private final int[] sides;

    /** The surface's triangles, with a vertex for each fan between creases. The copies follow the old vertices. */
    private final int[] triangles;

    /** The old vertex that each copy stands for. */
    private final int[] originals;

    private Creases(int[] sides, int[] triangles, int[] originals) {
        this.sides = sides;
        this.triangles = triangles;
        this.originals = originals;
    }

    /** The edges that are bent by more than the angle, in radians, that is given for either of their sides. */
    public static Creases of(TriangleMesh surface, double[] leastOfSide) {
        int[] corners = surface.triangles();
        Topology topology = new Topology(corners, surface.vertexCount());
        IntList sides = new IntList();
        BitSet creased = new BitSet();
        DisjointSets fans = new DisjointSets(corners.length);
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            int one = topology.sidesOfEdge[2 * edge], other = topology.sidesOfEdge[2 * edge + 1];
            if (other < 0) {
                continue;
            }
            double least = Math.min(leastOfSide[one], leastOfSide[other]);
            if (least < Math.PI && normal(surface, one).dot(normal(surface, other)) < Math.cos(least)) {
                sides.add(one);
                sides.add(other);
                creased.set(topology.from(edge));
                creased.set(topology.to(edge));
            } else {
                boolean sameWay = corners[one] == corners[other];
                fans.join(one, sameWay ? other : Topology.next(other));
                fans.join(Topology.next(one), sameWay ? Topology.next(other) : other);
            }
        }
        return sides.size() == 0 ? NONE : parted(surface, sides.toArray(), creased, fans);
    }

    private static Creases parted(TriangleMesh surface, int[] sides, BitSet creased, DisjointSets fans) {
        int[] triangles = surface.triangles().clone(), vertexOfFan = new int[triangles.length];
        Arrays.fill(vertexOfFan, -1);
        BitSet used = new BitSet();
        IntList originals = new IntList();
        for (int corner = 0; corner < triangles.length; corner++) {
            int vertex = triangles[corner], fan = fans.find(corner);
            if (!creased.get(vertex)) {
                continue;
            }
            if (vertexOfFan[fan] < 0 && used.get(vertex)) {
                vertexOfFan[fan] = surface.vertexCount() + originals.size();
                originals.add(vertex);
            } else if (vertexOfFan[fan] < 0) {
                vertexOfFan[fan] = vertex;
                used.set(vertex);
            }
            triangles[corner] = vertexOfFan[fan];
        }
        return new Creases(sides, triangles, originals.toArray());
    }

    public boolean isEmpty() {
        return sides.length == 0;
    }

    /** For each crease, a corner at which it starts. */
    public int[] corners() {
        int[] corners = new int[sides.length / 2];
        Arrays.setAll(corners, crease -> sides[2 * crease]);
        return corners;
    }

    /** The same triangles in the same order, cut apart along the creases. */
    public TriangleMesh cut(TriangleMesh surface) {
        if (isEmpty()) {
            return surface;
        }
        double[] positions = Arrays.copyOf(surface.positions(), 3 * (surface.vertexCount() + originals.length));
        for (int copy = 0; copy < originals.length; copy++) {
            System.arraycopy(positions, 3 * originals[copy], positions, 3 * (surface.vertexCount() + copy), 3);
        }
        return new TriangleMesh(positions, triangles);
    }

    /**
     * One unit normal for each vertex of the uncut surface. On a crease it halves the angle, since weighting by area
     * would let the larger of two triangles that lie back to back decide it.
     */
    public double[] bisectors(TriangleMesh surface) {
        double[] normals = Normals.of(surface), sums = new double[normals.length];
        for (int i = 0; i < sides.length; i += 2) {
            Vector3d between = Vertices.unit(normal(surface, sides[i]).add(normal(surface, sides[i + 1])));
            Vertices.add(sums, surface.triangles()[sides[i]], 1, between);
            Vertices.add(sums, surface.triangles()[Topology.next(sides[i])], 1, between);
        }
        for (int vertex = 0; vertex < surface.vertexCount() && !isEmpty(); vertex++) {
            Vector3d sum = Vertices.unit(Vertices.get(sums, vertex));
            for (int axis = 0; axis < 3 && sum.lengthSquared() > 0; axis++) {
                normals[3 * vertex + axis] = sum.get(axis);
            }
        }
        return normals;
    }

    private static Vector3d normal(TriangleMesh surface, int side) {
        return Vertices.unit(Vertices.areaNormal(surface.positions(), surface.triangles(), side / 3));
    }
}
