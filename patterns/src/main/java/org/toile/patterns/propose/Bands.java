package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Outline;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Sews on waistbands, cuffs and ribbing. A strip has no telling shape, so both its words and its length must agree. */
final class Bands {
    /** A straight band at least this deep is folded double, m. */
    private static final double DOUBLED = 0.06;

    /** Ribbing is cut down to this share of the edge that it is stretched onto. */
    private static final double TIGHTEST_RIB = 0.5;

    private static final double SMALLEST_WRIST = 0.12;

    private Bands() {}

    static void neck(Sewing sewing, Opening neck) {
        attach(sewing, neck, true, cut -> cut.says(Hint.NECK) && cut.says(Hint.RIB), 0.65 * neck.length());
    }

    static void cuff(Sewing sewing, Opening hem) {
        boolean arm = hem.part() == BodyPart.LEFT_ARM || hem.part() == BodyPart.RIGHT_ARM;
        Predicate<Cut> named = cut -> cut.says(Hint.CUFF) && !cut.says(arm ? Hint.LEG : Hint.SLEEVE);
        attach(sewing, hem, false, named, Math.max(SMALLEST_WRIST, 0.3 * hem.length()));
    }

    static void hem(Sewing sewing, Opening hem) {
        attach(sewing, hem, false, cut -> cut.says(Hint.WAISTBAND), TIGHTEST_RIB * hem.length());
    }

    /**
     * The top of the waistband, or the waist itself if it has none.
     *
     * @param fullness how many times as long as its band the waist may be
     */
    static Opening waist(Sewing sewing, Opening waist, double fullness) {
        double shortest = Math.max(waist.length() / fullness, Math.min(0.5, 0.8 * waist.length()));
        return attach(sewing, waist, true, cut -> cut.says(Hint.WAISTBAND), shortest)
                .orElse(waist);
    }

    private static Optional<Opening> attach(
            Sewing sewing, Opening edge, boolean above, Predicate<Cut> named, double shortest) {
        boolean limb = edge.part().compareTo(BodyPart.LEFT_ARM) >= 0;
        boolean left = edge.part() == BodyPart.LEFT_ARM || edge.part() == BodyPart.LEFT_LEG;
        List<Fit> strips = sewing.all(Shape.BAND).stream()
                .filter(fit -> named.test(fit.cut()) && !fit.cut().says(Hint.TRIM))
                .filter(fit -> limb || !sewing.isUsed(fit.cut()))
                .toList();
        List<Fit> ownSide = strips.stream()
                .filter(fit -> limb && fit.cut().says(left ? Hint.LEFT : Hint.RIGHT))
                .toList();
        return rings(ownSide.isEmpty() ? strips : ownSide, limb).stream()
                .filter(ring -> length(ring) >= shortest && length(ring) <= (limb ? 1.25 : 1.15) * edge.length())
                .min(Comparator.comparingDouble(ring -> Math.abs(Math.log(length(ring) / edge.length()))))
                .map(ring -> sewOn(sewing, ring, edge, above, !limb ? "" : left ? "left" : "right"));
    }

    /** One strip; one that is cut twice; a front and a back; or two of one depth, for the left and the right. */
    private static List<List<Fit>> rings(List<Fit> strips, boolean limb) {
        List<List<Fit>> rings = new ArrayList<>();
        for (Fit strip : strips) {
            int face = strip.cut().between(Hint.FRONT, Hint.BACK);
            if (face == 0) {
                rings.add(List.of(strip));
            }
            if (face == 0 && !limb && strip.cut().quantity() == 2) {
                rings.add(List.of(strip, strip));
            }
            strips.stream()
                    .filter(back -> face < 0 && back.cut().between(Hint.FRONT, Hint.BACK) > 0)
                    .filter(back -> isAsDeep(strip, back))
                    .forEach(back -> rings.add(List.of(strip, back)));
            strips.subList(strips.indexOf(strip) + 1, strips.size()).stream()
                    .filter(other -> face == 0 && !limb && other.cut().between(Hint.FRONT, Hint.BACK) == 0)
                    .filter(other -> isAsDeep(strip, other))
                    .forEach(other -> rings.add(List.of(strip, other)));
        }
        return rings;
    }

    private static boolean isAsDeep(Fit one, Fit other) {
        return Math.abs(one.length(Side.SIDE) - other.length(Side.SIDE)) < 0.003;
    }

    private static double length(List<Fit> ring) {
        return ring.stream().mapToDouble(fit -> 2 * fit.length(Side.HEM)).sum();
    }

    private static Opening sewOn(Sewing sewing, List<Fit> ring, Opening edge, boolean above, String side) {
        boolean faced = ring.get(0).cut().says(Hint.FRONT) && ring.size() == 2;
        double split = 2 * ring.get(0).length(Side.HEM) / length(ring);
        List<Run> edges = faced
                ? List.of(edge.front(), edge.back())
                : List.of(edge.loop().slice(0, split), edge.loop().slice(split, 1));
        double around = edge.around() - (faced || ring.size() == 1 ? 0 : Math.PI / 2);
        List<Face> faces = new ArrayList<>();
        double depth = 0;
        for (int i = 0; i < ring.size(); i++) {
            Fit fit = faced ? ring.get(i) : finished(sewing, ring.get(i), Math.min(1, edge.length() / length(ring)));
            String copy = ring.size() == 2 && ring.get(0).equals(ring.get(1)) ? (i == 0 ? "right" : "left") : side;
            Panel panel = sewing.add(
                    fit, false, fit.cut().between(Hint.LEFT, Hint.RIGHT) == 0 || sewing.isUsed(fit.cut()) ? copy : "");
            Face face = Face.of(panel);
            Run joined = above ? face.hem() : face.top(Side.TOP);
            face.place(edge.part(), joined.at(0.5).y(), edge.down(), around + i * Math.PI);
            sewing.sew(joined, edges.get(i));
            faces.add(face);
            depth = fit.length(Side.SIDE);
        }
        for (int i = 0; i < faces.size(); i++) {
            sewing.sew(
                    faces.get(i).plus().get(Side.SIDE),
                    faces.get((i + 1) % faces.size()).minus().get(Side.SIDE));
        }
        Run first = faces.get(0).top(Side.TOP);
        Run second = faces.size() == 1 ? Run.NONE : faces.get(1).top(Side.TOP);
        return faced
                ? new Opening(first, second, edge.part(), edge.down() - depth, edge.around())
                : Opening.of(first.then(second), edge.part(), edge.down() - depth, edge.around());
    }

    /** A straight band as it is worn: folded double, and without the overlap of its fastening. */
    private static Fit finished(Sewing sewing, Fit band, double share) {
        boolean rib = band.cut().says(Hint.RIB);
        double length = 2 * band.length(Side.HEM);
        double depth = band.length(Side.SIDE);
        boolean doubled = rib
                || (depth >= DOUBLED && band.cut().quantity() < 4 && band.cut().says(Hint.WAISTBAND));
        if (Math.abs(band.piece().area() / (length * depth) - 1) > 0.01 || band.length(Side.TOP) < 0.495 * length) {
            return band;
        }
        if (doubled || share < 0.99) {
            sewing.note("\"" + band.cut().name() + "\" is draped as it is worn: "
                    + (doubled ? "folded to half its depth" : "") + (doubled && share < 0.99 ? " and " : "")
                    + (share < 0.99 ? "without its overlap." : "."));
        }
        length *= share;
        depth /= doubled ? 2 : 1;
        List<Point> corners =
                List.of(new Point(0, 0), new Point(length, 0), new Point(length, depth), new Point(0, depth));
        Piece piece = band.piece()
                .withOutline(Outline.polygon(corners))
                .withNotches(List.of())
                .withHoles(List.of());
        return new Fit(
                band.cut(),
                Shape.BAND,
                true,
                rib ? ribbed(piece) : piece,
                false,
                band.sides(),
                corners,
                List.of(length, depth, length, depth),
                false,
                band.cost());
    }

    private static Piece ribbed(Piece piece) {
        return piece.withFabric(Fabrics.named("rib-knit"))
                .withGrain(new Point(0, 1))
                .withFeatures(piece.features().withRole(Role.RIBBING));
    }
}
