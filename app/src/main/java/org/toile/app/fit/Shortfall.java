package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.Avatar;

/**
 * A place where a garment is too small: it has to stretch to go round the body.
 *
 * @param height of the tightest line above the floor, m
 * @param cloth the garment's girth along that line, measured across its flat pieces, m
 * @param body the body's girth under it, m
 */
public record Shortfall(int garment, String region, double height, double cloth, double body) {
    /** A ring that is stretched less than this cannot lack much, so the body is not measured under it. */
    private static final double LEAST_STRETCH = 0.01;

    private static final double LEAST_LENGTH = 0.005;

    /** A waistband that fits still slides down until it lacks about this share of the body's girth. */
    private static final double LEAST_SHARE = 0.015;

    private static final double SPACING = 0.02;
    private static final Comparator<Shortfall> BY_SIZE = Comparator.comparingDouble(Shortfall::missing);

    /** How much to let the garment out so that it just meets, m. */
    public double missing() {
        return body - cloth;
    }

    /** The worst line of each garment in each region of the body, largest first. */
    public static List<Shortfall> of(DrapedMesh cloth, Avatar avatar) {
        List<Shortfall> found = new ArrayList<>(worstIn(Region.bothThighs(avatar), cloth, avatar));
        Region.of(avatar).forEach(region -> found.addAll(worstIn(region, cloth, avatar)));
        found.sort(BY_SIZE.reversed());
        return found;
    }

    private static Collection<Shortfall> worstIn(Region region, DrapedMesh cloth, Avatar avatar) {
        Vector3d axis = region.axis();
        ClothSlicer slicer = new ClothSlicer(cloth, axis);
        Map<Integer, Shortfall> worst = new TreeMap<>();
        int cuts = (int) Math.ceil(axis.length() / SPACING);
        for (int cut = 0; cut < cuts; cut++) {
            Vector3d centre = new Vector3d(region.from()).fma((cut + 0.5) / cuts, axis);
            double height = centre.y - avatar.landmarks().floor();
            for (Ring ring : slicer.around(centre)) {
                if (ring.stretch() > LEAST_STRETCH && ring.closed() && region.owns(ring)) {
                    double body = Girths.under(ring, avatar.mesh());
                    Shortfall line = new Shortfall(ring.garment(), region.name(), height, ring.flatLength(), body);
                    worst.merge(ring.garment(), line, BinaryOperator.maxBy(BY_SIZE));
                }
            }
        }
        worst.values().removeIf(line -> line.missing() <= Math.max(LEAST_LENGTH, LEAST_SHARE * line.body));
        return worst.values();
    }
}
