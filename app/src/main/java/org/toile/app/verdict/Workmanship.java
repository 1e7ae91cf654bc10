package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.FlatPieces;
import org.toile.app.surface.FlatPieces.Place;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Course;
import org.toile.patterns.making.FoldLine;
import org.toile.patterns.making.Overlap;
import org.toile.patterns.making.Overlay;
import org.toile.patterns.making.PlyOrder;
import org.toile.patterns.making.Seams;
import org.toile.patterns.making.Shell;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** Whether one garment is made up as its construction says: plies in order, folds turned, stitches and buttons shut. */
final class Workmanship {
    /** A piece is looked at in about this many places. */
    private static final int SAMPLES = 80;

    /** One ply is looked for within this distance of the other, in space and in the flat, m. */
    private static final double SIGHT = 0.05;

    /** A smaller share on the wrong side is a corner that has flipped. */
    private static final double WRONG_SHARE = 0.2;

    /** A roll line that is folded less than this leaves its collar standing. */
    private static final double TURNED = Math.toRadians(90);

    /** A gentler crease may be flattened, or even bent back, by the body. */
    private static final double SHARP = Math.toRadians(60);

    /** Stitching and buttons that are further apart than this are not holding, m. */
    private static final double GAPING = 0.012;

    private final Pattern pattern;
    private final PlyOrder order;
    private final int firstPiece;
    private final FlatPieces places;
    private final Topology topology;
    private final double[] x;
    private final List<String> faults = new ArrayList<>();

    private Workmanship(Pattern pattern, int firstPiece, DrapedMesh cloth) {
        this.pattern = pattern;
        this.firstPiece = firstPiece;
        order = new PlyOrder(pattern);
        places = new FlatPieces(cloth);
        topology = new Topology(cloth.surface().triangles(), cloth.surface().vertexCount());
        x = cloth.surface().positions();
    }

    /** Laps are judged only if {@code standing}: below its last button, a front parts and falls as it will when one sits. */
    static List<String> faults(List<Pattern> patterns, int garment, DrapedMesh cloth, boolean standing) {
        Pattern pattern = patterns.get(garment);
        if (pattern.construction().isEmpty() && !Shell.differs(pattern)) {
            return List.of();
        }
        int first = patterns.subList(0, garment).stream()
                .mapToInt(other -> other.pieces().size())
                .sum();
        return new Workmanship(pattern, first, cloth).inspectAll(standing);
    }

    private List<String> inspectAll(boolean standing) {
        for (int piece : order.plies()) {
            order.hosts(piece).forEach(this::inspect);
        }
        if (standing) {
            Overlap.closed(pattern, order, Seams.welded(pattern, order)).forEach(this::inspect);
        }
        FoldLine.all(pattern, order).forEach(this::inspect);
        Seams.stitched(pattern, order).forEach(this::inspect);
        for (Button button : pattern.construction(Button.class)) {
            if (button.fastened() && at(button.hole()).distance(at(button.button())) > GAPING) {
                faults.add("a button of " + name(button.button().piece()) + " does not reach its hole");
            }
        }
        return faults;
    }

    private void inspect(Ply ply) {
        Overlay overlay = Overlay.of(pattern, order, ply.piece(), ply.host());
        if (isOnWrongSide(ply.piece(), point -> true, ply.host(), overlay::apply, ply.over())) {
            faults.add(name(ply.piece()) + " lies " + (ply.over() ? "under " : "over ") + name(ply.host())
                    + ", and is meant to lie " + (ply.over() ? "over" : "under") + " it");
        }
    }

    private void inspect(Overlap overlap) {
        int upper = overlap.over().piece(), lower = overlap.under().piece();
        Area beyond = new Area(overlap.over().extension());
        if (isOnWrongSide(upper, beyond::contains, lower, overlap.overlay()::apply, true)) {
            faults.add(name(upper) + " laps the wrong way: it lies under "
                    + (upper == lower ? "its other end" : name(lower)));
        }
    }

    private boolean isOnWrongSide(
            int piece, Predicate<Point> part, int host, UnaryOperator<Point> toHost, boolean over) {
        int[] own = places.trianglesOf(firstPiece + piece)
                .filter(triangle -> part.test(places.centre(triangle)))
                .toArray();
        int[] hosts = places.trianglesOf(firstPiece + host).toArray();
        Point[] centres = Arrays.stream(hosts).mapToObj(places::centre).toArray(Point[]::new);
        int right = 0, wrong = 0;
        for (int i = 0; i < own.length; i += 1 + own.length / SAMPLES) {
            Point meant = toHost.apply(places.centre(own[i]));
            IntStream near = IntStream.range(0, hosts.length)
                    .filter(j -> centres[j].distance(meant) < SIGHT)
                    .map(j -> hosts[j]);
            Vector3d point =
                    new Place(own[i], new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, 0).blend(x, topology.triangles);
            double height = heightOver(point, near.toArray()) * order.facing(host) * (over ? 1 : -1);
            right += height > 0 ? 1 : 0;
            wrong += height < 0 ? 1 : 0;
        }
        return wrong > Math.max(1, WRONG_SHARE * (right + wrong));
    }

    /** Towards the right side of the nearest of some triangles; 0 if the point is beside them and not over them. */
    private double heightOver(Vector3dc point, int[] triangles) {
        ClosestPoints closest = new ClosestPoints();
        int[] corners = topology.triangles;
        double least = SIGHT * SIGHT, height = 0;
        for (int t : triangles) {
            double squared = closest.vertexFace(
                    point.x(), point.y(), point.z(), x, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]);
            if (squared < least) {
                least = squared;
                double along = Vertices.unit(Vertices.areaNormal(x, corners, t)).dot(closest.x, closest.y, closest.z);
                height = along * along > 0.75 * squared ? along : 0;
            }
        }
        return height;
    }

    private void inspect(FoldLine fold) {
        int[] edges = Arrays.stream(places.sidesAlong(firstPiece + fold.piece(), fold.trace()))
                .map(side -> topology.edgeOfSide[side])
                .filter(edge -> !topology.isBoundary(edge))
                .toArray();
        double way = Math.signum(fold.angle());
        String what = (fold.cause() == FoldLine.Cause.PLEAT ? "a pleat of " : "a fold of ") + name(fold.piece());
        if (Math.abs(fold.angle()) > SHARP && isCommon(edges, edge -> way * angleAt(edge) < -SHARP / 2)) {
            faults.add(what + " is turned the wrong way");
        } else if (fold.turnsBack(pattern) && isCommon(edges, edge -> way * angleAt(edge) < TURNED)) {
            faults.add(name(fold.piece()) + " stands up, and is meant to be turned back");
        }
    }

    /** By length, since the mesh is finest at the ends of a fold. */
    private boolean isCommon(int[] edges, IntPredicate wrong) {
        return length(Arrays.stream(edges).filter(wrong)) > WRONG_SHARE * length(Arrays.stream(edges));
    }

    private double length(IntStream edges) {
        return edges.mapToDouble(
                        edge -> Vertices.get(x, topology.from(edge)).distance(Vertices.get(x, topology.to(edge))))
                .sum();
    }

    /** Signed as a fold's. */
    private double angleAt(int edge) {
        int side = topology.sidesOfEdge[2 * edge], twin = topology.sidesOfEdge[2 * edge + 1];
        Vector3d along = Vertices.get(x, topology.to(edge)).sub(Vertices.get(x, topology.from(edge)));
        return Vertices.areaNormal(x, topology.triangles, twin / 3)
                .angleSigned(Vertices.areaNormal(x, topology.triangles, side / 3), Vertices.unit(along));
    }

    private void inspect(Stitching stitching) {
        Course sewn = new Course(pattern, stitching.sewn()), onto = new Course(pattern, stitching.onto());
        int steps = 1 + (int) (sewn.length / SIGHT);
        IntStream.range(0, steps)
                .mapToDouble(step -> (step + 0.5) / steps)
                .filter(share -> at(sewn.at(share)).distance(at(onto.at(share))) > GAPING)
                .findFirst()
                .ifPresent(share ->
                        faults.add("the stitching of " + name(sewn.at(share).piece()) + " onto "
                                + name(onto.at(share).piece()) + " has not closed"));
    }

    private Vector3d at(Spot spot) {
        return places.locate(firstPiece + spot.piece(), spot.point()).blend(x, topology.triangles);
    }

    private String name(int piece) {
        return '"' + pattern.pieces().get(piece).name() + '"';
    }
}
