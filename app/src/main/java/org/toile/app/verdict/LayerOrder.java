package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Joint;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.Vertices;

/** Whether each garment lies under those that were asked for after it. */
final class LayerOrder {
    /** How far from the cloth the other garment is looked for, m. */
    private static final double SIGHT = 0.08;

    /** Less than this share of their overlap, or this area in m², is a corner that peeps out. */
    private static final double LEAST_SHARE = 0.1;

    private static final double LEAST_AREA = 0.003;

    /** A hood or a collar is rightly worn outside: behind the neck, to this far below the bust and to each side, m. */
    private static final double HOOD_DROP = 0.1;

    private static final double HOOD_WIDTH = 0.2;

    private LayerOrder() {}

    static List<String> faults(List<WornPart> parts) {
        List<String> faults = new ArrayList<>();
        for (WornPart inner : parts) {
            for (WornPart outer : parts) {
                if (inner.layer < outer.layer) {
                    compare(inner, outer).ifPresent(faults::add);
                }
            }
        }
        return faults;
    }

    private static Optional<String> compare(WornPart inner, WornPart outer) {
        int[] over = meeting(inner, outer, -1);
        double wrong = area(inner, over);
        if (wrong < LEAST_AREA * inner.scale * inner.scale
                || wrong < LEAST_SHARE * (wrong + area(inner, meeting(inner, outer, 1)))) {
            return Optional.empty();
        }
        return Optional.of(
                inner.garmentName() + ": " + inner.nameOf(Arrays.stream(over).map(t -> 3 * t)) + " lies over "
                        + outer.garmentName() + ", and was to be worn under it");
    }

    /** The inner triangles that have the outer garment outside them if {@code way} is 1, and inside them if -1. */
    private static int[] meeting(WornPart inner, WornPart outer, int way) {
        double[] rays = new double[6 * inner.triangles.length];
        int[] segments = new int[3 * inner.triangles.length];
        Vector3d[] outward = new Vector3d[inner.triangles.length];
        for (int i = 0; i < outward.length; i++) {
            Vector3d point = inner.at(3 * inner.triangles[i]);
            outward[i] = point.sub(inner.nearestBone(point), new Vector3d());
            double reach = way > 0 ? SIGHT : Math.min(SIGHT, outward[i].length());
            Vertices.add(rays, 2 * i, 1, point);
            Vertices.add(rays, 2 * i + 1, 1, point.fma(way * reach, Vertices.unit(outward[i])));
            segments[3 * i] = 2 * i;
            segments[3 * i + 1] = segments[3 * i + 2] = 2 * i + 1;
        }
        double[] x = outer.cloth.surface().positions();
        int[] faces = outer.corners().map(outer::vertex).toArray();
        boolean[] met = new boolean[outward.length];
        new BoxTree(segments, rays).search(new BoxTree(faces, x), (i, face) -> {
            // The far side of a fold, or of a sleeve that hangs beside the trunk, faces the other way.
            met[i] |= Crossings.pierces(
                            rays,
                            6 * i,
                            6 * i + 3,
                            x,
                            3 * faces[3 * face],
                            3 * faces[3 * face + 1],
                            3 * faces[3 * face + 2])
                    && outer.areaNormal(outer.triangles[face]).dot(outward[i]) > 0
                    && inner.areaNormal(inner.triangles[i]).dot(outward[i]) > 0;
        });
        return IntStream.range(0, met.length)
                .filter(i -> met[i])
                .map(i -> inner.triangles[i])
                .filter(triangle -> !isBehindNeck(inner, inner.at(3 * triangle)))
                .toArray();
    }

    private static boolean isBehindNeck(WornPart part, Vector3dc point) {
        Vector3dc neck = Joint.NECK_BASE.on(part.body.skeleton().spine());
        return point.z() < neck.z()
                && point.y() > part.body.landmarks().bust() - HOOD_DROP * part.scale
                && Math.abs(point.x() - neck.x()) < HOOD_WIDTH * part.scale;
    }

    private static double area(WornPart part, int[] triangles) {
        return Arrays.stream(triangles)
                .mapToDouble(triangle -> part.areaNormal(triangle).length())
                .sum();
    }
}
