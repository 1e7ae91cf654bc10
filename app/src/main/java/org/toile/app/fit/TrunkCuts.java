package org.toile.app.fit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;

/** Level lines across one garment that go round the trunk and leave the arms out. Heights are above the floor, m. */
final class TrunkCuts {
    /** The share of a turn by which an open front may gape. */
    static final double MOST_GAP = 0.3;

    /** The share by which it may overlap. A wrap overlaps more, and its girth is whatever it is tied to. */
    static final double MOST_OVERLAP = 0.05;

    /** The edges of an open front are upright: the next line this far down, m, differs in length by less than this. */
    private static final double UPRIGHT = 0.03;

    /** The share by which sagging and wrinkles can lengthen a level cut. */
    private static final double MOST_SAG = 0.05;

    private static final double SURVEY_STEP = 0.04;

    /** Whether it closes nowhere round the trunk, as an open jacket or a wrap skirt. */
    final boolean open;

    private final int garment;
    private final Avatar avatar;
    private final Landmarks body;
    private final ClothSlicer slicer;
    private final Map<Double, List<Ring>> cuts = new HashMap<>();

    TrunkCuts(DrapedMesh cloth, int garment, Avatar avatar) {
        this.garment = garment;
        this.avatar = avatar;
        body = avatar.landmarks();
        slicer = new ClothSlicer(cloth, new Vector3d(0, 1, 0));
        boolean closes = false;
        for (double y = body.bust(); !closes && y > body.crotch() - body.height() / 10; y -= SURVEY_STEP) {
            closes = shortest(y - body.floor(), true).isPresent();
        }
        open = !closes;
    }

    /** Straight across each piece, however the cloth sags, unless the pieces are so flared that this cuts corners. */
    Optional<TapeLine> at(double height) {
        return ring(height).map(ring -> {
            TapeLine straight = ring.straightTape(body.floor()), curved = ring.tape(body.floor());
            return straight.length() > (1 - MOST_SAG) * curved.length() ? straight : curved;
        });
    }

    /** Level all the way, which curves across the pieces of a skirt as its hem does. */
    Optional<TapeLine> curvedAt(double height) {
        return ring(height).map(ring -> ring.tape(body.floor()));
    }

    /** Whether there is cloth at both centre front and centre back, so that only the sides can spoil a line. */
    boolean coversCentres(double height) {
        Vector3d centre = centre(height);
        boolean front = open, back = false;
        for (Ring ring : cuts(height)) {
            for (Step step : ring.steps()) {
                if (step.from().x < centre.x != step.to().x < centre.x) {
                    front |= step.from().z > centre.z;
                    back |= step.from().z < centre.z;
                }
            }
        }
        return front && back;
    }

    /** A cut that runs off a neckline, a slit or a hem is no ring. */
    private Optional<Ring> ring(double height) {
        if (!open) {
            return shortest(height, true);
        }
        return shortest(height, false)
                .filter(ring -> shortest(height - UPRIGHT, false)
                        .filter(below -> Math.abs(below.flatLength() - ring.flatLength()) < UPRIGHT)
                        .isPresent());
    }

    /** Of several tiers, the shortest decides. */
    private Optional<Ring> shortest(double height, boolean closed) {
        Vector3d centre = centre(height);
        return cuts(height).stream()
                .filter(ring -> ring.closed() == closed)
                .filter(ring -> ring.turns(centre) > 1 - MOST_GAP && ring.turns(centre) < 1 + MOST_OVERLAP)
                .filter(ring -> !holdsArm(ring, centre.y))
                .min(Comparator.comparingDouble(Ring::flatLength));
    }

    private List<Ring> cuts(double height) {
        return cuts.computeIfAbsent(
                height,
                level -> slicer.through(centre(level)).stream()
                        .filter(ring -> ring.garment() == garment)
                        .toList());
    }

    /** Over the nearest of the spine's joints at bust, waist and hips. */
    private Vector3d centre(double height) {
        double y = body.floor() + height;
        int joint = y > (body.bust() + body.waist()) / 2 ? 3 : y > (body.waist() + body.hips()) / 2 ? 4 : 5;
        Vector3dc spine = avatar.skeleton().spine().joints().get(joint);
        return new Vector3d(spine.x(), y, spine.z());
    }

    private boolean holdsArm(Ring ring, double y) {
        for (Limb arm : List.of(avatar.skeleton().leftArm(), avatar.skeleton().rightArm())) {
            // Where the arm passes through the level; for a raised arm, its elbow seen from above.
            Vector3dc point = Joint.ELBOW.on(arm);
            for (int i = 0; i + 1 < arm.joints().size(); i++) {
                Vector3dc upper = arm.joints().get(i), lower = arm.joints().get(i + 1);
                if (upper.y() > y && lower.y() <= y) {
                    point = upper.lerp(lower, (upper.y() - y) / (upper.y() - lower.y()), new Vector3d());
                }
            }
            if (ring.turns(point) > 0.5) {
                return true;
            }
        }
        return false;
    }
}
