package org.toile.avatars.rig;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.TriangleMesh;

/** A body on the move, which keeps room for cloth between its parts. It has to be moved a little at a time. */
public final class MovingBody {
    /** A seat sets out once the body has gone this share of its way, and arrives after as long again as the body took. */
    private static final double SEAT_SETS_OUT = 0.7;

    /** The body stays for so many moves at the end, while its flesh and its arms find their places. */
    private static final int STAYING = 3;

    private final Rig rig;
    private final double gap;
    private final ElbowRoom elbows;
    private final Flesh flesh;

    /** {@code gap} is the room that the cloth needs between two skins, m. */
    public MovingBody(Rig rig, double gap) {
        this.rig = rig;
        this.gap = gap;
        elbows = new ElbowRoom(rig, gap);
        flesh = new Flesh(rig, gap);
    }

    public Rig rig() {
        return rig;
    }

    public Posed moveTo(Posture posture) {
        Frames frames = rig.frames(elbows.cleared(posture));
        double[] x = flesh.yielded(rig.skinned(frames), frames.posture());
        return new Posed(rig, frames, new TriangleMesh(x, rig.avatar().mesh().triangles()));
    }

    /** The way from standing to a posture, in moves of about {@code stride} metres at most. */
    public Way wayTo(Posture goal, boolean seated, double stride) {
        return new Way(goal, seated ? new Seat(rig, goal, gap) : null, stride);
    }

    /** Its first body is the standing one. */
    public final class Way implements Iterator<Posed> {
        public final int moves;

        private final Posture goal;
        private final @Nullable Seat seat;
        private final int bodyMoves;
        private int made;

        private Way(Posture goal, @Nullable Seat seat, double stride) {
            this.goal = goal;
            this.seat = seat;
            double furthest = 10 * rig.furthest(between(0.45), between(0.55));
            // Easing makes the middle half as fast again as the mean.
            bodyMoves = 1 + (int) (1.5 * furthest / stride);
            moves = STAYING + (seat == null ? bodyMoves : (int) Math.ceil((1 + SEAT_SETS_OUT) * bodyMoves));
        }

        private Posture between(double share) {
            Posture loose = Posture.STANDING.towards(goal, share);
            double aboveFloor = goal.shift().y() - rig.grounded(goal).shift().y();
            return rig.grounded(loose).shifted(0, share * aboveFloor, 0);
        }

        @Override
        public boolean hasNext() {
            return made <= moves;
        }

        @Override
        public Posed next() {
            double time = (double) made / bodyMoves;
            Posed body = made++ == 0
                    ? new Posed(rig, rig.frames(Posture.STANDING), rig.avatar().mesh())
                    : moveTo(between(Surface.eased(time)));
            if (seat == null) {
                return body;
            }
            TriangleMesh both = TriangleMesh.join(List.of(body.mesh(), seat.at(Surface.eased(time - SEAT_SETS_OUT))));
            seat.flatten(both.positions(), Surface.eased(2 * time - 1));
            return new Posed(rig, body.frames(), both);
        }
    }
}
