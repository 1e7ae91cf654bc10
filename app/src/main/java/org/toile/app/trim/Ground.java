package org.toile.app.trim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.surface.FlatPieces;
import org.toile.app.surface.FlatPieces.Place;
import org.toile.app.trim.Rays.Hit;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.making.PlyOrder;
import org.toile.sim.geometry.Vertices;

/** One garment's cloth, as something to stand trims on. Pieces are given as indices into its pattern's. */
final class Ground {
    /** Between the fabric's face and a trim, and between a trim and the cloth over it, m. */
    private static final double CLEARANCE = 0.0002;

    /** Plies further apart than this are not sewn through together, m. */
    private static final double PLY_REACH = 0.005;

    /** Further than any garment is wide, m. */
    private static final double FAR = 2;

    final Pattern pattern;
    final DrapedMesh cloth;
    private final int layer;
    private final FlatPieces flat;
    private final Rays rays;
    private final PlyOrder order;
    private final int[] draped;
    private final boolean turnsBack;

    /** For each of the cloth's pieces, its hosts and its plies other than linings. */
    private final List<BitSet> stacked = new ArrayList<>();

    Ground(Pattern pattern, int layer, DrapedMesh cloth, FlatPieces flat, Rays rays) {
        this.pattern = pattern;
        this.layer = layer;
        this.cloth = cloth;
        this.flat = flat;
        this.rays = rays;
        order = new PlyOrder(pattern);
        draped = pattern.pieces().stream().mapToInt(piece -> find(piece.name())).toArray();
        turnsBack = pattern.construction(Fold.class).stream().anyMatch(fold -> Math.abs(fold.angle()) > Math.PI / 2);
        cloth.pieces().forEach(piece -> stacked.add(new BitSet()));
        for (int piece : order.plies()) {
            for (Ply ply : order.hosts(piece)) {
                int own = draped[piece], host = draped[ply.host()];
                if (Math.min(own, host) >= 0
                        && pattern.pieces().get(piece).features().role() != Role.LINING) {
                    stacked.get(own).set(host);
                    stacked.get(host).set(own);
                }
            }
        }
    }

    /** By name, since the editor's cloth may be older than its pattern. */
    private int find(String name) {
        for (int i = 0; i < cloth.pieces().size(); i++) {
            DrapedPiece piece = cloth.pieces().get(i);
            if (piece.garment() == layer && piece.name().equals(name) && rays.isMeshed(i)) {
                return i;
            }
        }
        return -1;
    }

    /** A piece's index in the cloth, or -1 if it has no triangles there. */
    int draped(int piece) {
        return draped[piece];
    }

    /** On the right side at or near a point, unless that is further outside the mesh than a margin. */
    Optional<Foot> foot(int piece, Point point, Point heading, double margin) {
        if (draped[piece] < 0) {
            return Optional.empty();
        }
        Place place = flat.locate(draped[piece], point);
        int t = place.triangle();
        Point toB = flat.at(3 * t + 1).minus(flat.at(3 * t)),
                toC = flat.at(3 * t + 2).minus(flat.at(3 * t));
        double b = heading.cross(toC) / toB.cross(toC), c = toB.cross(heading) / toB.cross(toC);
        double[] positions = cloth.surface().positions();
        int[] triangles = cloth.surface().triangles();
        Vector3d along = Vertices.unit(new Place(t, new double[] {-b - c, b, c}, 0).blend(positions, triangles));
        Vector3d up = normal(t);
        return place.outside() > margin || along.lengthSquared() * up.lengthSquared() == 0
                ? Optional.empty()
                : Optional.of(new Foot(
                        draped[piece], place.inside().blend(positions, triangles), along, up, skin(draped[piece])));
    }

    /** On the face that is away from the body: the wrong side of a ply inside the shell, or of cloth turned back. */
    Foot outward(int piece, Foot rightSide) {
        Foot usual = order.facing(piece) > 0 ? rightSide : rightSide.flipped();
        return turnsBack && isCovered(usual) && !isCovered(usual.flipped()) ? usual.flipped() : usual;
    }

    private boolean isCovered(Foot foot) {
        return rays.above(foot, FAR, piece -> cloth.pieces().get(piece).garment() == layer)
                .isPresent();
    }

    /** Where a needle comes out, having gone on through the plies of the foot's piece. */
    Foot through(Foot foot) {
        return through(foot, piece -> true);
    }

    /** The same, but stopping under any ply that is not allowed. */
    Foot through(Foot foot, IntPredicate allowed) {
        BitSet left = (BitSet) stacked.get(foot.piece()).clone();
        Foot top = foot;
        while (!left.isEmpty()) {
            // The piece itself stops the needle, as where a lapel lies back over its front.
            Hit hit = rays.above(top, PLY_REACH, piece -> left.get(piece) || piece == foot.piece())
                    .orElse(null);
            int piece = hit == null ? foot.piece() : cloth.pieceOfTriangle()[hit.triangle()];
            if (hit == null || piece == foot.piece() || !allowed.test(piece)) {
                break;
            }
            left.clear(piece);
            Vector3d up = normal(hit.triangle());
            top = top.on(piece, top.point(0, 0, hit.distance()), up.dot(top.up()) < 0 ? up.negate() : up, skin(piece));
        }
        return top;
    }

    /** How high above its skin a trim may stand, up to a wanted height, and not show through cloth that covers it. */
    double headroom(Foot foot, double wanted) {
        return rays.above(foot, foot.skin() + wanted + CLEARANCE, piece -> true)
                .map(hit -> Math.max(CLEARANCE / 4, hit.distance() - foot.skin() - CLEARANCE))
                .orElse(wanted);
    }

    private double skin(int drapedPiece) {
        return cloth.pieces().get(drapedPiece).fabric().thickness() / 2 + CLEARANCE;
    }

    private Vector3d normal(int triangle) {
        return Vertices.unit(
                Vertices.areaNormal(cloth.surface().positions(), cloth.surface().triangles(), triangle));
    }
}
