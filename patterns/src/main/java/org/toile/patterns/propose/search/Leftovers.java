package org.toile.patterns.propose.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Form.Family;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.stock.Caption;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/** What it costs to leave pieces out. One that is another view of a piece that is worn costs little. */
public final class Leftovers {
    private static final double ALTERNATIVE = 1;
    private static final double WANTED = 40;
    private static final double WORN = 3.5;
    private static final double STRIP = 5.5;

    /** Sides of two views that differ by less than this are the same, m. */
    private static final double SAME = 0.007;

    /** A piece is of a form if it reads as that within this of its best reading. */
    private static final double NEAR_BEST = 1.5;

    private final Map<Cut, List<Reading>> best = new HashMap<>();

    Leftovers(List<Reading> readings) {
        readings.stream()
                .filter(reading -> reading.cuts().size() == 1)
                .collect(Collectors.groupingBy(reading -> reading.cuts().get(0)))
                .forEach((cut, own) -> {
                    double least = own.stream().mapToDouble(Reading::cost).min().orElseThrow();
                    best.put(
                            cut,
                            own.stream()
                                    .filter(reading -> reading.cost() < least + NEAR_BEST)
                                    .toList());
                });
    }

    /** Of one piece of a cut, if it is nothing but missing. */
    static double each(Cut cut) {
        Word kind = cut.caption.kind();
        if (cut.caption.isBlank() && !cut.isListed() && !cut.wanted && cut.strip) {
            return STRIP;
        }
        return cut.wanted
                ? WANTED
                : Math.min(14, 4 + 12 * Math.sqrt(cut.area))
                        + (kind == null ? 0 : 4)
                        + worn(cut) * (cut.quantity() > cut.members.size() || cut.quantity() == 0 ? 2 : 1);
    }

    /** Of each piece that is worn. Where a file has choices in it, chance agreements must not draw them all in. */
    static double worn(Cut cut) {
        return cut.isListed() ? 0 : WORN;
    }

    /** Of the pieces of a cut that a garment has not used. */
    double of(Cut cut, int used, Garment garment) {
        int members = cut.members.size();
        if (used >= members) {
            // Two of a piece that is cut four times are its inside.
            return used >= cut.quantity()
                    ? 0
                    : cut.quantity() == 2 * used
                            ? 0.7 + (used == 1 && cut.caption.kind() == null ? 2 * WORN : 0)
                            : 3 + WORN;
        }
        return used == 0 && !cut.wanted && isAlternative(cut, garment)
                ? (cut.caption.kind() == Word.STAND ? 2 * WORN : ALTERNATIVE) * members
                : (members - used) * each(cut);
    }

    /** What a piece is most like, where it is like a panel of a top or of trousers at all. */
    public Optional<Family> likeness(Cut cut) {
        return best.getOrDefault(cut, List.of()).stream()
                .min(Comparator.comparingDouble(Reading::cost))
                .filter(reading -> reading.cost() < NEAR_BEST)
                .map(reading -> reading.form().family)
                .filter(family -> family == Family.TRUNK || family == Family.LEG);
    }

    /** Whether it could stand in for a piece that is worn, as a short sleeve can for a long one. */
    public boolean isAlternative(Cut cut, Garment garment) {
        if (cut.isListed()) {
            return false;
        }
        Word kind = cut.caption.kind() == Word.STAND ? Word.COLLAR : cut.caption.kind();
        return garment.uses().stream()
                .flatMap(use -> use.part().panels.stream())
                .anyMatch(panel -> {
                    Caption worn = panel.cut.caption;
                    Reading read = panel.reading;
                    if (read == null) {
                        return false;
                    }
                    Family family = read.form().family;
                    if (family == Family.NECK && (kind == Word.COLLAR || kind == Word.HOOD)) {
                        boolean choice = best.keySet().stream()
                                        .filter(other -> other.caption.kind() == Word.COLLAR
                                                || other.caption.kind() == Word.HOOD)
                                        .count()
                                > 1;
                        return cut.caption.kind() == Word.STAND
                                ? choice || worn.kind() == Word.STAND
                                : worn.kind() != Word.STAND;
                    }
                    boolean namedAlike = (worn.kind() == kind || worn.kind() == null || kind == null)
                            && worn.between(Word.FRONT, Word.BACK) == cut.caption.between(Word.FRONT, Word.BACK);
                    boolean shapedAlike = family != Family.TUBE
                            && family != Family.NECK
                            && best.getOrDefault(cut, List.of()).stream()
                                    .anyMatch(reading -> reading.form() == read.form() && areAlike(reading, read));
                    return (kind == Word.SLEEVE && family == Family.SLEEVE && !isOtherSleevePanel(cut, garment))
                            || (namedAlike
                                    && (shapedAlike
                                            || (kind != null
                                                    && kind == worn.kind()
                                                    && family == Family.TUBE
                                                    && kind != Word.SKIRT)));
                });
    }

    private boolean isOtherSleevePanel(Cut cut, Garment garment) {
        return best.getOrDefault(cut, List.of()).stream().anyMatch(reading -> reading.form() == Form.UNDER_SLEEVE)
                && garment.uses().stream().noneMatch(use -> use.part().has(Form.UNDER_SLEEVE));
    }

    /** Most of their sides are the same, or their tops nearly so. Gores differ little, and so must agree all round. */
    private static boolean areAlike(Reading one, Reading other) {
        long differing = IntStream.range(0, one.sides().size())
                .filter(i -> Math.abs(one.sides().get(i).length()
                                - other.sides().get(i).length())
                        > SAME)
                .count();
        ToDoubleFunction<Reading> top = reading ->
                reading.top().stream().mapToDouble(Reading.Stretch::length).sum();
        return one.form() == Form.GORE
                ? differing == 0
                : differing <= 2 || Math.abs(Math.log(top.applyAsDouble(one) / top.applyAsDouble(other))) < 0.2;
    }
}
