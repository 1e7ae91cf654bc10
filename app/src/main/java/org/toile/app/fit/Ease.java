package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Collection;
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
    /** Between cuts, m. */
    private static final double STEP = 0.01;

    /** A low armhole or a waistband's edge can spoil the level itself, so the search goes this far down. */
    private static final int SEARCH_STEPS = 6;

    /** A waist seam may sit a little off the body's waist, with gathers right beside it. */
    private static final int WAIST_STEPS = 3;

    private record Cut(Ring ring, int stepsOff) {}

    /** Negative where the garment must stretch, m. */
    public double room() {
        return cloth - body;
    }

    /** One entry for each garment and each of the three levels at which it goes round the trunk. */
    public static List<Ease> of(DrapedMesh cloth, Avatar avatar) {
        Landmarks body = avatar.landmarks();
        ClothSlicer slicer = new ClothSlicer(cloth, new Vector3d(0, 1, 0));
        List<Ease> found = new ArrayList<>();
        rings(slicer, avatar, 3, body.bust(), 0)
                .forEach(ring -> found.add(new Ease(ring.garment(), "bust", ring.flatLength(), body.bustGirth())));
        rings(slicer, avatar, 4, body.waist(), WAIST_STEPS)
                .forEach(ring -> found.add(new Ease(ring.garment(), "waist", ring.flatLength(), body.waistGirth())));
        rings(slicer, avatar, 5, body.hips(), 0)
                .forEach(ring -> found.add(new Ease(ring.garment(), "hips", ring.flatLength(), body.hipGirth())));
        found.sort(Comparator.comparingInt(Ease::garment));
        return found;
    }

    /** Each garment's shortest ring within {@code reach} steps of a level, or else its first below that. */
    private static Collection<Ring> rings(ClothSlicer slicer, Avatar avatar, int joint, double y, int reach) {
        Vector3dc spine = avatar.skeleton().spine().joints().get(joint);
        List<Cut> cuts = new ArrayList<>();
        for (int step = -reach; step <= SEARCH_STEPS; step++) {
            Vector3d centre = new Vector3d(spine.x(), y - STEP * step, spine.z());
            for (Ring ring : slicer.around(centre)) {
                if (!holdsArm(ring, avatar, centre.y)) {
                    cuts.add(new Cut(ring, Math.max(0, step - reach)));
                }
            }
        }
        // A cut that runs off a sloping edge is short by what it misses. Of several tiers, the shortest decides.
        cuts.sort(Comparator.comparing((Cut cut) -> !cut.ring().closed())
                .thenComparingInt(Cut::stepsOff)
                .thenComparingDouble(cut -> cut.ring().flatLength()));
        Map<Integer, Ring> byGarment = new TreeMap<>();
        cuts.forEach(cut -> byGarment.putIfAbsent(cut.ring().garment(), cut.ring()));
        return byGarment.values();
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
