package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.propose.read.Form.Family;
import org.toile.patterns.propose.search.Search;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.sew.Sewing;
import org.toile.patterns.propose.stock.Caption;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Loose;
import org.toile.patterns.propose.stock.Stock;

/** What became of each loose piece, and what the user should know or doubt. */
final class Outcome {
    /** A garment of less than this share of the shell's cloth is not proposed. */
    private static final double LEAST_USED = 0.45;

    private final Pattern loose;
    private final Stock stock;
    private final Search search;
    private final Hints hints;

    Outcome(Pattern loose, Stock stock, Search search, Hints hints) {
        this.loose = loose;
        this.stock = stock;
        this.search = search;
        this.hints = hints;
    }

    Pattern pattern() {
        if (search.found.isEmpty()) {
            return unsewn(lone().orElse("no piece has the shape of a front, a back, a leg or a skirt"));
        }
        Sewing sewing = new Sewing(search.found, stock, hints);
        List<Loose> left =
                stock.all.stream().filter(piece -> !sewing.wears(piece)).toList();
        List<Loose> missing = left.stream().filter(this::isMissing).toList();
        double worn = area(stock.all.stream().filter(sewing::wears));
        if (worn < LEAST_USED * (worn + area(missing.stream())) && hints.equals(Hints.NONE)) {
            return unsewn(lone().orElse("no place was found for " + names(missing)));
        }
        Pattern sewn = sewing.pattern();
        Pattern pattern = loose.withPieces(sewn.pieces())
                .withSeams(sewn.seams())
                .withConstruction(sewn.construction())
                .withLeftOut(left.stream().map(this::withRole).toList())
                .withNotes(notes(sewing, left))
                .withDoubts(doubts(missing));
        try {
            return PatternCheck.check(pattern);
        } catch (PatternException unsound) {
            return unsewn("the likeliest garment cannot be made, since " + unsound.getMessage());
        }
    }

    /** Says so if just one piece is like a main panel. */
    private Optional<String> lone() {
        List<Cut> main = stock.cuts.stream()
                .filter(cut -> search.leftovers.likeness(cut).isPresent())
                .toList();
        return main.stream()
                .filter(only -> main.size() == 1)
                .map(cut -> '"' + cut.name() + "\" could be the front or back of "
                        + (search.leftovers.likeness(cut).orElseThrow() == Family.LEG ? "trousers" : "a top")
                        + ", but no piece suits the other")
                .findFirst();
    }

    private Pattern unsewn(String reason) {
        return loose.withPieces(stock.all.stream().map(this::withRole).toList())
                .withNote("No seams are proposed: " + reason + ". Say what the pieces are, or sew them in the editor.");
    }

    private Optional<Cut> cutOf(Loose piece) {
        return stock.cuts.stream()
                .filter(cut -> cut.members.stream()
                        .anyMatch(member -> member.loose().name().equals(piece.name())))
                .findFirst();
    }

    private boolean isAlternative(Loose piece) {
        return !search.found.isEmpty()
                && cutOf(piece)
                        .filter(cut -> search.found.get(0).count(cut) == 0
                                && search.leftovers.isAlternative(cut, search.found.get(0)))
                        .isPresent();
    }

    /** Whether the garment is wrong without a piece that is left out. */
    private boolean isMissing(Loose piece) {
        Caption caption = stock.caption(piece);
        if (hints.with().contains(piece.name())) {
            return true;
        }
        boolean binding = caption.isBlank() && piece.isStrip();
        return !(hints.without().contains(piece.name())
                || caption.isHidden()
                || caption.isPatch()
                || binding
                || isAlternative(piece));
    }

    private Piece withRole(Loose piece) {
        Role role =
                isAlternative(piece) ? Role.ALTERNATIVE : stock.caption(piece).role();
        return piece.piece().withFeatures(piece.piece().features().withRole(role));
    }

    private List<String> notes(Sewing sewing, List<Loose> left) {
        Set<String> notes = new LinkedHashSet<>(loose.notes());
        sewing.panels.made.stream()
                .map(Made::member)
                .filter(member -> !member.worn().changes().isEmpty())
                .forEach(member -> notes.add(names(List.of(member.loose())) + " is draped "
                        + String.join(" and ", member.worn().changes()) + "."));
        notes.addAll(sewing.notes);
        for (Cut cut : stock.cuts) {
            if (cut.quantity() > 0 && search.found.get(0).count(cut) > cut.quantity()) {
                notes.add('"' + cut.name()
                        + "\" is to be cut once, but is only one side, so it is worn with its mirror image.");
            }
        }
        BiConsumer<String, Predicate<Loose>> list = (words, which) -> {
            List<Loose> some = left.stream().filter(which).toList();
            if (!some.isEmpty()) {
                notes.add(words + ": " + names(some) + ".");
            }
        };
        Predicate<Loose> unplaced =
                piece -> stock.caption(piece).isPatch() && !hints.without().contains(piece.name());
        list.accept("Left out, as other views", this::isAlternative);
        list.accept("Left out, since no place is marked for them", unplaced.and(piece -> !isMissing(piece)));
        list.accept("Left out", unplaced.negate().and(piece -> !isAlternative(piece) && !isMissing(piece)));
        if (search.exhausted) {
            notes.add("The search for seams stopped at its limit, and this is the best that it had found.");
        }
        return List.copyOf(notes);
    }

    private List<String> doubts(List<Loose> missing) {
        List<String> doubts = new ArrayList<>();
        if (!missing.isEmpty()) {
            doubts.add(names(missing) + (missing.size() == 1 ? " is" : " are")
                    + " left out, since no edge of the garment fits " + (missing.size() == 1 ? "it" : "them"));
        }
        doubts.addAll(Misgivings.of(search.found, stock));
        return doubts;
    }

    private static double area(Stream<Loose> pieces) {
        return pieces.mapToDouble(piece -> piece.piece().area()).sum();
    }

    private static String names(List<Loose> pieces) {
        return pieces.stream().map(piece -> '"' + piece.name() + '"').collect(Collectors.joining(", "));
    }
}
