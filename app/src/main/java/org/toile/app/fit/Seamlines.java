package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.sim.geometry.Topology;

/** The seams and free edges of one garment as a graph, and the shortest ways along them round an upright axis. */
final class Seamlines {
    /** The sine of the slope beyond which a line runs down the body rather than round it. */
    private static final double STEEP = 0.87;

    /** The share of a level line that may be steep, in wrinkles and at steps between pieces. */
    private static final double MOST_STEEP = 0.08;

    /** One mesh edge, from a vertex to another. */
    private record Link(int from, int to, Step step, boolean free) {
        boolean steep() {
            return Math.abs(step.to().y - step.from().y) > STEEP * step.from().distance(step.to());
        }
    }

    /** A way from the start, as its last link and the way before that. */
    private record Way(Link link, @Nullable Way before, double length, double turns) {
        List<Link> links() {
            List<Link> links = new ArrayList<>();
            for (Way way = this; way != null; way = way.before) {
                links.add(way.link);
            }
            Collections.reverse(links);
            return links;
        }
    }

    /** A vertex, told apart by how often the way to it has gone round. */
    private record Place(int vertex, long lap) {}

    private final Map<Integer, List<Link>> links = new TreeMap<>();
    private final double floor;

    Seamlines(DrapedMesh cloth, int garment, double floor) {
        this.floor = floor;
        int[] triangles = cloth.surface().triangles();
        SeamSides sides = new SeamSides(cloth);
        for (int side : sides.measured(garment)) {
            Step step = Step.along(cloth, side);
            int from = triangles[side], to = triangles[Topology.next(side)];
            add(new Link(from, to, step, sides.isFree(side)));
            add(new Link(to, from, step.reversed(), sides.isFree(side)));
        }
    }

    /** The closed lines round the upright through a point that stay above a level. They may rise and fall freely. */
    List<TapeLine> loops(Vector3dc axis, double lowest) {
        return closedWays(axis, lowest).stream().map(way -> tape(way, false)).toList();
    }

    /** Those of them that run round the body rather than up and down it. */
    List<TapeLine> levelLoops(Vector3dc axis, double lowest) {
        return closedWays(axis, lowest).stream()
                .filter(Seamlines::isLevel)
                .map(way -> tape(way, false))
                .toList();
    }

    /** The level lines from one side of an opening to the other, where that spans at most {@code gap} of a turn. */
    List<TapeLine> levelArcs(Vector3dc axis, double lowest, double gap) {
        List<TapeLine> found = new ArrayList<>();
        links.forEach((vertex, out) -> {
            for (Link first : out) {
                if (!first.steep() && sweep(first, axis) > 0 && isAtOpening(vertex)) {
                    shortest(first, axis, lowest, way -> way.turns > 1 - gap && isAtOpening(way.link.to))
                            .filter(way -> way.turns < 1 + TrunkCuts.MOST_OVERLAP)
                            .map(Way::links)
                            .filter(Seamlines::isLevel)
                            .ifPresent(way -> found.add(tape(way, true)));
                }
            }
        });
        return found;
    }

    /** Every loop crosses the half-plane behind the axis, so one search from each link that does finds them all. */
    private List<List<Link>> closedWays(Vector3dc axis, double lowest) {
        List<List<Link>> found = new ArrayList<>();
        for (List<Link> out : links.values()) {
            for (Link first : out) {
                if (bearing(first.step.from(), axis) - bearing(first.step.to(), axis) > 0.5) {
                    shortest(first, axis, lowest, way -> way.link.to == first.from && way.turns > 0.5)
                            .ifPresent(way -> found.add(way.links()));
                }
            }
        }
        return found;
    }

    /** Dijkstra's search, over as many copies of the graph as there are laps. */
    private Optional<Way> shortest(Link first, Vector3dc axis, double lowest, Predicate<Way> arrived) {
        PriorityQueue<Way> queue = new PriorityQueue<>(Comparator.comparingDouble(Way::length));
        Set<Place> reached = new HashSet<>();
        double start = bearing(first.step.from(), axis);
        queue.add(new Way(first, null, first.step.flatLength(), sweep(first, axis)));
        while (!queue.isEmpty()) {
            Way way = queue.remove();
            Vector3d end = way.link.step.to();
            Place place = new Place(way.link.to, Math.round(start + way.turns - bearing(end, axis)));
            if (!(end.y >= lowest && way.turns > -0.25 && way.turns < 1.25) || !reached.add(place)) {
                continue;
            }
            if (arrived.test(way)) {
                return Optional.of(way);
            }
            for (Link next : links.getOrDefault(way.link.to, List.of())) {
                if (next.to != way.link.from) {
                    queue.add(new Way(next, way, way.length + next.step.flatLength(), way.turns + sweep(next, axis)));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isAtOpening(int vertex) {
        return links.getOrDefault(vertex, List.of()).stream().anyMatch(link -> link.free && link.steep());
    }

    private TapeLine tape(List<Link> way, boolean open) {
        List<Step> steps = way.stream().map(Link::step).toList();
        TapeLine.Kind kind = share(way, Link::free) > 0.5 ? TapeLine.Kind.EDGE : TapeLine.Kind.SEAM;
        return new TapeLine(kind, open, Step.meanY(steps) - floor, Step.stretches(steps, 0));
    }

    private static boolean isLevel(List<Link> way) {
        return share(way, Link::steep) < MOST_STEEP;
    }

    private static double share(List<Link> way, Predicate<Link> counted) {
        double part = 0, whole = 0;
        for (Link link : way) {
            part += counted.test(link) ? link.step.flatLength() : 0;
            whole += link.step.flatLength();
        }
        return part / whole;
    }

    /** In turns from the front, between -0.5 and 0.5. */
    private static double bearing(Vector3dc point, Vector3dc axis) {
        return Math.atan2(point.x() - axis.x(), point.z() - axis.z()) / (2 * Math.PI);
    }

    private static double sweep(Link link, Vector3dc axis) {
        return Math.IEEEremainder(bearing(link.step.to(), axis) - bearing(link.step.from(), axis), 1);
    }

    private void add(Link link) {
        links.computeIfAbsent(link.from, vertex -> new ArrayList<>()).add(link);
    }
}
