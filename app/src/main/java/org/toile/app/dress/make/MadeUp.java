package org.toile.app.dress.make;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.mesh.Elastics;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.surface.FlatPieces;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Course;
import org.toile.patterns.making.FoldLine;
import org.toile.patterns.making.Overlap;
import org.toile.patterns.making.Overlay;
import org.toile.patterns.making.PlyOrder;
import org.toile.patterns.making.Seams;
import org.toile.patterns.making.Tuck;
import org.toile.sim.Cloth;
import org.toile.sim.Crease;
import org.toile.sim.geometry.Topology;

/** The construction of an outfit on one mesh: its creases, its stitches and elastic, and where its plies lie close. */
public final class MadeUp {
    /** Plies keep this far apart, m, and this share of the mesh's edge more. */
    private static final double PLY_GAP = 4e-4;

    private static final double PLY_GAP_SHARE = 0.05;

    /** Stitches hold plies at this share of that gap, where they just touch. */
    private static final double SEWN = 0.85;

    /** One sharp fold fits inside another only if they may come this close, m. */
    private static final double NESTED_GAP = 3e-4;

    /** N/m. */
    private static final double STITCH = 300;

    private static final double BUTTON = 3000;

    private final RestShapes shapes;
    private final Outfit outfit;
    private final double gap;
    private final List<Crease> creases = new ArrayList<>();
    private final Stitches stitches;
    private final double[] gaps;

    public MadeUp(RestShapes shapes) {
        this.shapes = shapes;
        outfit = shapes.outfit;
        gap = PLY_GAP + PLY_GAP_SHARE * outfit.edge;
        stitches = new Stitches(shapes.topology);
        gaps = new double[outfit.weldedCount];
        Arrays.fill(gaps, Double.MAX_VALUE);
        for (int garment = 0; garment < outfit.garments.size(); garment++) {
            new Garment(garment).makeUp();
        }
    }

    /** The cloth with its creases and its close plies. */
    public Cloth cloth(Cloth plain) {
        return new Cloth(plain.mesh(), plain.rest(), plain.materials(), creases, gaps);
    }

    /** Its stitches, buttons and elastic. */
    public List<Hand> hands() {
        return List.of(stitches, Hand.steady(Elastics.ties(shapes)));
    }

    private void keepWithin(int corner, double distance) {
        gaps[outfit.triangles[corner]] = Math.min(gaps[outfit.triangles[corner]], distance);
    }

    private final class Garment {
        private final int number;
        private final Pattern pattern;
        private final PlyOrder order;

        Garment(int number) {
            this.number = number;
            pattern = outfit.garments.get(number);
            order = new PlyOrder(pattern);
        }

        void makeUp() {
            FoldLine.all(pattern, order).forEach(this::crease);
            for (int ply : order.plies()) {
                outfit.places.cornersOf(piece(ply)).forEach(corner -> keepWithin(corner, gap));
            }
            for (Overlap overlap : Overlap.closed(pattern, order, Seams.welded(pattern, order))) {
                for (Overlap.Front front : List.of(overlap.over(), overlap.under())) {
                    Area extension = new Area(front.extension());
                    outfit.places
                            .cornersOf(piece(front.piece()))
                            .filter(corner -> extension.reaches(outfit.places.at(corner), outfit.edge / 2))
                            .forEach(corner -> keepWithin(corner, gap));
                }
            }
            Seams.stitched(pattern, order).forEach(this::sew);
            pattern.construction(Button.class).stream().filter(Button::fastened).forEach(this::fasten);
            for (int piece = 0; piece < pattern.pieces().size(); piece++) {
                for (Tuck tuck : Tuck.all(pattern.pieces().get(piece))) {
                    tack(piece, tuck);
                }
            }
        }

        private int piece(int index) {
            return outfit.piece(number, index);
        }

        private void crease(FoldLine fold) {
            for (int side : outfit.places.sidesAlong(piece(fold.piece()), fold.trace())) {
                int end = Topology.next(side);
                creases.add(new Crease(outfit.triangles[side], outfit.triangles[end], fold.angle(), fold.firmness()));
                keepWithin(side, fold.cause() == FoldLine.Cause.HOST ? NESTED_GAP : gap);
                keepWithin(end, fold.cause() == FoldLine.Cause.HOST ? NESTED_GAP : gap);
            }
        }

        /** One corner for each vertex on a curve. */
        private Collection<Integer> cornersAlong(int piece, Trace curve) {
            Map<Integer, Integer> corners = new TreeMap<>();
            for (int side : outfit.places.sidesAlong(piece(piece), curve)) {
                corners.put(outfit.flatTriangles[side], side);
                corners.put(outfit.flatTriangles[Topology.next(side)], Topology.next(side));
            }
            return corners.values();
        }

        private void sew(Stitching stitching) {
            Course onto = new Course(pattern, stitching.onto());
            for (Course.Leg leg : new Course(pattern, stitching.sewn()).legs) {
                for (int corner : cornersAlong(leg.piece(), leg.trace())) {
                    Spot spot = onto.at(leg.shareNearest(outfit.places.at(corner)));
                    double levels = order.level(leg.piece()) - order.level(spot.piece());
                    hold(corner, spot, levels < 0 ? Math.min(-1, levels) : Math.max(1, levels), STITCH);
                }
            }
        }

        private void fasten(Button button) {
            Spot hole = button.hole();
            int plies = 1 + pliesAt(hole, false) + pliesAt(button.button(), true);
            hold(outfit.places.nearestCorner(piece(hole.piece()), hole.point()), button.button(), plies, BUTTON);
        }

        /** How many lie on one side of a piece at a point. */
        private int pliesAt(Spot spot, boolean over) {
            return (int) order.plies().stream()
                    .filter(ply -> order.hosts(ply).contains(new Construction.Ply(ply, spot.piece(), over)))
                    .filter(ply -> new Area(pattern.pieces().get(ply).outline())
                            .contains(Overlay.of(pattern, order, ply, spot.piece())
                                    .back(spot.point())))
                    .count();
        }

        /** A seam catches the inner fold, and the pleat's own stitching holds the outer one on its base. */
        private void tack(int piece, Tuck tuck) {
            List<Trace> seams = Seams.sewnEdges(pattern, piece);
            for (Point end : tuck.inner().points()) {
                if (seams.stream().anyMatch(seam -> seam.distance(end) < Area.ON_OUTLINE)) {
                    hold(outfit.places.nearestCorner(piece(piece), end), new Spot(piece, tuck.cover(end)), -2, STITCH);
                }
            }
            for (Trace sewn :
                    Tuck.head(tuck.outer(), tuck.pleat().stitched()).stream().toList()) {
                for (int corner : cornersAlong(piece, sewn)) {
                    Point under = Tuck.reflected(outfit.places.at(corner), tuck.inner());
                    hold(corner, new Spot(piece, under), 1, STITCH);
                }
            }
        }

        /** Holds a vertex so many plies further from the body than a point. */
        private void hold(int corner, Spot onto, double plies, double stiffness) {
            FlatPieces.Place place = outfit.places.locate(piece(onto.piece()), onto.point());
            stitches.add(
                    outfit.triangles[corner],
                    place.inside(),
                    SEWN * gap * plies * order.facing(onto.piece()),
                    stiffness);
            keepWithin(corner, gap);
        }
    }
}
