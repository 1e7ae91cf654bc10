package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.Avatar;
import org.toile.avatars.Tape;

/**
 * A place where a garment is too small: it has to stretch to go round the body.
 *
 * @param height of the tightest line above the floor, m
 * @param girth of the garment along that line, measured across its flat pieces, m
 * @param stretch along that line; 0.05 is 5%
 */
public record Shortfall(int garment, String region, double height, double girth, double stretch) {
    /** Cloth stretches by less than this under its own weight and over the edges of a coarse mesh. */
    private static final double LEAST_STRETCH = 0.02;

    private static final double LEAST_LENGTH = 0.005;
    private static final double SPACING = 0.02;

    /** A ring this much longer than the trunk's girth is pulled by something else, such as a sleeve, m. */
    private static final double SLACK = 0.01;

    /** How much to let the garment out, m. */
    public double missing() {
        return girth * stretch;
    }

    /** The worst line of each garment in each region of the body, largest first. */
    public static List<Shortfall> of(DrapedMesh cloth, Avatar avatar) {
        Comparator<Shortfall> bySize = Comparator.comparingDouble(Shortfall::missing);
        Tape tape = new Tape(avatar);
        List<Shortfall> found = new ArrayList<>();
        for (Region region : Region.of(avatar)) {
            Vector3d axis = region.axis();
            ClothSlicer slicer = new ClothSlicer(cloth, axis);
            Map<Integer, Shortfall> worst = new TreeMap<>();
            int cuts = (int) Math.ceil(axis.length() / SPACING);
            for (int cut = 0; cut < cuts; cut++) {
                Vector3d centre = new Vector3d(region.from()).fma((cut + 0.5) / cuts, axis);
                for (Ring ring : slicer.around(centre)) {
                    double height = centre.y - avatar.landmarks().floor();
                    Shortfall line =
                            new Shortfall(ring.garment(), region.name(), height, ring.flatLength(), ring.stretch());
                    if (line.stretch > LEAST_STRETCH
                            && line.missing() > LEAST_LENGTH
                            && region.owns(ring)
                            && !(region.trunk() && line.girth > tape.girth(centre.y) + SLACK)) {
                        worst.merge(ring.garment(), line, BinaryOperator.maxBy(bySize));
                    }
                }
            }
            found.addAll(worst.values());
        }
        found.sort(bySize.reversed());
        return found;
    }
}
