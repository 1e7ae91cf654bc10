package org.toile.patterns.propose.sew;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Overlay;
import org.toile.patterns.propose.search.Part;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Contour;
import org.toile.patterns.propose.stock.Loose;
import org.toile.patterns.propose.stock.Overlaying;
import org.toile.patterns.propose.stock.Pieces;
import org.toile.patterns.propose.stock.Trimming;
import org.toile.patterns.propose.stock.Word;

/** Sews pockets and plackets onto the face of the garment. */
final class Patches {
    /** A pocket has found its place when this much of its outline is on lines that are marked there. */
    private static final double MARKED = 0.4;

    /** A patch is kept this far inside its host's outline, and is moved by no more than so many such steps, m. */
    private static final double MARGIN = 0.007;

    private static final int MOST_STEPS = 12;

    private Patches() {}

    static void sewOn(Sewing sewing, Loose loose) {
        if (sewing.stock.caption(loose).kind() == Word.PLACKET) {
            placket(sewing, loose);
            return;
        }
        Piece pocket = hemmed(loose);
        Map<Made, Overlaying> places = new LinkedHashMap<>();
        for (Made host : sewing.panels.made) {
            Piece cloth = sewing.pieces.get(host.index());
            if (cloth.area() > 2 * pocket.area()) {
                places.put(host, Overlaying.of(pocket, cloth, host.lines()));
            }
        }
        List<Made> hosts = places.entrySet().stream()
                .filter(place -> place.getValue().share() >= MARKED)
                .sorted(Comparator.comparingLong(
                        place -> -Math.round(10 * place.getValue().share())))
                .limit(loose.quantity() == 1 ? 1 : 2)
                .map(Map.Entry::getKey)
                .toList();
        for (Made host : hosts) {
            stitch(sewing, loose, Objects.requireNonNull(places.get(host)).piece(), host, hosts.size() > 1, true);
        }
    }

    /** Without what folds over at its mouth, which a line right across it marks. */
    private static Piece hemmed(Loose loose) {
        Piece piece = loose.piece();
        Area area = new Area(piece.outline());
        Point middle = Overlay.mean(piece.outline().points());
        return loose.markings().lines().stream()
                .map(Trace::new)
                .filter(line ->
                        area.isOnOutline(line.at(0)) && area.isOnOutline(line.at(1)) && !area.isOnOutline(line.at(0.5)))
                .flatMap(line -> Stream.of(1, -1)
                        .flatMap(way ->
                                Trimming.beyond(
                                        piece,
                                        line.at(0.5),
                                        line.direction(0.5).left().times(way))
                                        .stream()))
                .filter(rest -> rest.area() > 0.65 * piece.area() && new Area(rest.outline()).contains(middle))
                .findFirst()
                .orElse(piece);
    }

    /** Down from the neck of a front that is in one piece. */
    private static void placket(Sewing sewing, Loose loose) {
        Made front = sewing.panels.made.get(0);
        Part trunk = front.use().part();
        Optional<Outlet> neck = trunk.outlets.stream()
                .filter(outlet -> outlet.place() == Place.NECK)
                .findFirst();
        boolean first = sewing.stock.patches.stream()
                .noneMatch(other -> sewing.stock.caption(other).kind() == Word.PLACKET && sewing.wears(other));
        if (neck.isPresent() && trunk.fronts.isEmpty() && first) {
            Point throat = sewing.panels
                    .trace(sewing.panels.parts(
                            front.use(), neck.get().loop().first().between(0, MARGIN), 0))
                    .at(0);
            Piece upright = Pieces.turned(loose.piece(), Math.PI / 2 - Pieces.angle(Pieces.lengthwise(loose.piece())));
            DoubleSummaryStatistics across = Pieces.extent(upright, new Point(1, 0));
            Point top = new Point(
                    (across.getMin() + across.getMax()) / 2,
                    Pieces.extent(upright, new Point(0, 1)).getMax());
            stitch(sewing, loose, Pieces.mapped(upright, throat.minus(top)::plus), front, false, false);
        }
    }

    private static void stitch(Sewing sewing, Loose loose, Piece marked, Made host, boolean pair, boolean open) {
        Piece patch = inside(marked, sewing.pieces.get(host.index())).orElse(null);
        if (patch == null) {
            return;
        }
        Contour contour = new Contour(patch);
        double[] mouth = mouth(contour);
        double from = mouth[1], to = mouth[open ? 0 : 1] + contour.length - (open ? 0 : MARGIN);
        Edge line = new Edge.Polyline(contour.between(from, to));
        sewing.mark(host.index(), Features.Line.guide(loose.name(), line)).ifPresent(onto -> {
            int index = sewing.addPly(loose, patch, host, pair, true);
            List<Track> sewn = Sewing.tracks(index, Stations.parts(patch, from, to));
            sewing.construction.add(new Stitching(sewn, List.of(onto)));
            sewing.construction.add(new Topstitching(sewn, 0.0025));
        });
    }

    /** Moved as little as will bring it clear of its host's edges. */
    private static Optional<Piece> inside(Piece patch, Piece host) {
        Area area = new Area(host.outline());
        Contour own = new Contour(patch);
        Trace edge = new Contour(host).trace;
        List<Point> samples = DoubleStream.concat(
                        own.knots.stream().mapToDouble(Contour.Knot::station),
                        IntStream.range(0, 32).mapToDouble(i -> i * own.length / 32))
                .mapToObj(own::at)
                .toList();
        int side = 2 * MOST_STEPS + 1;
        return IntStream.range(0, side * side)
                .mapToObj(i -> new Point(i / side - MOST_STEPS, i % side - MOST_STEPS).times(MARGIN))
                .sorted(Comparator.comparingDouble(Point::length))
                .filter(shift -> samples.stream()
                        .map(shift::plus)
                        .allMatch(point -> area.contains(point) && !edge.isWithin(0.8 * MARGIN, point)))
                .findFirst()
                .map(shift -> Pieces.mapped(patch, shift::plus));
    }

    /** The stations of the side that stays open: one that is hollowed out for the hand, or else the top. */
    private static double[] mouth(Contour contour) {
        double[] corners =
                contour.corners().stream().mapToDouble(Contour.Knot::station).toArray();
        ToDoubleFunction<double[]> claim = side -> {
            Point from = contour.at(side[0]), to = contour.at(side[1]), middle = contour.at((side[0] + side[1]) / 2);
            double hollow = to.minus(from).unit().cross(middle.minus(from));
            return middle.y() + (hollow > MARGIN ? 1 : 0);
        };
        return IntStream.range(0, corners.length)
                .mapToObj(i ->
                        new double[] {corners[i], i + 1 < corners.length ? corners[i + 1] : corners[0] + contour.length
                        })
                .max(Comparator.comparingDouble(claim))
                .orElse(new double[] {0, contour.length / 4});
    }
}
