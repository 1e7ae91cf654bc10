package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Outline;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.drawing.Markings;
import org.toile.patterns.making.Area;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.search.Garment;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Join;
import org.toile.patterns.propose.search.Part;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Run;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Loose;
import org.toile.patterns.propose.stock.Stock;
import org.toile.patterns.propose.stock.Word;

/** Makes a whole of each half that a garment wears twice across a straight centre, though it is not to be cut as a pair. */
final class Unfolding {
    /** A fold is no longer than its chord by more than this share. */
    private static final double STRAIGHT = 2e-4;

    private Unfolding() {}

    /** The same pieces if there is no such half. */
    static List<Loose> of(Stock stock, Garment garment, boolean frontOpens) {
        Map<String, Loose> wholes = new HashMap<>();
        for (Use use : garment.uses()) {
            Part part = use.part();
            if (part.kind == Kind.TRUNK || (part.kind == Kind.RING && part.has(Form.GORE))) {
                Stream.concat(part.joins.stream(), frontOpens ? Stream.empty() : part.fronts.stream())
                        .forEach(join -> unfolded(join).ifPresent(whole -> wholes.put(whole.name(), whole)));
            }
        }
        // A facing that was known by the half that it fits would not be known again.
        return stock.all.stream()
                .map(loose -> stock.caption(loose).kind() == Word.FACING
                        ? new Loose(loose.piece(), loose.quantity(), loose.hasGrain(), "facing", loose.markings())
                        : wholes.getOrDefault(loose.name(), loose))
                .toList();
    }

    private static Optional<Loose> unfolded(Join centre) {
        Run.Span first = centre.a().spans().get(0), other = centre.b().spans().get(0);
        Cut cut = first.panel().cut;
        Loose half = cut.members.get(0).loose();
        boolean ownImage =
                !first.panel().equals(other.panel()) && cut.equals(other.panel().cut) && first.from() == other.from();
        if (!ownImage
                || cut.quantity() > 1
                || cut.members.size() > 1
                || !half.piece().equals(cut.piece)
                || centre.a().spans().stream().anyMatch(span -> !span.panel().equals(first.panel()))) {
            return Optional.empty();
        }
        Point top = cut.contour.at(first.from()),
                foot =
                        cut.contour.at(centre.a()
                                .spans()
                                .get(centre.a().spans().size() - 1)
                                .to());
        if (centre.a().length() > (1 + STRAIGHT) * top.distance(foot)) {
            return Optional.empty();
        }
        Point across = foot.minus(top).unit().left();
        UnaryOperator<Point> image = point -> point.minus(across.times(2 * across.dot(point.minus(top))));
        Trace fold = new Trace(List.of(top, foot));
        return whole(half.piece(), fold, image)
                .map(piece -> new Loose(piece, 1, half.hasGrain(), half.label(), both(half.markings(), image)));
    }

    private static Optional<Piece> whole(Piece half, Trace fold, UnaryOperator<Point> image) {
        Predicate<Edge> onFold = edge -> Stream.of(0.0, 0.5, 1.0)
                .allMatch(share -> fold.isWithin(Area.ON_OUTLINE, edge.trace().at(share)));
        List<Edge> edges = new ArrayList<>(half.edges());
        int last = IntStream.range(0, edges.size())
                .filter(i -> onFold.test(edges.get(i)) && !onFold.test(edges.get((i + 1) % edges.size())))
                .findFirst()
                .orElse(-1);
        if (last < 0) {
            return Optional.empty();
        }
        Collections.rotate(edges, -last - 1);
        edges.removeIf(onFold);
        for (int i = edges.size() - 1; i >= 0; i--) {
            edges.add(edges.get(i).mapped(image).reversed());
        }
        Piece whole = half.withOutline(new Outline(edges))
                .withLabels(half.label(), Map.of())
                .withHoles(both(half.holes(), hole -> hole.mapped(image).reversed()))
                .withNotches(both(
                        half.notches().stream()
                                .filter(notch -> !fold.isWithin(Area.ON_OUTLINE, notch))
                                .toList(),
                        image));
        try {
            PatternCheck.check(whole);
            return Optional.of(whole);
        } catch (PatternException overlapsItself) {
            return Optional.empty();
        }
    }

    private static Markings both(Markings marks, UnaryOperator<Point> image) {
        return new Markings(
                marks.buttons(),
                marks.buttonholes(),
                both(marks.lines(), line -> line.stream().map(image).toList()),
                both(
                        marks.darts(),
                        dart -> new Features.Line(dart.name(), dart.curve().mapped(image), dart.kind(), dart.width())),
                marks.words());
    }

    private static <T> List<T> both(List<T> items, UnaryOperator<T> image) {
        return Stream.concat(items.stream(), items.stream().map(image)).toList();
    }
}
