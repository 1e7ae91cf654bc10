package org.toile.app.verdict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Side;
import org.toile.patterns.BodyPart;
import org.toile.sim.geometry.Vertices;

/** Whether a garment is as high as it should be, and is borne there by the body. */
record Hanging(WornPart part, Threading threading) {
    /** A garment bears on the body within this distance of the edge that it hangs from, m. */
    private static final double BEARING = 0.14;

    /** Cloth this near the skin, or the garment under it, touches it, m. */
    private static final double TOUCH = 0.014;

    /** Cloth that is free of the body over a wider angle than this is not gripping it. */
    private static final double FREE_ANGLE = Math.toRadians(200);

    /** A waist edge has slipped once it is this far below the widest part of the hips, m. */
    private static final double BELOW_HIPS = 0.02;

    List<String> fallen() {
        Landmarks marks = part.body.landmarks();
        double top =
                part.corners().mapToDouble(corner -> part.at(corner).y).max().orElseThrow();
        return top < marks.crotch()
                ? List.of(part.nameOf(part.corners()) + " fell off: its top is " + aboveFloor(top))
                : List.of();
    }

    /** For a garment that does not hang from a shoulder. */
    List<String> faults() {
        if (Arrays.stream(Side.values())
                .anyMatch(side -> threading.armhole(side).isPresent())) {
            return List.of();
        }
        Rim edge = threading.passages.stream()
                .filter(passage -> !passage.limbs().isEmpty())
                .map(Threading.Passage::rim)
                .max(Comparator.comparingDouble(Rim::height))
                .orElseThrow();
        Landmarks marks = part.body.landmarks();
        String where = "the top edge of " + edge.pieceName();
        double meant = edge.corners()
                .mapToDouble(corner -> part.intended(corner).y)
                .average()
                .orElseThrow();
        boolean overArms =
                threading.holding(Extremity.LEFT_LEG, Extremity.RIGHT_LEG).noneMatch(edge::equals);
        if (overArms && meant < Intent.BUST) {
            return List.of(where + " is round the neck or an arm, and is meant to be round the trunk");
        }
        double lowest =
                isForChest(edge, meant) ? (marks.bust() + marks.waist()) / 2 : marks.hips() - BELOW_HIPS * part.scale;
        if (edge.height() < lowest) {
            return List.of(where + " has slipped down to " + aboveFloor(edge.height()));
        }
        return grips(edge) ? List.of() : List.of(where + " hangs in the air, clear of the body");
    }

    private boolean isForChest(Rim edge, double meant) {
        Landmarks marks = part.body.landmarks();
        List<Intent> pieces = part.intentsAt(edge.corners());
        boolean fitsBust = Math.abs(edge.length() - marks.bustGirth()) < Math.abs(edge.length() - marks.waistGirth());
        boolean onTorso = pieces.stream().anyMatch(piece -> piece.isOn(BodyPart.TORSO));
        return pieces.stream().anyMatch(piece -> piece.piece().edgeLabels().containsValue("strapless_top"))
                || (meant > Intent.BUST
                        && (onTorso || fitsBust)
                        && threading.holding(Extremity.LEFT_LEG).findAny().isEmpty());
    }

    private boolean grips(Rim edge) {
        double level = edge.height() - BEARING * part.scale;
        List<Vector3d> band = part.corners()
                .map(part::vertex)
                .distinct()
                .mapToObj(vertex -> Vertices.get(part.cloth.surface().positions(), vertex))
                .filter(point -> point.y > level)
                .toList();
        double[] gaps = Clearance.under(part, band);
        Vector3dc spine = Joint.WAIST.on(part.body.skeleton().spine());
        double[] angles = IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] < TOUCH)
                .mapToDouble(i -> Math.atan2(band.get(i).x - spine.x(), band.get(i).z - spine.z()))
                .sorted()
                .toArray();
        return angles.length > 0
                && IntStream.range(0, angles.length)
                        .allMatch(i -> (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i]
                                < FREE_ANGLE);
    }

    private String aboveFloor(double y) {
        return String.format(
                Locale.ROOT,
                "%.0f cm above the floor",
                100 * (y - part.body.landmarks().floor()));
    }
}
