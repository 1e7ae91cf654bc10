package org.toile.patterns.print;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Piece;

/**
 * A stencil, and what is cut with it.
 *
 * @param pieces those that it stands for; it is drawn as the first
 * @param asDrawn how many are cut face up; 0 if the count is not known
 * @param mirrored how many are cut face down
 * @param allowances the different ones that its edges have, that of the seams first, m
 */
record CutEntry(
        Stencil stencil, List<Piece> pieces, int asDrawn, int mirrored, Source source, List<Double> allowances) {

    /** What is said of a piece by its garment or its file. Any but the garment may be empty. */
    record Source(String garment, String size, String fabric, String remark) {}

    String name() {
        String first = pieces.get(0).name();
        return pieces.size() == 1 ? first : Sides.stem(first);
    }

    /** The names that {@link #name} stands for. */
    String members() {
        return pieces.stream().map(Piece::name).collect(Collectors.joining(", "));
    }

    /** With one more piece, which is cut as often as {@code counts} says. */
    CutEntry with(Piece piece, boolean turnedOver, CutEntry counts) {
        return new CutEntry(
                stencil,
                Stream.concat(pieces.stream(), Stream.of(piece)).toList(),
                asDrawn + (turnedOver ? counts.mirrored : counts.asDrawn),
                mirrored + (turnedOver ? counts.asDrawn : counts.mirrored),
                source,
                allowances);
    }

    CutEntry with(Stencil other) {
        return new CutEntry(other, pieces, asDrawn, mirrored, source, allowances);
    }

    /** Such as "Cut 2, mirrored". */
    String instruction() {
        String count = asDrawn == 0 ? "Cut as needed" : "Cut " + (asDrawn + mirrored);
        if (stencil.isHalf()) {
            return count + " on the fold";
        }
        return mirrored == 0 ? count : count + (mirrored == asDrawn ? ", mirrored" : ", " + mirrored + " mirrored");
    }

    /** What else is cut with the same stencil, such as interfacing, and what its file remarks. */
    List<String> remarks() {
        List<String> lines = new ArrayList<>();
        for (Layer layer : pieces.get(0).features().layers()) {
            if (layer.fabric() != null) {
                lines.add((layer.fused() ? "Fuse" : "Underline") + " with: " + pieces.size() + " of "
                        + layer.fabric().name());
            }
        }
        if (!source.remark.isEmpty()) {
            lines.add("Note: " + source.remark);
        }
        return lines;
    }

    /** The fabric, with the role and the colour where they set the piece apart. */
    String cloth() {
        Role role = pieces.get(0).features().role();
        Integer colour = pieces.get(0).features().colour();
        List<String> words = new ArrayList<>(List.of(source.fabric));
        words.add(role == Role.SHELL ? "" : role.name().toLowerCase(Locale.ROOT));
        words.add(colour == null ? "" : String.format(Locale.ROOT, "colour #%06X", colour));
        return words.stream().filter(word -> !word.isEmpty()).collect(Collectors.joining(", "));
    }

    /** Such as "15 mm; hems 30 mm". */
    String allowance() {
        if (allowances.isEmpty()) {
            return "none added";
        }
        String others = allowances.stream().skip(1).map(CutEntry::millimetres).collect(Collectors.joining(" or "));
        return millimetres(allowances.get(0)) + " mm" + (others.isEmpty() ? "" : "; hems " + others + " mm");
    }

    private static String millimetres(double metres) {
        return BigDecimal.valueOf(1000 * metres)
                .setScale(1, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
