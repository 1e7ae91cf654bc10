package org.toile.app.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Outlines;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Skeleton;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;

/** Finds where a garment ends as it is worn. */
final class Hem {
    private Hem() {}

    /** Above the floor, of the lowest point of a free edge that is not a sleeve's, m. */
    static OptionalDouble height(DrapedMesh cloth, int garment, Avatar avatar) {
        return openings(cloth, garment).stream()
                .filter(opening -> !isCuff(opening, avatar.skeleton()))
                .flatMap(List::stream)
                .mapToDouble(point -> point.y - avatar.landmarks().floor())
                .filter(Double::isFinite)
                .min();
    }

    /** The points along each connected free edge. */
    private static Collection<List<Vector3d>> openings(DrapedMesh cloth, int garment) {
        int[] triangles = cloth.surface().triangles();
        int[] free = Outlines.corners(triangles);
        DisjointSets joined = new DisjointSets(cloth.surface().vertexCount());
        for (int corner : free) {
            joined.join(triangles[corner], triangles[Topology.next(corner)]);
        }
        return Arrays.stream(free)
                .filter(corner -> Meshes.garment(cloth, corner) == garment)
                .boxed()
                .collect(Collectors.groupingBy(
                        corner -> joined.find(triangles[corner]),
                        Collectors.mapping(corner -> Meshes.corner(cloth.surface(), corner), Collectors.toList())))
                .values();
    }

    private static boolean isCuff(List<Vector3d> points, Skeleton body) {
        Vector3d middle = new Vector3d();
        points.forEach(point -> middle.fma(1.0 / points.size(), point));
        if (body.leftArm().isMissing() || body.rightArm().isMissing()) {
            // An empty sleeve hangs straight down from the shoulder.
            double span = Joint.SHOULDER.on(body.leftArm()).distance(Joint.SHOULDER.on(body.rightArm()));
            return Math.abs(middle.x - Joint.BUST.on(body.spine()).x()) > 0.45 * span
                    && middle.y > Joint.KNEE.on(body.leftLeg()).y();
        }
        Limb nearest = Stream.of(body.spine(), body.leftLeg(), body.rightLeg(), body.leftArm(), body.rightArm())
                .min(Comparator.comparingDouble(limb -> distance(limb, middle)))
                .orElseThrow();
        return nearest.equals(body.leftArm()) || nearest.equals(body.rightArm());
    }

    private static double distance(Limb limb, Vector3d point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < limb.joints().size(); i++) {
            Vector3d bone = new Vector3d(limb.joints().get(i)).sub(limb.joints().get(i - 1));
            Vector3d offset = new Vector3d(point).sub(limb.joints().get(i - 1));
            double along = Scalars.clamp(offset.dot(bone) / (bone.lengthSquared() + 1e-12), 0, 1);
            least = Math.min(least, offset.fma(-along, bone).length());
        }
        return least;
    }
}
