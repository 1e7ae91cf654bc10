package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.toile.patterns.PatternException;

/** Lines that all the sizes of a nest need, but that are drawn once, in the pen of one of them. */
final class SharedLines {
    /** A line that ends this near to another runs into it, m. */
    private static final double MEETING = 0.001;

    /** Shorter lines are notches and marks, and no part of an outline, m. */
    private static final double SHORTEST = 0.05;

    private static final int MAX_LOOSE_ENDS = 2_000;

    private SharedLines() {}

    /** Where one size is solid black, so are grainlines and one-size pieces. No other size runs beside those. */
    static <T> List<Penned<T>> inPlainPen(List<Penned<T>> lines, Map<Pen, String> sizeOfPen) {
        List<Penned<T>> plain = lines.stream()
                .filter(line -> line.pen().isPlain() && sizeOfPen.containsKey(line.pen()))
                .toList();
        if (plain.stream().map(line -> sizeOfPen.get(line.pen())).distinct().count() != 1) {
            return List.of();
        }
        LineIndex others = new LineIndex(lines.stream()
                .filter(line -> !line.pen().isPlain() && sizeOfPen.containsKey(line.pen()))
                .map(Penned::stroke)
                .toList());
        if (others.shareNear(plain.stream().map(Penned::stroke).toList(), Nesting.GRADE, 100) < 0.3) {
            return List.of(); // the sizes lie side by side
        }
        return chained(plain).stream()
                .filter(line -> others.shareNear(List.of(line.stroke()), Nesting.GRADE, 10) < 0.25)
                .toList();
    }

    /** Where a size's line runs into another size's and stops, the stretch of that line up to where it leaves again. */
    static <T> List<Penned<T>> completing(List<Penned<T>> chosen, Predicate<Pen> isSized, List<Penned<T>> others) {
        List<Coordinate> loose = looseEnds(chosen, isSized);
        List<Penned<T>> borrowed = new ArrayList<>();
        for (Penned<T> other : loose.isEmpty() ? List.<Penned<T>>of() : chained(others)) {
            LineString line = LineIndex.geometry(other.stroke());
            Envelope reach = line.getEnvelopeInternal();
            reach.expandBy(MEETING);
            LengthIndexedLine along = new LengthIndexedLine(line);
            List<Coordinate> meeting = loose.stream()
                    .filter(end -> reach.contains(end)
                            && along.extractPoint(along.project(end)).distance(end) < MEETING)
                    .toList();
            List<Double> stations = new ArrayList<>(
                    new TreeSet<>(meeting.stream().map(along::project).toList()));
            if (stations.size() < 2 || stations.size() % 2 == 1) {
                continue;
            }
            loose.removeAll(meeting);
            double between = 0;
            for (int i = 0; i < stations.size(); i += 2) {
                between += stations.get(i + 1) - stations.get(i);
            }
            if (other.stroke().isClosed() && between > line.getLength() / 2) {
                stations.add(0, 0.0);
                stations.add(line.getLength());
            }
            for (int i = 0; i < stations.size(); i += 2) {
                if (stations.get(i + 1) > stations.get(i)) {
                    Stroke stretch = other.pen()
                            .draw(List.of(along.extractLine(stations.get(i), stations.get(i + 1))
                                    .getCoordinates()));
                    borrowed.add(new Penned<>(stretch, other.owner()));
                }
            }
        }
        return borrowed;
    }

    /** Of the size's own long lines, where no line that it has already goes on. */
    private static <T> List<Coordinate> looseEnds(List<Penned<T>> chosen, Predicate<Pen> isSized) {
        LineIndex common = new LineIndex(chosen.stream()
                .filter(line -> !isSized.test(line.pen()))
                .map(Penned::stroke)
                .filter(line -> line.length() > SHORTEST)
                .toList());
        List<Stroke> own = chained(
                        chosen.stream().filter(line -> isSized.test(line.pen())).toList())
                .stream()
                .map(Penned::stroke)
                .toList();
        LineIndex closed = new LineIndex(own.stream().filter(Stroke::isClosed).toList());
        List<Coordinate> loose = new ArrayList<>();
        for (Stroke line : own) {
            if (!line.isClosed() && line.length() > SHORTEST) {
                loose.addAll(List.of(line.start(), line.end()));
            }
        }
        loose.removeIf(end -> common.distance(end) < MEETING || closed.distance(end) < MEETING);
        if (loose.size() > MAX_LOOSE_ENDS) {
            throw new PatternException("the lines of one size have more than " + MAX_LOOSE_ENDS + " loose ends");
        }
        return loose;
    }

    private static <T> List<Penned<T>> chained(List<Penned<T>> lines) {
        Map<Pen, List<Penned<T>>> byPen = new LinkedHashMap<>();
        Map<Coordinate, T> owners = new LinkedHashMap<>();
        for (Penned<T> line : lines) {
            byPen.computeIfAbsent(line.pen(), pen -> new ArrayList<>()).add(line);
            owners.putIfAbsent(line.stroke().start(), line.owner());
        }
        List<Penned<T>> chains = new ArrayList<>();
        byPen.values()
                .forEach(own -> LineIndex.chain(own.stream().map(Penned::stroke).toList())
                        .forEach(chain -> chains.add(new Penned<>(
                                chain,
                                owners.getOrDefault(chain.start(), own.get(0).owner())))));
        return chains;
    }
}
