package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;

/**
 * The room that a garment leaves round the body at one level.
 *
 * @param level "bust", "waist" or "hips"
 * @param cloth the garment's girth there, measured across its flat pieces, m
 * @param body the body's girth there, m
 */
public record Ease(int garment, String level, double cloth, double body) {
    /** A low armhole or a waistband's edge can spoil the level itself, so the search goes this far down, m. */
    private static final double SEARCH_DEPTH = 0.06;

    private static final int SEARCH_STEPS = 6;

    /** Negative where the garment must stretch, m. */
    public double room() {
        return cloth - body;
    }

    /** One entry for each garment and each of the three levels at which it goes round the trunk. */
    public static List<Ease> of(DrapedMesh cloth, Avatar avatar) {
        Landmarks body = avatar.landmarks();
        ClothSlicer slicer = new ClothSlicer(cloth, new Vector3d(0, 1, 0));
        List<Ease> found = new ArrayList<>();
        found.addAll(at(slicer, avatar, "bust", 3, body.bust(), body.bustGirth()));
        found.addAll(at(slicer, avatar, "waist", 4, body.waist(), body.waistGirth()));
        found.addAll(at(slicer, avatar, "hips", 5, body.hips(), body.hipGirth()));
        found.sort(Comparator.comparingInt(Ease::garment));
        return found;
    }

    private static List<Ease> at(ClothSlicer slicer, Avatar avatar, String level, int joint, double y, double girth) {
        Vector3dc spine = avatar.skeleton().spine().joints().get(joint);
        Map<Integer, Ease> byGarment = new TreeMap<>();
        for (int step = 0; step <= SEARCH_STEPS; step++) {
            Vector3d centre = new Vector3d(spine.x(), y - SEARCH_DEPTH * step / SEARCH_STEPS, spine.z());
            // Of several tiers, the shortest decides the fit.
            slicer.around(centre).stream()
                    .filter(ring -> !holdsArm(ring, avatar, centre.y))
                    .map(ring -> new Ease(ring.garment(), level, ring.flatLength(), girth))
                    .sorted(Comparator.comparingDouble(Ease::cloth))
                    .forEachOrdered(ease -> byGarment.putIfAbsent(ease.garment(), ease));
        }
        return List.copyOf(byGarment.values());
    }

    private static boolean holdsArm(Ring ring, Avatar avatar, double y) {
        for (Limb arm : List.of(avatar.skeleton().leftArm(), avatar.skeleton().rightArm())) {
            // Where the arm passes through the level; for a raised arm, its elbow seen from above.
            Vector3dc point = arm.joints().get(1);
            for (int i = 0; i + 1 < arm.joints().size(); i++) {
                Vector3dc upper = arm.joints().get(i), lower = arm.joints().get(i + 1);
                if (upper.y() > y && lower.y() <= y) {
                    point = upper.lerp(lower, (upper.y() - y) / (upper.y() - lower.y()), new Vector3d());
                }
            }
            if (ring.surrounds(point)) {
                return true;
            }
        }
        return false;
    }
}
