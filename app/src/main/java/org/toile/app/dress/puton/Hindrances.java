package org.toile.app.dress.puton;

import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.RestingHand;
import org.toile.app.dress.model.GarmentModel;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Side;

/** What about a body keeps a garment from being put on it. */
final class Hindrances {
    /** A top can be pushed up by this share of its length below the arms, to end above a hand. */
    private static final double HITCH = 0.45;

    /** A hand covers no more of the height than this, m. */
    private static final double HAND = 0.2;

    private Hindrances() {}

    static void checkLegs(GarmentModel garment, Body body) {
        if (!garment.legs().isEmpty() && !body.wearer.hasLegs()) {
            throw refusal(body, "it is a dress form without legs, so it cannot wear a garment that has legs");
        }
    }

    /** The lowest height to which cloth can be laid round the trunk, if it would hang between these two. */
    static double lowest(GarmentModel garment, Body body, double top, double bottom) {
        double lowest = Double.NEGATIVE_INFINITY;
        for (Side side : Side.values()) {
            RestingHand hand = body.restingHand(side).orElse(null);
            if (hand == null || hand.height() < bottom || hand.height() - HAND * body.wearer.scale() > top) {
                continue;
            }
            boolean isTop = !garment.shoulders().isEmpty() && garment.legs().isEmpty();
            if (!isTop || hand.height() - bottom > HITCH * (top - bottom)) {
                throw refusal(
                        body,
                        "its " + side.word() + " hand touches its body, and this garment would have to pass between"
                                + " them; pose the hand 2 cm clear");
            }
            lowest = Math.max(lowest, hand.height());
        }
        return lowest;
    }

    private static AvatarException refusal(Body body, String reason) {
        return new AvatarException(body.wearer.avatar().name() + ": " + reason);
    }
}
