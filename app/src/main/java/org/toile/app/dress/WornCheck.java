package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.Wear.Band;
import org.toile.app.dress.Wear.Tube;
import org.toile.patterns.Pattern;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.Vertices;

/** Tells whether a garment ended up worn: still up, and with a limb through each opening that was meant for one. */
final class WornCheck {
    private WornCheck() {}

    /** One sentence for each thing that is wrong. */
    static List<String> problems(
            List<Pattern> garments, List<Wear> wears, int[] descendant, double[] x, Wearer wearer) {
        List<String> problems = new ArrayList<>();
        for (Wear wear : wears) {
            String name = garments.get(wear.garment()).name();
            double top = Arrays.stream(wear.vertices())
                    .mapToDouble(v -> x[3 * descendant[v] + 1])
                    .max()
                    .orElseThrow();
            Band band = wear.band();
            boolean upper = band == null ? !wear.arms().isEmpty() : band.strapless();
            if (top
                    < (upper
                            ? (wearer.marks().bust() + wearer.marks().waist()) / 2
                            : wearer.marks().crotch())) {
                boolean whole = wears.stream()
                                .filter(other -> other.garment() == wear.garment())
                                .count()
                        == 1;
                problems.add(String.format(
                        Locale.ROOT,
                        "%s%s fell off: its top is %.0f cm above the floor",
                        whole ? "" : "a part of ",
                        name,
                        100 * (top - wearer.marks().floor())));
                continue;
            }
            for (Tube arm : wear.arms()) {
                if (!threaded(arm, wearer.arm(arm.side()), wearer, descendant, x)) {
                    problems.add(
                            name + ": the " + (arm.side() > 0 ? "left" : "right") + " arm is not through its opening");
                }
            }
            for (Tube leg : wear.legs()) {
                if (!threaded(leg, wearer.leg(leg.side()), wearer, descendant, x)) {
                    problems.add(
                            name + ": the " + (leg.side() > 0 ? "left" : "right") + " leg is not through its opening");
                }
            }
        }
        return problems;
    }

    /** Whether the line from the spine along the limb and far beyond passes an odd number of times through the loop. */
    private static boolean threaded(Tube tube, Polyline limb, Wearer wearer, int[] descendant, double[] x) {
        List<Vector3dc> path = new ArrayList<>(limb.points());
        path.add(0, wearer.spine().atHeight(path.get(0).y()));
        path.add(limb.at(10));
        Vector3d centre = new Vector3d();
        for (int vertex : tube.opening().vertices()) {
            centre.fma(1.0 / tube.opening().vertices().length, Vertices.get(x, descendant[vertex]));
        }
        int[] ends = tube.opening().edges();
        boolean odd = false;
        for (int i = 0; i < ends.length; i += 2) {
            double[] points = new double[15];
            Vertices.add(points, 0, 1, centre);
            Vertices.add(points, 1, 1, Vertices.get(x, descendant[ends[i]]));
            Vertices.add(points, 2, 1, Vertices.get(x, descendant[ends[i + 1]]));
            for (int joint = 1; joint < path.size(); joint++) {
                Arrays.fill(points, 9, 15, 0);
                Vertices.add(points, 3, 1, path.get(joint - 1));
                Vertices.add(points, 4, 1, path.get(joint));
                odd ^= Crossings.pierces(points, 9, 12, points, 0, 3, 6);
            }
        }
        return odd;
    }
}
