package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.PatternException;

/** Lines and text with no layers or classes to explain them: pieces are found from what encloses what. */
public final class Sketch {
    private static final int MAX_STROKES = 20_000;
    private static final int MAX_LOOPS = 2_000;
    private static final int MAX_PENS = 6;

    /** A loop of fewer lines in a row may be construction. */
    private static final int FEWEST_SEGMENTS = 8;

    /** Smaller loops are arrowheads, buttons or letters, m². */
    public static final double SMALLEST_PIECE = 8e-4;

    private static final Pattern TEST_SQUARE = Pattern.compile(
            "(?iu)\\b(test|scale|square|calibration|kontroll\\w{0,20})\\b|^\\d{1,3} ?(cm|mm|in|inch|inches|\")( ?[x×].{0,12})?$");

    private final List<Stroke> strokes;
    private final List<Label> labels;

    public Sketch(List<Stroke> strokes, List<Label> labels) {
        if (strokes.size() > MAX_STROKES || labels.size() > MAX_STROKES) {
            throw new PatternException("it has more than " + MAX_STROKES + " separate lines or texts");
        }
        this.strokes = strokes;
        this.labels = labels;
    }

    /** The pieces, in the order drawn. Those that no text names have an empty name. */
    public List<Tracing> trace() {
        List<Ring> loops = loops();
        List<Ring> largestFirst = new ArrayList<>(loops);
        largestFirst.sort(Comparator.comparingDouble(Ring::area).reversed());
        List<Tracing> pieces = new ArrayList<>();
        for (Ring loop : largestFirst) {
            Tracing around = pieces.stream()
                    .filter(piece -> Outlines.isInside(loop, piece.cut))
                    .findFirst()
                    .orElse(null);
            if (around == null) {
                if (!isFrame(loop, loops)) {
                    pieces.add(new Tracing("", loop));
                }
            } else if (around.sew == null
                    && loop.area() < 0.999 * around.cut.area()
                    && Outlines.couldBeSewLine(loop, around.cut)) {
                around.sew = loop;
            } else if (around.sew != null && loop.area() > 0.6 * around.sew.area() && isAllowance(loop, around.sew)) {
                around.nested = true;
            }
        }
        pieces.sort(Comparator.comparingInt(piece -> loops.indexOf(piece.cut)));
        List<List<Label>> texts = textsOf(pieces);
        List<Tracing> kept = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (!isTestSquare(pieces.get(i).cut, texts.get(i))) {
                PieceText.apply(pieces.get(i), texts.get(i));
                Marks.apply(pieces.get(i), strokes, texts.get(i));
                kept.add(pieces.get(i));
            }
        }
        return kept;
    }

    /** Closed strokes, then what the open ones enclose: heavy pens first, so that construction lines add nothing. */
    private List<Ring> loops() {
        List<Ring> loops = new ArrayList<>();
        strokes.stream().filter(Stroke::isClosed).map(Stroke::ring).forEach(loop -> add(loop, loops));
        List<Stroke> open =
                strokes.stream().filter(stroke -> !stroke.isClosed()).toList();
        exploded(open).forEach(loop -> add(loop, loops));
        List<Coordinate> names = labels.stream()
                .filter(label -> PieceText.isPieceName(label.text()))
                .map(Label::at)
                .toList();
        List<Double> weights = new ArrayList<>(open.stream()
                .map(Stroke::weight)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MAX_PENS)
                .toList());
        weights.add(0.0);
        int tried = 0;
        for (double weight : weights) {
            List<Stroke> solid = open.stream()
                    .filter(stroke -> !stroke.dashed() && stroke.weight() >= weight)
                    .toList();
            if (solid.size() > tried) {
                addNew(Regions.enclosedBy(solid, names), loops);
            }
            tried = solid.size();
        }
        if (open.size() > tried) {
            addNew(Regions.enclosedBy(open.stream().filter(Stroke::dashed).toList(), names), loops);
            addNew(Regions.enclosedBy(open, names), loops); // a fold is often the one dashed edge
        }
        return loops;
    }

    /** Outlines that were exported a segment at a time. Their order parts a sew line from a cut line that it touches. */
    private static List<Ring> exploded(List<Stroke> open) {
        List<Ring> rings = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < open.size(); i++) {
            if (i > first && open.get(i).start().distance(open.get(i - 1).end()) > Tracing.SAME_POINT) {
                first = i;
            }
            if (i - first >= FEWEST_SEGMENTS - 1
                    && open.get(i).end().distance(open.get(first).start()) <= Tracing.SAME_POINT) {
                rings.add(new Ring(open.subList(first, i + 1).stream()
                        .flatMap(stroke -> stroke.points().stream().skip(1))
                        .toList()));
                first = i + 1;
            }
        }
        return rings;
    }

    /** A region that overlaps an earlier outline counts only as its sew line or its cut line. */
    private static void addNew(List<Ring> regions, List<Ring> loops) {
        List<Ring> earlier = loops.stream().filter(loop -> !loop.isRectangle()).toList();
        for (Ring region : regions) {
            if (region.area() >= SMALLEST_PIECE
                    && earlier.stream()
                            .allMatch(loop -> isAllowance(loop, region)
                                    || isAllowance(region, loop)
                                    || loop.area() < 0.2 * region.area()
                                    || !(Outlines.isInside(loop, region) || straddles(region, loop)))) {
                add(region, loops);
            }
        }
    }

    /** Lying largely on a piece but sticking out of it, as the frame does on which a block is drafted. */
    private static boolean straddles(Ring region, Ring piece) {
        return region.bounds().intersects(piece.bounds())
                && !Outlines.isInside(region, piece)
                && Outlines.overlap(region, piece) > 0.3 * region.area();
    }

    private static boolean isAllowance(Ring inner, Ring outer) {
        return Outlines.isSewLine(inner, outer) && outer.gapsTo(inner, 40)[20] > 0.002;
    }

    private static void add(Ring loop, List<Ring> loops) {
        if (loop.area() >= SMALLEST_PIECE) {
            loops.add(loop);
        }
        if (loops.size() > MAX_LOOPS) {
            throw new PatternException("it has more than " + MAX_LOOPS + " outlines");
        }
    }

    /** A page border: a rectangle round a shaped piece. */
    private static boolean isFrame(Ring loop, List<Ring> loops) {
        return loop.isRectangle()
                && loops.stream()
                        .anyMatch(other -> !other.isRectangle()
                                && other.area() > 0.03
                                && loop.bounds().contains(other.bounds()));
    }

    private static boolean isTestSquare(Ring loop, List<Label> texts) {
        Envelope bounds = loop.bounds();
        return loop.isRectangle()
                && bounds.maxExtent() < 0.16
                && texts.stream()
                        .anyMatch(label -> TEST_SQUARE.matcher(label.text()).find());
    }

    /** Each text goes to the piece that it is in, or else to the nearest within 3 cm. */
    private List<List<Label>> textsOf(List<Tracing> pieces) {
        List<List<Label>> texts = new ArrayList<>();
        List<Envelope> reaches = new ArrayList<>();
        for (Tracing piece : pieces) {
            texts.add(new ArrayList<>());
            Envelope reach = piece.cut.bounds();
            reach.expandBy(0.03);
            reaches.add(reach);
        }
        for (Label label : labels) {
            int nearest = -1;
            double least = 0.03;
            for (int i = 0; i < pieces.size(); i++) {
                if (reaches.get(i).contains(label.at())) {
                    Ring cut = pieces.get(i).cut;
                    double distance = cut.contains(label.at()) ? 0 : cut.distance(label.at());
                    nearest = distance < least ? i : nearest;
                    least = Math.min(least, distance);
                }
            }
            if (nearest >= 0) {
                texts.get(nearest).add(label);
            }
        }
        return texts;
    }
}
