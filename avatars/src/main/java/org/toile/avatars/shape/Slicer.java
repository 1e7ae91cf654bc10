package org.toile.avatars.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.mesh.HalfEdges;
import org.toile.avatars.mesh.IndexTable;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Cuts a closed mesh with parallel planes. Outlines follow the mesh's edges rather than its volume, so thighs or arms
 * that sink into each other still come out apart. Safe to share between threads.
 */
final class Slicer {
    private static final int MAX_SECTIONS = 32;

    private final TriangleMesh mesh;
    private final Vector3dc normal;
    private final Vector3dc axisU;
    private final Vector3dc axisV;
    private final double[] levels;
    private final double[] bottoms;
    private final double[] tops;
    private int[] shells = {};
    final double lowest;
    final double highest;

    /** Planes across a unit normal. Across +Y, u is x and v is z. */
    Slicer(TriangleMesh mesh, Vector3dc normal) {
        this.mesh = mesh;
        this.normal = normal;
        axisU = normal.cross(Math.abs(normal.z()) < 0.9 ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0), new Vector3d())
                .normalize();
        axisV = axisU.cross(normal, new Vector3d());
        levels = new double[mesh.vertexCount()];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < levels.length; vertex++) {
            levels[vertex] = along(normal, vertex);
            low = Math.min(low, levels[vertex]);
            high = Math.max(high, levels[vertex]);
        }
        lowest = low;
        highest = high;
        bottoms = new double[mesh.triangleCount()];
        tops = new double[bottoms.length];
        for (int triangle = 0; triangle < tops.length; triangle++) {
            bound(triangle);
        }
    }

    static Slicer horizontal(TriangleMesh mesh) {
        return new Slicer(mesh, new Vector3d(0, 1, 0));
    }

    private void bound(int triangle) {
        double a = levels[mesh.triangles()[3 * triangle]];
        double b = levels[mesh.triangles()[3 * triangle + 1]];
        double c = levels[mesh.triangles()[3 * triangle + 2]];
        bottoms[triangle] = Math.min(a, Math.min(b, c));
        tops[triangle] = Math.max(a, Math.max(b, c));
    }

    double span() {
        return highest - lowest;
    }

    /** The level that lies this share of the way from the mesh's lowest point to its highest. */
    double level(double share) {
        return lowest + share * span();
    }

    Vector3d point(double level, double u, double v) {
        return new Vector3d(normal).mul(level).fma(u, axisU).fma(v, axisV);
    }

    Vector3d middle(double level, Section section) {
        double[] middle = section.middle();
        return point(level, middle[0], middle[1]);
    }

    /** The unit direction in which some outlines are longest, by their second moments. Each counts alike. */
    Vector3d longWay(List<Section> sections) {
        double cos = 0;
        double sin = 0;
        for (Section section : sections) {
            double[] elongation = section.elongation();
            cos += elongation[0];
            sin += elongation[1];
        }
        double angle = Math.atan2(sin, cos) / 2;
        return point(0, Math.cos(angle), Math.sin(angle));
    }

    /** An outline's size along a unit direction in its plane. */
    double extent(Section section, Vector3dc way) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        section.forEachPoint((u, v) -> range.accept(u * axisU.dot(way) + v * axisV.dot(way)));
        return range.getMax() - range.getMin();
    }

    /** The outlines at a level, largest first.  */
    List<Section> cut(double level) {
        List<Section> outlines = outlines(level, crossed(level));
        outlines.sort((a, b) -> Double.compare(b.area, a.area));
        List<Section> sections = new ArrayList<>();
        for (Section outline : outlines.subList(0, Math.min(outlines.size(), MAX_SECTIONS))) {
            int host = 0;
            while (host < sections.size() && !isPartOf(outline, sections.get(host))) {
                host++;
            }
            if (host == sections.size()) {
                sections.add(outline);
            } else {
                sections.set(host, sections.get(host).joinedWith(outline));
            }
        }
        return sections;
    }

    /** An outline belongs to a larger one that holds its centre, or that it overlaps as a separate shell of the body. */
    private boolean isPartOf(Section outline, Section larger) {
        return larger.contains(outline.u, outline.v)
                || (larger.overlaps(outline) && shells()[outline.vertex] != shells()[larger.vertex]);
    }

    private int[] crossed(double level) {
        int[] found = new int[512];
        int count = 0;
        for (int triangle = 0; triangle < tops.length; triangle++) {
            if (bottoms[triangle] < level && tops[triangle] >= level) {
                if (count == found.length) {
                    found = Arrays.copyOf(found, 2 * count);
                }
                found[count++] = triangle;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Each crossed triangle gives a segment from the side that rises through the plane to the side that falls. */
    private List<Section> outlines(double level, int[] crossed) {
        int[] triangles = mesh.triangles();
        double[] segments = new double[4 * crossed.length];
        DisjointSets loops = new DisjointSets(crossed.length);
        IndexTable segmentOnEdge = new IndexTable(crossed.length);
        for (int i = 0; i < crossed.length; i++) {

            for (int side = 3 * crossed[i]; side < 3 * crossed[i] + 3; side++) {
                int a = triangles[side];
                int b = triangles[HalfEdges.next(side)];
                if ((levels[a] < level) != (levels[b] < level)) {
                    crossing(a, b, level, segments, 4 * i + (levels[a] < level ? 0 : 2));
                    int neighbour = segmentOnEdge.put(HalfEdges.key(a, b), i);
                    if (neighbour != IndexTable.ABSENT) {
                        loops.join(neighbour, i);
                    }
                }
            }
        }
        int[] sizes = new int[crossed.length];
        for (int i = 0; i < crossed.length; i++) {
            sizes[loops.find(i)] += 4;
        }
        List<Section> outlines = new ArrayList<>();
        double[][] parts = new double[crossed.length][];
        for (int i = 0; i < crossed.length; i++) {
            int root = loops.find(i);
            if (parts[root] == null) {
                parts[root] = new double[sizes[root]];
            }
            sizes[root] -= 4;
            System.arraycopy(segments, 4 * i, parts[root], sizes[root], 4);
            if (sizes[root] == 0) {
                outlines.add(new Section(parts[root], triangles[3 * crossed[i]]));
            }
        }
        return outlines;
    }

    private void crossing(int a, int b, double level, double[] out, int at) {
        double t = (level - levels[a]) / (levels[b] - levels[a]);
        out[at] = (1 - t) * along(axisU, a) + t * along(axisU, b);
        out[at + 1] = (1 - t) * along(axisV, a) + t * along(axisV, b);
    }

    private double along(Vector3dc axis, int vertex) {
        double[] p = mesh.positions();
        return axis.dot(p[3 * vertex], p[3 * vertex + 1], p[3 * vertex + 2]);
    }

    /** Which connected piece of the mesh each vertex is in. */
    private synchronized int[] shells() {
        if (shells.length == 0) {
            int[] triangles = mesh.triangles();
            DisjointSets pieces = new DisjointSets(levels.length);
            for (int side = 0; side < triangles.length; side++) {
                pieces.join(triangles[side], triangles[HalfEdges.next(side)]);
            }
            shells = new int[levels.length];
            Arrays.setAll(shells, pieces::find);
        }
        return shells;
    }
}
