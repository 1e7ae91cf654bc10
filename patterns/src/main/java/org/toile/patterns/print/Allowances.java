package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.print.PrintOptions.EdgeAllowance;

/** Decides how much is added to each edge of a garment. Pieces are indices into {@link Pattern#allPieces}. */
final class Allowances {
    private record Depth(Track along, double depth) {
        boolean covers(double share) {
            return (share - along.from()) * (share - along.to()) < 0;
        }
    }

    private final Pattern pattern;
    private final List<Piece> pieces;
    private final PrintOptions options;
    private final List<Depth> depths = new ArrayList<>();

    /** Whole edges, of which any part is sewn to something. */
    private final Set<Track> sewn = new HashSet<>();

    Allowances(Pattern pattern, PrintOptions options) {
        this.pattern = pattern;
        this.options = options;
        pieces = pattern.allPieces();
        for (Hem hem : pattern.construction(Hem.class)) {
            hem.along().forEach(track -> depths.add(new Depth(track, hem.depth())));
        }
        for (Seam seam : pattern.seams()) {
            Stream.concat(seam.a().stream(), seam.b().stream())
                    .forEach(part -> sewn.add(Track.onEdge(part.piece(), part.edge())));
        }
        pattern.construction(Zip.class).forEach(zip -> zip.tracks().forEach(track -> sewn.add(track.between(0, 1))));
        pattern.construction(Stitching.class)
                .forEach(row -> row.sewn().forEach(track -> sewn.add(track.between(0, 1))));
    }

    /** Refuses an allowance that is for no edge of these pieces. */
    static void check(EdgeAllowance wanted, List<Piece> pieces) {
        List<Piece> named =
                pieces.stream().filter(piece -> isFor(wanted, piece)).toList();
        if (named.isEmpty()) {
            throw new PatternException("there is no piece \"" + wanted.piece()
                    + "\" to give an allowance to; the pieces are "
                    + pieces.stream().map(piece -> '"' + piece.name() + '"').collect(Collectors.joining(", ")));
        }
        if (named.stream().noneMatch(piece -> edges(piece).anyMatch(edge -> isFor(wanted, piece, edge)))) {
            Piece piece = named.get(0);
            throw PatternException.inPiece(
                    piece.name(),
                    "there is no edge \"" + wanted.edge() + "\" to give an allowance to; its edges are "
                            + edges(piece)
                                    .mapToObj(edge -> (edge + " " + label(piece, edge)).strip())
                                    .collect(Collectors.joining(", ")));
        }
    }

    /** For each edge of a piece, its stretches in order. */
    List<List<BorderPart>> of(int piece) {
        return edges(pieces.get(piece)).mapToObj(edge -> of(piece, edge)).toList();
    }

    /** Whether any edge takes the allowance that is given for hems in general. */
    boolean hasPlainHem() {
        return IntStream.range(0, pieces.size())
                .anyMatch(piece -> edges(pieces.get(piece))
                        .anyMatch(edge ->
                                isHem(piece, edge) && depthsOn(piece, edge).isEmpty()));
    }

    private List<BorderPart> of(int index, int edge) {
        Piece piece = pieces.get(index);
        Trace whole = piece.edges().get(edge).trace();
        Optional<EdgeAllowance> own = options.edges().stream()
                .filter(wanted -> isFor(wanted, piece, edge))
                .reduce((earlier, later) -> later);
        if (own.isPresent()) {
            boolean free = !sewn.contains(Track.onEdge(index, edge));
            return List.of(new BorderPart(whole.points(), own.get().allowance(), free));
        }
        Double hem = isHem(index, edge) ? options.hemAllowance() : null;
        double plain = hem == null ? options.allowance() : hem;
        List<Depth> turned = depthsOn(index, edge);
        TreeSet<Double> ends = new TreeSet<>(List.of(1.0));
        turned.forEach(
                part -> ends.addAll(List.of(part.along().from(), part.along().to())));
        List<BorderPart> stretches = new ArrayList<>();
        double from = 0;
        for (double to : ends.tailSet(0.0, false)) {
            double middle = (from + to) / 2;
            Optional<Double> depth = turned.stream()
                    .filter(part -> part.covers(middle))
                    .map(Depth::depth)
                    .findFirst();
            stretches.add(new BorderPart(
                    whole.between(from, to).points(), depth.orElse(plain), depth.isPresent() || hem != null));
            from = to;
        }
        return stretches;
    }

    private List<Depth> depthsOn(int piece, int edge) {
        return depths.stream()
                .filter(hem -> hem.along().piece() == piece && hem.along().edge() == edge)
                .toList();
    }

    /** A free edge that is called a hem, or that faces down in the lower half of its piece. Bands are not hemmed. */
    private boolean isHem(int index, int number) {
        Piece piece = pieces.get(index);
        if (index >= pattern.pieces().size()
                || pattern.seams().isEmpty()
                || sewn.contains(Track.onEdge(index, number))
                || piece.features().isDoubled()
                || !List.of(Role.SHELL, Role.LINING).contains(piece.features().role())) {
            return false;
        }
        if (label(piece, number).toLowerCase(Locale.ROOT).matches("hem([-_ ].*)?|lower_interface")) {
            return true;
        }
        Edge edge = piece.edges().get(number);
        Point chord = edge.end().minus(edge.start());
        DoubleSummaryStatistics heights =
                piece.outline().points().stream().mapToDouble(Point::y).summaryStatistics();
        return chord.x() > Math.abs(chord.y()) && edge.trace().at(0.5).y() < (heights.getMin() + heights.getMax()) / 2;
    }

    private static boolean isFor(EdgeAllowance wanted, Piece piece) {
        return wanted.piece().equals(piece.name()) || wanted.piece().equals(Sides.stem(piece.name()));
    }

    /** A name without its side means both sides. A number does not, since a mirror image counts the other way round. */
    private static boolean isFor(EdgeAllowance wanted, Piece piece, int edge) {
        String label = label(piece, edge);
        boolean named = !label.isEmpty() && List.of(label, Sides.stem(label)).contains(wanted.edge());
        return named
                ? isFor(wanted, piece)
                : wanted.piece().equals(piece.name()) && wanted.edge().equals(String.valueOf(edge));
    }

    private static String label(Piece piece, int edge) {
        return piece.edgeLabels().getOrDefault(edge, "");
    }

    private static IntStream edges(Piece piece) {
        return IntStream.range(0, piece.edges().size());
    }
}
