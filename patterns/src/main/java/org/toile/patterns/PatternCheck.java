package org.toile.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Refuses a pattern that could not be cut and sewn. Seams and edges are counted from 0, as in the files. */
public final class PatternCheck {
    public static final int MAX_PIECES = 500;
    public static final int MAX_SEAM_PARTS = 20_000;
    public static final int MAX_EDGES = 5_000;
    public static final int MAX_HOLES = 200;

    private static final double MAX_GATHER = 20;

    /** m. Parts of an edge whose ends were typed with few digits may overlap by this much. */
    private static final double MAX_OVERLAP = 2e-4;

    /** m. A seam this short closes to a point, whatever the ratio of its sides. */
    private static final double NEGLIGIBLE = 0.006;

    private record Use(Seam.Part part, int seam) {
        double low() {
            return Math.min(part.from(), part.to());
        }

        double high() {
            return Math.max(part.from(), part.to());
        }
    }

    private PatternCheck() {}

    /** Returns the pattern, or throws a {@link PatternException} for its first fault. */
    public static Pattern check(Pattern pattern) {
        if (pattern.pieces().isEmpty()) {
            throw new PatternException("the pattern has no pieces");
        }
        if (pattern.pieces().size() > MAX_PIECES) {
            throw new PatternException("the pattern has more than the limit of " + MAX_PIECES + " pieces");
        }
        Set<String> names = new HashSet<>();
        for (Piece piece : pattern.pieces()) {
            if (!names.add(piece.name())) {
                throw PatternException.inPiece(piece.name(), "another piece has the same name");
            }
            check(piece);
        }
        new ConstructionCheck(pattern).run();
        checkSeams(pattern);
        return pattern;
    }

    public static void check(Piece piece) {
        PieceCheck.check(piece);
        FeatureCheck.check(piece);
    }

    private static void checkSeams(Pattern pattern) {
        List<Use> uses = new ArrayList<>();
        // A zip between edges uses them as a seam does.
        List<Seam> joins = new ArrayList<>(pattern.seams());
        for (Construction.Zip zip : pattern.construction(Construction.Zip.class)) {
            if (zip.a().get(0).isOnEdge()) {
                joins.add(zip.asSeam());
            }
        }
        for (int i = 0; i < joins.size(); i++) {
            Seam seam = joins.get(i);
            for (List<Seam.Part> side : List.of(seam.a(), seam.b())) {
                for (Seam.Part part : side) {
                    checkPart(pattern, part, i);
                    uses.add(new Use(part, i));
                }
            }
            for (Seam.Part part :
                    seam.alternatives().stream().flatMap(List::stream).toList()) {
                checkPart(pattern, part, i);
            }
        }
        if (uses.size() > MAX_SEAM_PARTS) {
            throw new PatternException("the seams name more than the limit of " + MAX_SEAM_PARTS + " edges");
        }
        checkSewnOnce(pattern, uses);
        for (int i = 0; i < pattern.seams().size(); i++) {
            checkGather(pattern, i);
        }
    }

    static void checkPart(Pattern pattern, Seam.Part part, int seam) {
        if (part.piece() < 0 || part.piece() >= pattern.pieces().size()) {
            throw new PatternException("seam " + seam + " names a piece that the pattern does not have");
        }
        int edges = pattern.pieces().get(part.piece()).edges().size();
        if (part.edge() < 0 || part.edge() >= edges) {
            throw fault(
                    pattern,
                    part,
                    "seam " + seam + " names edge " + part.edge() + ", but the edges are 0 to " + (edges - 1));
        }
        if (!(part.from() >= 0 && part.from() <= 1 && part.to() >= 0 && part.to() <= 1 && part.from() != part.to())) {
            throw fault(
                    pattern,
                    part,
                    "seam " + seam + " must run between two different shares of edge " + part.edge()
                            + ", each from 0 to 1");
        }
    }

    private static void checkSewnOnce(Pattern pattern, List<Use> uses) {
        uses.sort(Comparator.<Use>comparingInt(use -> use.part().piece())
                .thenComparingInt(use -> use.part().edge())
                .thenComparingDouble(Use::low));
        for (int i = 1; i < uses.size(); i++) {
            Use before = uses.get(i - 1);
            Use use = uses.get(i);
            Seam.Part part = use.part();
            if (part.piece() == before.part().piece()
                    && part.edge() == before.part().edge()) {
                double length = pattern.pieces()
                        .get(part.piece())
                        .edges()
                        .get(part.edge())
                        .length();
                if ((before.high() - use.low()) * length > MAX_OVERLAP) {
                    String where = Math.max(before.seam(), use.seam())
                                    >= pattern.seams().size()
                            ? "a zip and a seam or another zip"
                            : before.seam() == use.seam()
                                    ? "seam " + use.seam()
                                    : "seams " + before.seam() + " and " + use.seam();
                    throw fault(pattern, part, "edge " + part.edge() + " is sewn twice, in " + where);
                }
            }
        }
    }

    private static void checkGather(Pattern pattern, int index) {
        Seam seam = pattern.seams().get(index);
        double a = pattern.length(seam.a());
        double b = pattern.length(seam.b());
        if (Math.max(a, b) > Math.max(NEGLIGIBLE, MAX_GATHER * Math.min(a, b))) {
            throw fault(
                    pattern,
                    seam.a().get(0),
                    String.format(
                            Locale.ROOT,
                            "seam %d joins %.1f cm to %.1f cm, a gather of more than the limit of %.0f to 1",
                            index,
                            a * 100,
                            b * 100,
                            MAX_GATHER));
        }
    }

    private static PatternException fault(Pattern pattern, Seam.Part part, String reason) {
        return PatternException.inPiece(pattern.pieces().get(part.piece()).name(), reason);
    }
}
