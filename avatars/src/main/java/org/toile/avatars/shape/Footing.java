package org.toile.avatars.shape;

import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/**
 * Two like legs at the low end of a slicer, and what they carry.
 *
 * @param across from one leg to the other
 * @param between the point between them, at level 0
 */
record Footing(Slicer slicer, Vector3dc across, Vector3dc between) {
    /** Legs that are further out of line with the shoulders than this are in a stride. */
    private static final double STRIDE = Math.toRadians(8);

    /** The share of the height by which an upright trunk may be beside its legs. */
    private static final double PLUMB = 0.12;

    static @Nullable Footing find(Slicer slicer) {
        Footing found = null;
        int pairs = 0;
        for (double share : new double[] {0.1, 0.15, 0.2, 0.25, 0.3}) {
            List<Section> cut = slicer.cut(slicer.level(share));
            if (Form.isPair(cut)) {
                Section a = cut.get(0);
                Section b = cut.get(1);
                found = new Footing(
                        slicer,
                        slicer.point(0, a.u - b.u, a.v - b.v),
                        slicer.point(0, (a.u + b.u) / 2, (a.v + b.v) / 2));
                pairs++;
            }
        }
        // The feet of a stand carry a pole.
        return pairs < 3 || found == null || found.girth(0.33) < 0.06 * slicer.span() ? null : found;
    }

    /** Whether the legs are more than stumps, and have one trunk and one head or neck over them. */
    boolean stands() {
        return isUprightOver(between, 0.6, 0.68, 0.94) && (hasFeet() || Form.isPair(slicer.cut(slicer.level(0.36))));
    }

    /** Whether the trunk is upright, but behind the shins. */
    boolean sits() {
        List<Section> trunk = slicer.cut(slicer.level(0.6));
        return !trunk.isEmpty()
                && hasFeet()
                && !isUprightOver(between, 0.6)
                && isUprightOver(slicer.point(0, trunk.get(0).u, trunk.get(0).v), 0.68, 0.8, 0.94);
    }

    /** Whether the trunk is over the legs as far as the chest. */
    boolean bearsTrunk() {
        return isUprightOver(between, 0.55, 0.6);
    }

    private boolean isUprightOver(Vector3dc point, double... shares) {
        for (double share : shares) {
            List<Section> cut = slicer.cut(slicer.level(share));
            if (cut.isEmpty()
                    || point.distance(slicer.point(0, cut.get(0).u, cut.get(0).v)) > PLUMB * slicer.span()
                    || cut.get(0).girth() < 0.1 * slicer.span()) {
                return false;
            }
        }
        return true;
    }

    /** Whether a leg is bigger round near its end than further up. */
    boolean hasFeet() {
        return Math.max(girth(0.015), girth(0.035)) > 1.15 * Math.min(girth(0.09), girth(0.13));
    }

    private double girth(double share) {
        List<Section> cut = slicer.cut(slicer.level(share));
        return cut.isEmpty() ? 0 : cut.get(0).girth();
    }

    /** From one side of the body to the other. In a stride the legs do not tell that, and hips and shoulders do. */
    Vector3d sideways() {
        Vector3d legs = across.normalize(new Vector3d());
        boolean abreast = DoubleStream.of(0.1, 0.2, 0.36, 0.41)
                .mapToObj(share -> slicer.cut(slicer.level(share)))
                .filter(Form::isPair)
                .map(cut -> slicer.point(0, cut.get(0).u - cut.get(1).u, cut.get(0).v - cut.get(1).v))
                .allMatch(way -> Math.abs(way.normalize().dot(legs)) > Math.cos(STRIDE / 2));
        if (abreast) {
            return legs;
        }
        Vector3d trunk = slicer.longWay(DoubleStream.of(0.52, 0.71, 0.74, 0.77, 0.8)
                .mapToObj(share -> slicer.cut(slicer.level(share)))
                .flatMap(cut -> cut.stream().limit(1))
                .toList());
        return Math.abs(trunk.dot(legs)) < Math.cos(STRIDE) ? trunk : legs;
    }

    /** How far the feet reach beyond the shins along a direction, as a share of the height. Either may be lifted. */
    double toes(TriangleMesh mesh, Vector3dc way) {
        Vector3d up = slicer.point(1, 0, 0);
        Vector3d side = up.cross(way, new Vector3d());
        double sum = 0;
        for (int foot = 0; foot < 2; foot++) {
            side.negate();
            double sole = Double.POSITIVE_INFINITY;
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                Vector3d point = Vertices.get(mesh.positions(), vertex).sub(between);
                sole = point.dot(side) > 0.01 * slicer.span() ? Math.min(sole, point.dot(up)) : sole;
            }
            Vector3d low = centre(sole + 0.015 * slicer.span(), side);
            Vector3d shin = centre(sole + 0.09 * slicer.span(), side);
            sum += low == null || shin == null ? 0 : low.sub(shin).dot(way);
        }
        return sum / 2 / slicer.span();
    }

    /** Of the outlines on one side. */
    private @Nullable Vector3d centre(double level, Vector3dc side) {
        Vector3d sum = new Vector3d();
        double area = 0;
        for (Section section : slicer.cut(level)) {
            Vector3d centre = slicer.point(0, section.u, section.v);
            if (centre.dot(side) > between.dot(side) - 0.01 * slicer.span()) {
                sum.fma(section.area, centre);
                area += section.area;
            }
        }
        return area > 0 ? sum.div(area) : null;
    }
}
