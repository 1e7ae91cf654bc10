package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.toile.app.drape.Drape.Support;
import org.toile.app.dress.Wear.Band;
import org.toile.app.dress.Wear.Tube;
import org.toile.avatars.Landmarks;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;

/**
 * What a wearer would do for a garment that friction does not hold: elastic, a belt, boning or tape. Each support is a
 * ledge a little below where the cloth was put on, so it bears nothing, and is not reported, unless the cloth slips.
 */
final class Supports {
    /** How far cloth may slip before it is caught, m. */
    private static final double SLIP = 0.025;
    /** An edge this many times the body's girth below it is beyond elastic, and is left to fall. */
    private static final double HOPELESS = 1.5;
    /** How far a garment's own weight presses its ledge down, m. */
    private static final double SAG = 0.012;
    /** N/m for a whole ledge that is not to yield. */
    private static final double FIRM = 1000;

    private static final double LEAST_FORCE = 0.005;

    /** Holds vertices of the coarsest mesh at or above their levels. */
    private record Ledge(int garment, String description, int[] vertices, double[] levels, double stiffness) {}

    private final List<Ledge> ledges = new ArrayList<>();

    Supports(List<Wear> wears, RestShapes shapes, Wearer wearer, double[] x) {
        Landmarks marks = wearer.marks();
        for (Wear wear : wears) {
            Band band = wear.band();
            if (band != null
                    && band.opening().length() < HOPELESS * (band.strapless() ? marks.bustGirth() : marks.hipGirth())) {
                int[] rim = band.opening().vertices();
                double[] levels = Arrays.stream(rim)
                        .mapToDouble(v -> Math.min(band.level(), x[3 * v + 1]) - SLIP)
                        .toArray();
                String what = band.strapless()
                        ? "the strapless edge is held up, as by elastic or boning"
                        : "the waist is held up, as by elastic or a belt";
                // Yielding, so that tight cuffs can draw trousers down to where they fit, but never off the hips.
                double weight = StepSettings.GRAVITY * shapes.mass(wear.vertices());
                ledges.add(new Ledge(wear.garment(), what, rim, levels, Math.max(20, weight / SAG) / rim.length));
                double lowest =
                        band.strapless() ? marks.bust() - SLIP : marks.hips() + 0.3 * (marks.waist() - marks.hips());
                double[] last = Arrays.stream(levels)
                        .map(level -> Math.min(level, lowest))
                        .toArray();
                ledges.add(new Ledge(wear.garment(), what, rim, last, FIRM / rim.length));
            }
            for (Tube arm : wear.arms()) {
                int strap = arm.root();
                double level =
                        Math.min(x[3 * strap + 1], wearer.shoulder(arm.side()).y() + 0.04) - SLIP;
                String what = "the " + (arm.side() > 0 ? "left" : "right")
                        + " shoulder is kept from slipping off, as by tape";
                ledges.add(new Ledge(wear.garment(), what, new int[] {strap}, new double[] {level}, FIRM / 10));
            }
        }
    }

    /** The ties, given where each vertex of the coarsest mesh is in the present one. */
    List<Tie> ties(int[] descendant) {
        List<Tie> ties = new ArrayList<>();
        for (Ledge ledge : ledges) {
            for (int i = 0; i < ledge.vertices.length; i++) {
                ties.add(Tie.plane(
                        descendant[ledge.vertices[i]],
                        new Vector3d(0, ledge.levels[i], 0),
                        new Vector3d(0, 1, 0),
                        ledge.stiffness));
            }
        }
        return ties;
    }

    /** Those that bear weight. */
    List<Support> inUse(int[] descendant, double[] x) {
        Map<Support, Double> forces = new LinkedHashMap<>();
        for (Ledge ledge : ledges) {
            double force = 0;
            for (int i = 0; i < ledge.vertices.length; i++) {
                force += ledge.stiffness * Math.max(0, ledge.levels[i] - x[3 * descendant[ledge.vertices[i]] + 1]);
            }
            forces.merge(new Support(ledge.garment, ledge.description, 0), force, Double::sum);
        }
        return forces.entrySet().stream()
                .filter(entry -> entry.getValue() > LEAST_FORCE)
                .map(entry ->
                        new Support(entry.getKey().garment(), entry.getKey().description(), entry.getValue()))
                .toList();
    }
}
