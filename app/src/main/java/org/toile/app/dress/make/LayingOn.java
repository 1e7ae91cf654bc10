package org.toile.app.dress.make;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.dress.make.ShellSurface.Foot;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.surface.FlatPieces.Place;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Point;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Overlap;
import org.toile.patterns.making.Overlay;
import org.toile.patterns.making.Shell;
import org.toile.patterns.making.Tuck;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;

/**
 * Lays all of one garment's cloth on its shell, folded and in order. Plies are left further apart than they will be, so
 * that none cuts through another where the shell curves.
 */
final class LayingOn {
    /** From each ply to the next, m. */
    private static final double GAP = 0.003;

    /** A pleat's outer fold stands this far out, and its inner fold as far in, m. */
    private static final double PLEAT = 0.004;

    /** An upper front stands this far over the lower, besides its facings, m, and comes down beyond it at this slope. */
    private static final double LAP = 0.005;

    private static final double RAMP = 0.2;

    /** Edges that meet without being sewn, as in a slit, are each drawn back by this, m. */
    private static final double PARTING = 7e-4;

    /** A ply that is further than this outside its hosts is spread from the rest of itself, m. */
    private static final double OVERHANG = 0.01;

    private final RestShapes shapes;
    private final Outfit outfit;
    private final int garment;
    private final Shell shell;
    private final ShellSurface surface;
    private final Layup layup;
    private final int[] turned;

    LayingOn(RestShapes shapes, int garment, Shell shell, ShellSurface surface, Layup layup) {
        this.shapes = shapes;
        this.garment = garment;
        this.shell = shell;
        this.surface = surface;
        this.layup = layup;
        outfit = shapes.outfit;
        turned = Flaps.of(shapes, garment, shell);
    }

    void lay() {
        int[] own = IntStream.range(0, shell.whole.pieces().size())
                .filter(piece -> !shell.order.isPly(piece))
                .toArray();
        Arrays.stream(own).forEach(this::layOnPanels);
        BitSet vertices = verticesOf(own);
        new Spreading(shapes, surface, garment, layup, triangle -> 0).spread(v -> vertices.get(v) && !isOnFlap(v));
        liftUpperFronts();
        new Spreading(shapes, surface, garment, layup, triangle -> turned[triangle]).spread(vertices::get);
        for (int ply : shell.order.plies()) {
            layOnHosts(ply);
            int side = shell.order.facing(ply) < 0 ? -1 : 0;
            new Spreading(shapes, surface, garment, layup, triangle -> side).spread(verticesOf(ply)::get);
        }
    }

    private IntStream corners(int piece) {
        return outfit.places.cornersOf(outfit.piece(garment, piece));
    }

    private BitSet verticesOf(int... pieces) {
        BitSet vertices = new BitSet();
        Arrays.stream(pieces).flatMap(this::corners).forEach(corner -> vertices.set(outfit.triangles[corner]));
        return vertices;
    }

    /** The corners at each of a piece's flat vertices. */
    private Collection<List<Integer>> fans(int piece) {
        return corners(piece)
                .boxed()
                .collect(Collectors.groupingBy(
                        corner -> outfit.flatTriangles[corner], TreeMap::new, Collectors.toList()))
                .values();
    }

    private boolean isOnFlap(int vertex) {
        Incidence corners = shapes.topology.cornersOfVertex;
        return Arrays.stream(corners.places(), corners.start()[vertex], corners.start()[vertex + 1])
                .allMatch(corner -> turned[corner / 3] != 0);
    }

    private void layOnPanels(int piece) {
        List<Tuck> tucks = Tuck.all(shell.whole.pieces().get(piece));
        for (List<Integer> fan : fans(piece)) {
            int vertex = outfit.triangles[fan.get(0)];
            if (!isOnFlap(vertex)) {
                Point point = outfit.places.at(fan.get(0));
                double lift = tucks.stream()
                        .mapToDouble(tuck -> PLEAT * tuck.height(point))
                        .sum();
                foot(piece, uncovered(parted(fan, tucks), tucks)).ifPresent(foot -> layup.add(vertex, foot, lift));
            }
        }
    }

    /** A vertex on an edge or an outer fold moves a little into the cloth that shows. */
    private Point parted(List<Integer> fan, List<Tuck> tucks) {
        Point point = outfit.places.at(fan.get(0)), inward = new Point(0, 0);
        for (int corner : fan) {
            Point middle = outfit.places.centre(corner / 3);
            if (tucks.stream().noneMatch(tuck -> tuck.hides(middle, 0))) {
                inward = inward.plus(outfit.places
                        .at(Topology.next(corner))
                        .minus(outfit.places.at(Topology.previous(corner)))
                        .left());
            }
        }
        return inward.length() > 1e-9 ? point.plus(inward.unit().times(PARTING)) : point;
    }

    /** The point of the outermost layer over a point. A deep pleat may lie under its neighbour. */
    private static Point uncovered(Point point, List<Tuck> tucks) {
        Point showing = point;
        for (int round = 0; round < tucks.size(); round++) {
            Point at = showing;
            Tuck hiding =
                    tucks.stream().filter(tuck -> tuck.hides(at, 0)).findFirst().orElse(null);
            if (hiding == null) {
                break;
            }
            showing = hiding.cover(at);
        }
        return showing;
    }

    /** On the piece's own panel, or for a front's extension on the other front's. */
    private Optional<Foot> foot(int piece, Point point) {
        Optional<Foot> foot = onPanel(piece, point);
        for (Overlap overlap : shell.overlaps) {
            if (overlap.over().piece() == piece) {
                foot = foot.or(
                        () -> onPanel(overlap.under().piece(), overlap.overlay().apply(point)));
            }
            if (overlap.under().piece() == piece) {
                foot = foot.or(
                        () -> onPanel(overlap.over().piece(), overlap.overlay().back(point)));
            }
        }
        // A pleat at the side of a piece folds out under the next.
        return foot.or(() -> shell.whole.pieces().get(piece).features().pleats().isEmpty()
                ? Optional.empty()
                : shell.nearestPanel(piece, point).stream()
                        .mapToObj(panel -> surface.at(garment, panel, point))
                        .findAny());
    }

    private Optional<Foot> onPanel(int piece, Point point) {
        return shell.panelAt(piece, point).stream()
                .mapToObj(panel -> surface.at(garment, panel, point))
                .findAny();
    }

    private void liftUpperFronts() {
        double[] lifts = new double[outfit.weldedCount];
        for (Overlap overlap : shell.overlaps) {
            int upper = overlap.over().piece();
            double lift = LAP + room(upper, -1) + room(overlap.under().piece(), 1);
            Area own = new Area(overlap.over().extension()),
                    covered = new Area(overlap.under().extension());
            for (List<Integer> fan : fans(upper)) {
                Point point = outfit.places.at(fan.get(0));
                if (own.reaches(point, GAP) || covered.reaches(overlap.overlay().apply(point), outfit.edge / 2)) {
                    lifts[outfit.triangles[fan.get(0)]] = lift;
                }
            }
        }
        Topology topology = shapes.topology;
        double highest = Arrays.stream(lifts).max().orElse(0);
        for (double reached = 0; RAMP * reached < highest; reached += outfit.edge) {
            for (int edge = 0; edge < topology.edgeCount(); edge++) {
                int a = topology.from(edge), b = topology.to(edge);
                double fall = RAMP * shapes.edgeLength[edge];
                lifts[a] = Math.max(lifts[a], lifts[b] - fall);
                lifts[b] = Math.max(lifts[b], lifts[a] - fall);
            }
        }
        IntStream.range(0, lifts.length).filter(layup::has).forEach(vertex -> layup.lifts[vertex] += lifts[vertex]);
    }

    /** What a front's flaps and plies need outside it, if the side is 1, or inside it, m. */
    private double room(int front, int side) {
        boolean faced = shell.order.plies().stream()
                .anyMatch(ply -> shell.order.hosts(ply).contains(new Ply(ply, front, false)));
        boolean flapped = corners(front).anyMatch(corner -> turned[corner / 3] == side);
        return (flapped ? Math.abs(Spreading.rise(side, 1)) : 0) + (faced && (flapped || side < 0) ? GAP : 0);
    }

    private void layOnHosts(int ply) {
        double[] x = layup.positions();
        List<Ply> hosts = shell.order.hosts(ply);
        List<Overlay> overlays = hosts.stream()
                .map(relation -> Overlay.of(shell.whole, shell.order, ply, relation.host()))
                .toList();
        for (List<Integer> fan : fans(ply)) {
            Point point = parted(fan, List.of());
            List<Place> places = IntStream.range(0, hosts.size())
                    .mapToObj(i -> outfit.places.locate(
                            outfit.piece(garment, hosts.get(i).host()),
                            overlays.get(i).apply(point)))
                    .toList();
            Place place = Collections.min(places, Comparator.comparingDouble(Place::outside));
            if (place.outside() < OVERHANG) {
                int host = hosts.get(places.indexOf(place)).host();
                Vector3d out = Faces.normal(shapes.topology, x, place.inside()).mul(shell.order.facing(host));
                double lift = GAP * (shell.order.level(ply) - shell.order.level(host));
                layup.add(outfit.triangles[fan.get(0)], new Foot(place.blend(x, outfit.triangles), out), lift);
            }
        }
    }
}
