package org.toile.app.dress.arrange;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Outfit;
import org.toile.avatars.Joint;
import org.toile.avatars.Side;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.sim.geometry.Vertices;

/** Sets the unsewn pieces round the body as their placements suggest. */
public final class Arrangement {
    /** Pieces start this much too high, so that shoulder seams close above the shoulders, m. */
    private static final double LIFT = 0.03;

    /** A piece's extent in the frame of its body part: {@code top} and {@code bottom} are measured down it. */
    private record Extent(BodyPart part, double top, double bottom, double width) {}

    private final Outfit outfit;
    private final Wearer wearer;
    private final double[] positions;

    private Arrangement(Outfit outfit, Wearer wearer) {
        this.outfit = outfit;
        this.wearer = wearer;
        positions = new double[3 * outfit.flatCount()];
    }

    /** Positions for the flat vertices. */
    public static double[] of(Outfit outfit, Wearer wearer) {
        Arrangement arrangement = new Arrangement(outfit, wearer);
        for (int garment = 0;
                garment <= outfit.labels.get(outfit.labels.size() - 1).garment();
                garment++) {
            arrangement.placeInSpace(garment);
            arrangement.placeOnBody(garment);
        }
        return arrangement.positions;
    }

    private void placeInSpace(int garment) {
        List<Integer> placed = new ArrayList<>();
        double top = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < outfit.flatCount(); vertex++) {
            int piece = outfit.pieceOfVertex[vertex];
            if (outfit.labels.get(piece).garment() == garment
                    && outfit.pieces.get(piece).placement() instanceof Placement.InSpace place) {
                Vector3d point = place.locate(new Point(outfit.flat[2 * vertex], outfit.flat[2 * vertex + 1]));
                Vertices.add(positions, vertex, 1, point);
                top = Math.max(top, point.y);
                placed.add(vertex);
            }
        }
        // A garment hangs from its top, so that is what keeps its share of the body's height.
        double rise = wearer.marks().floor() + Math.min(top, 1.45) * (wearer.scale() - 1) + LIFT;
        Vector3d shift = new Vector3d(
                wearer.middle(), rise, wearer.spine().atHeight(wearer.marks().bust()).z);
        placed.forEach(vertex -> Vertices.add(positions, vertex, 1, shift));
    }

    private void placeOnBody(int garment) {
        List<Extent> extents = new ArrayList<>();
        List<Integer> pieces = new ArrayList<>();
        for (int piece = 0; piece < outfit.pieces.size(); piece++) {
            if (outfit.labels.get(piece).garment() == garment
                    && outfit.pieces.get(piece).placement() instanceof Placement.OnBody place) {
                extents.add(extent(piece, place));
                pieces.add(piece);
            }
        }
        for (int vertex = 0; vertex < outfit.flatCount(); vertex++) {
            int piece = outfit.pieceOfVertex[vertex];
            if (pieces.contains(piece) && outfit.pieces.get(piece).placement() instanceof Placement.OnBody place) {
                double radius = radius(extents.get(pieces.indexOf(piece)), extents) + 0.01 * garment;
                Vertices.add(positions, vertex, 1, wrap(place, local(vertex, place), radius));
            }
        }
    }

    /** A vertex's distance round the part from the anchor, and its distance down the part. */
    private Vector2d local(int vertex, Placement.OnBody place) {
        double x = outfit.flat[2 * vertex] - place.anchor().x();
        double y = outfit.flat[2 * vertex + 1] - place.anchor().y();
        double cos = Math.cos(place.turn());
        double sin = Math.sin(place.turn());
        return new Vector2d(cos * x - sin * y, place.down() - sin * x - cos * y);
    }

    private Extent extent(int piece, Placement.OnBody place) {
        Vector2d low = new Vector2d(Double.POSITIVE_INFINITY);
        Vector2d high = new Vector2d(Double.NEGATIVE_INFINITY);
        for (int vertex = 0; vertex < outfit.flatCount(); vertex++) {
            if (outfit.pieceOfVertex[vertex] == piece) {
                low.min(local(vertex, place));
                high.max(local(vertex, place));
            }
        }
        return new Extent(place.part(), low.y, high.y, high.x - low.x);
    }

    /** Wide enough to clear the body, and for the pieces at one level to go round with gaps between them. */
    private double radius(Extent own, List<Extent> all) {
        double middle = (own.top + own.bottom) / 2;
        double girth = all.stream()
                .filter(other -> other.part == own.part && other.top <= middle && other.bottom >= middle)
                .mapToDouble(Extent::width)
                .sum();
        double least = switch (own.part) {
            case TORSO, HIPS ->
                Math.max(wearer.marks().hipGirth(), wearer.marks().bustGirth()) / 5;
            case NECK, LEFT_LEG, RIGHT_LEG -> 0.09 * wearer.scale();
            case LEFT_ARM, RIGHT_ARM -> 0.065 * wearer.scale();
        };
        return Math.max(least, 1.1 * girth / (2 * Math.PI));
    }

    private Vector3d wrap(Placement.OnBody place, Vector2d local, double radius) {
        Side side = place.part() == BodyPart.LEFT_ARM || place.part() == BodyPart.LEFT_LEG ? Side.LEFT : Side.RIGHT;
        Vector3d up = new Vector3d(0, 1, 0);
        Vector3d centre = switch (place.part()) {
            case TORSO, NECK -> upright(wearer.marks().neckBase() + LIFT - local.y, place.part());
            case HIPS -> upright(wearer.marks().waist() - local.y, place.part());
            case LEFT_LEG, RIGHT_LEG -> wearer.leg(side).atHeight(wearer.marks().waist() - local.y);
            case LEFT_ARM, RIGHT_ARM -> {
                up.set(wearer.shoulder(side))
                        .sub(Joint.WRIST.on(wearer.armLimb(side)))
                        .normalize();
                yield new Vector3d(wearer.shoulder(side)).fma(-local.y - LIFT, up);
            }
        };
        Vector3d front = new Vector3d(0, 0, 1).fma(-up.z, up).normalize();
        double angle = place.around() + local.x / radius;
        return centre.fma(radius * Math.cos(angle), front).fma(radius * Math.sin(angle), up.cross(front));
    }

    private Vector3d upright(double y, BodyPart part) {
        double level = part == BodyPart.NECK
                ? wearer.marks().neckBase()
                : wearer.marks().waist();
        return wearer.spine().atHeight(level).setComponent(1, y);
    }
}
