package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Recognises the grain, fold, notches, darts and buttons of a piece among unlabelled lines. */
final class Marks {
    private static final Pattern GRAIN = Pattern.compile("(?iu)grain|fadenlauf|droit.?fil|draad|hilo|долевая");
    private static final Pattern FOLD =
            Pattern.compile("(?iu)\\bfold\\b(?! ?(here|line))|bruch|\\bpli\\b|stofvouw|doblez|сгиб");
    private static final double LONGEST_NOTCH = 0.02;
    private static final double SMALLEST_BUTTON = 0.006, LARGEST_BUTTON = 0.035;

    private Marks() {}

    static void apply(Tracing piece, List<Stroke> strokes, List<Label> texts) {
        Envelope reach = piece.cut.bounds();
        reach.expandBy(LONGEST_NOTCH);
        List<Stroke> own = strokes.stream()
                .filter(stroke -> reach.contains(stroke.start()) && reach.contains(stroke.end()))
                .toList();
        List<LineSegment> inner = new ArrayList<>();
        Set<Coordinate> inShapes = shapedNotches(piece, own);
        for (Stroke stroke : own) {
            if (stroke.length() > 2 * LONGEST_NOTCH) {
                shaft(stroke).filter(line -> isWellInside(line, piece)).ifPresent(inner::add);
            } else if (stroke.isStraight()
                    && stroke.length() <= LONGEST_NOTCH
                    && !inShapes.contains(stroke.start())
                    && !inShapes.contains(stroke.end())) {
                offerNotch(piece, stroke.chord());
            }
        }
        List<Stroke> legs = own.stream()
                .filter(stroke -> !stroke.isClosed() && piece.line().distance(middle(stroke)) > 0.002)
                .toList();
        List<Ring> darts = Stroke.chain(legs, 0.001).stream()
                .filter(piece::offerDart)
                .map(Stroke::ring)
                .toList();
        Comparator<LineSegment> likeliest = first(texts, GRAIN)
                .map(label -> Comparator.<LineSegment>comparingDouble(line -> line.distance(label.at())))
                .orElse(Comparator.comparingDouble(line -> -line.getLength()));
        Optional<LineSegment> grain = inner.stream().min(likeliest);
        grain.ifPresent(line -> piece.grain = line.angle());
        markInside(
                piece,
                own.stream()
                        .filter(stroke -> grain.isEmpty() || !shaft(stroke).equals(grain))
                        .filter(stroke -> darts.stream().noneMatch(dart -> dart.distance(middle(stroke)) < 0.001))
                        .toList());
        first(texts, FOLD).ifPresent(label -> findFold(piece, label.at()));
    }

    /** Takes each small V, U or box that stands on the outline for one notch, and gives their points. */
    private static Set<Coordinate> shapedNotches(Tracing piece, List<Stroke> strokes) {
        List<Stroke> small = strokes.stream()
                .filter(stroke -> stroke.length() <= 3 * LONGEST_NOTCH)
                .filter(stroke -> !stroke.points().stream().allMatch(point -> NotchShapes.isOnOutline(point, piece)))
                .toList();
        Set<Coordinate> points = new HashSet<>();
        for (Stroke shape : Stroke.chain(small, Stroke.TOUCHING)) {
            if (shape.ring().bounds().maxExtent() <= LONGEST_NOTCH
                    && NotchShapes.isOnOutline(shape.start(), piece)
                    && NotchShapes.isOnOutline(shape.end(), piece)
                    && !shape.isClosed()
                    && piece.notches.addAll(NotchShapes.mouths(shape, piece))) {
                points.addAll(shape.points());
            }
        }
        return points;
    }

    /** Small circles in a row are buttons, and other small marks in a row buttonholes. */
    private static void markInside(Tracing piece, List<Stroke> strokes) {
        List<Coordinate> circles = new ArrayList<>();
        List<Coordinate> slots = new ArrayList<>();
        for (Stroke stroke : strokes) {
            Envelope box = stroke.ring().bounds();
            if (box.maxExtent() > LARGEST_BUTTON) {
                piece.inside.lines.add(stroke);
            } else if (box.maxExtent() > SMALLEST_BUTTON && piece.line().distance(box.centre()) > SMALLEST_BUTTON) {
                if (stroke.isClosed() && box.minExtent() > 0.9 * box.maxExtent()) {
                    circles.add(box.centre());
                } else if (box.minExtent() < 0.4 * box.maxExtent()) {
                    slots.add(box.centre());
                }
            }
        }
        piece.inside.buttons.addAll(Rows.among(circles));
        // A cross in a circle is part of the button.
        slots.removeIf(slot -> piece.inside.buttons.stream().anyMatch(at -> at.distance(slot) < 0.001));
        piece.inside.buttonholes.addAll(Rows.among(slots));
    }

    /** A straight stroke, or the long part of an arrow drawn in one go. */
    private static Optional<LineSegment> shaft(Stroke stroke) {
        if (stroke.isStraight()) {
            return Optional.of(stroke.chord());
        }
        Ring ring = stroke.ring();
        return stroke.points().size() > 16 || ring.area() > 0.01 * stroke.length()
                ? Optional.empty()
                : IntStream.range(0, stroke.points().size() - 1)
                        .mapToObj(ring::segment)
                        .max(Comparator.comparingDouble(LineSegment::getLength))
                        .filter(line -> line.getLength() > 0.6 * stroke.length());
    }

    /** Construction lines and dart legs reach the outline; a grainline does not. */
    private static boolean isWellInside(LineSegment line, Tracing piece) {
        Ring outline = piece.line();
        return outline.contains(line.midPoint())
                && outline.distance(line.p0) > 0.003
                && outline.distance(line.p1) > 0.003;
    }

    private static Coordinate middle(Stroke stroke) {
        int half = stroke.points().size() / 2;
        return LineSegment.midPoint(
                stroke.points().get(half - 1), stroke.points().get(half));
    }

    /** A notch is a tick that meets the outline at a steep angle. */
    private static void offerNotch(Tracing piece, LineSegment tick) {
        for (Ring ring : List.of(piece.line(), piece.cut)) {
            double station = ring.locate(tick.midPoint());
            double across =
                    Math.abs(Math.sin(ring.segment(ring.indexAt(station)).angle() - tick.angle()));
            if (across > 0.7 && tick.distance(ring.at(station)) < 0.001 && tick.getLength() > 0.002) {
                piece.notches.add(ring.at(station));
                return;
            }
        }
    }

    /** The fold is the straight outer edge that the word is written along, or else the longest such edge. */
    private static void findFold(Tracing piece, Coordinate word) {
        Ring line = piece.line();
        if (line.size() < 3
                || !(DouglasPeuckerSimplifier.simplify(line.polygon().getExteriorRing(), 5e-4)
                        instanceof LineString simple)) {
            return;
        }
        Ring sides = new Ring(List.of(simple.getCoordinates()));
        List<LineSegment> edges = IntStream.range(0, sides.size())
                .mapToObj(sides::segment)
                .filter(edge -> edge.getLength() > 0.03 && Fold.find(line, edge) != null)
                .toList();
        piece.fold = edges.stream()
                .filter(edge -> edge.distance(word) < 0.04)
                .min(Comparator.comparingDouble(edge -> edge.distance(word)))
                .or(() -> edges.stream().max(Comparator.comparingDouble(LineSegment::getLength)))
                .orElse(null);
    }

    private static Optional<Label> first(List<Label> texts, Pattern words) {
        return texts.stream()
                .filter(label -> words.matcher(label.text()).find())
                .min(Comparator.comparingInt(label -> label.text().length()));
    }
}
