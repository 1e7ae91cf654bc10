package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.drawing.Markings;
import org.toile.patterns.propose.read.Figure;
import org.toile.patterns.propose.read.Figures;
import org.toile.patterns.propose.read.Reader;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.search.Garment;
import org.toile.patterns.propose.search.Search;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Loose;
import org.toile.patterns.propose.stock.Stock;
import org.toile.patterns.propose.stock.Word;

/**
 * Proposes how loose pieces make a garment.
 *
 * <p>The result has the pieces that are worn, upright, paired and placed; seams that are marked as proposed; the other
 * pieces as left out, with their roles; notes on what was assumed; and doubts where it may be the wrong garment. If the
 * pieces make no garment, it has them as they came, no seams, and a note that says so.
 */
public final class Proposer {
    /** Yokes and tails are looked for among no more shapes than this. */
    private static final int MOST_SPLICED = 20;

    private static final int MOST_SPLICES = 40;

    private Proposer() {}

    /** From the pieces alone, whose names must differ. Any may be cut as a pair, unless some already come as one. */
    public static Pattern propose(String name, List<Piece> pieces) {
        return propose(name, pieces, Search.MOST_WORK);
    }

    static Pattern propose(String name, List<Piece> pieces, long mostWork) {
        boolean paired = pieces.stream()
                        .map(piece -> List.of(Math.round(1e5 * piece.area()), Math.round(1e3 * piece.perimeter())))
                        .distinct()
                        .count()
                < pieces.size();
        List<Loose> loose = pieces.stream()
                .map(piece -> new Loose(piece, paired ? 1 : 0, false, "", Markings.NONE))
                .toList();
        return propose(Pattern.of(name, pieces, List.of()), loose, paired, Hints.NONE, mostWork);
    }

    /** Afresh, from all a pattern's pieces as they are, whether worn or left out. Each is cut once. */
    public static Pattern propose(Pattern current, Hints hints) {
        List<Piece> all = Stream.concat(current.pieces().stream(), current.leftOut().stream())
                .toList();
        Pattern loose = Pattern.of(current.name(), all, List.of()).withSizes(current.size(), current.sizes());
        return propose(
                loose,
                all.stream()
                        .map(piece -> new Loose(piece, 1, true, "", Markings.NONE))
                        .toList(),
                false,
                hints,
                Search.MOST_WORK);
    }

    public static Pattern propose(Drawing drawing) {
        return propose(drawing, Hints.NONE);
    }

    /** With the quantities, labels and marks that the file gives. */
    public static Pattern propose(Drawing drawing, Hints hints) {
        Pattern loose = drawing.unsewn();
        List<Loose> pieces = IntStream.range(0, loose.pieces().size())
                .mapToObj(i -> {
                    DrawnPiece drawn = drawing.pieces().get(i);
                    return new Loose(
                            loose.pieces().get(i),
                            drawn.quantity(),
                            !Double.isNaN(drawn.grain()),
                            drawn.label(),
                            drawn.markings());
                })
                .toList();
        return propose(loose, pieces, false, hints, Search.MOST_WORK);
    }

    /** The pieces are complete if they are known to have no choices among them. */
    private static Pattern propose(Pattern loose, List<Loose> pieces, boolean complete, Hints hints, long mostWork) {
        PatternCheck.check(loose);
        Stock stock = new Stock(pieces, complete, hints);
        Search search = search(stock, hints, mostWork);
        Pattern halved = new Outcome(loose, stock, search, hints).pattern();
        // Seams that are given go by the edges of the pieces as they are drawn.
        if (halved.seams().isEmpty() || !hints.seams().isEmpty() || search.exhausted) {
            return halved;
        }
        Garment garment = search.found.get(0);
        boolean frontOpens = !halved.construction(Button.class).isEmpty()
                || !halved.construction(Zip.class).isEmpty()
                || garment.uses().stream()
                        .anyMatch(use -> use.part().open && use.part().says() != Word.HOOD);
        List<Loose> wholes = Unfolding.of(stock, garment, frontOpens);
        Pattern noted = loose;
        for (int i = 0; i < pieces.size(); i++) {
            if (!wholes.get(i).piece().equals(pieces.get(i).piece())) {
                noted = noted.withNote('"' + pieces.get(i).name() + "\" is a half, and was unfolded along its centre.");
            }
        }
        if (noted.equals(loose)) {
            return halved;
        }
        Stock unfolded = new Stock(wholes, complete, hints);
        Pattern whole = new Outcome(noted, unfolded, search(unfolded, hints, mostWork), hints).pattern();
        return Math.abs(whole.area() / halved.area() - 1) < 1e-3
                        && !whole.seams().isEmpty()
                        && whole.doubts().size() <= halved.doubts().size()
                ? whole
                : halved;
    }

    /** Pieces are tried one above another only where they will not all go side by side. */
    private static Search search(Stock stock, Hints hints, long mostWork) {
        Map<Cut, List<Figure>> figures = new LinkedHashMap<>();
        stock.cuts.forEach(cut -> figures.put(cut, Figures.of(cut)));
        List<Reading> readings = new ArrayList<>(figures.values().stream()
                .flatMap(own -> Reader.read(own).stream())
                .toList());
        Search plain = new Search(stock.cuts, readings, hints, mostWork);
        boolean named = stock.cuts.stream().anyMatch(cut -> cut.caption.kind() == Word.YOKE);
        boolean complete = !plain.found.isEmpty()
                && stock.cuts.stream().allMatch(cut -> plain.found.get(0).count(cut) > 0);
        if ((complete && !named) || (plain.exhausted && !named) || stock.cuts.size() > MOST_SPLICED) {
            return plain;
        }
        List<Reading> spliced = new ArrayList<>();
        figures.forEach((upper, above) -> figures.forEach((lower, below) -> {
            // What lies above a level seam has a neck or an armhole, unless it is said to be a yoke.
            if (!upper.equals(lower) && (upper.contour.corners().size() > 4 || upper.caption.kind() == Word.YOKE)) {
                spliced.addAll(Reader.read(Figures.spliced(above, below)));
            }
        }));
        spliced.stream()
                .sorted(Comparator.comparingLong(reading -> Math.round(1e4 * reading.cost())))
                .limit(MOST_SPLICES)
                .forEach(readings::add);
        return spliced.isEmpty() ? plain : new Search(stock.cuts, readings, hints, mostWork);
    }
}
