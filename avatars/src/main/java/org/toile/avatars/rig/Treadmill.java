package org.toile.avatars.rig;

import java.util.ArrayList;
import java.util.List;

/**
 * A body that stands, or walks on the spot for as long as it is asked to. Every frame is worked out beforehand, so that
 * cloth can follow it in real time.
 */
public final class Treadmill {
    /** From standing to the posture in which each cycle begins, s. */
    private static final double SETTING_OUT = 0.8;

    /** Standing, setting out, and one cycle, which begins at {@code firstOfCycle}. */
    private final List<Posed> frames = new ArrayList<>();

    private final int firstOfCycle;
    private int frame;

    public Treadmill(MovingBody body, double fps) {
        Rig rig = body.rig();
        frames.add(new Posed(rig, rig.frames(Posture.STANDING), rig.avatar().mesh()));
        Walk walk = new Walk(Double.POSITIVE_INFINITY);
        double cycle = Walk.cycle(rig);
        // By this time the walk is in full swing, and the legs pass each other.
        double start = 1.15 * cycle;
        firstOfCycle = (int) Math.ceil(SETTING_OUT * fps);
        for (int i = 1; i < firstOfCycle; i++) {
            frames.add(body.moveTo(
                    Posture.STANDING.towards(walk.at(rig, start), Surface.eased((double) i / firstOfCycle))));
        }
        long count = Math.round(cycle * fps);
        for (int i = 0; i < count; i++) {
            frames.add(body.moveTo(walk.at(rig, start + cycle * i / count)));
        }
    }

    public Posed body() {
        return frames.get(frame);
    }

    /** Goes back to standing at once. */
    public void stand() {
        frame = 0;
    }

    public boolean isStanding() {
        return frame == 0;
    }

    /** Goes on by a frame. A body that is to stop first ends its cycle. */
    public void advance(boolean walking) {
        if (walking || frame > firstOfCycle) {
            frame = frame + 1 < frames.size() ? frame + 1 : firstOfCycle;
        } else {
            frame = Math.max(0, frame - 1);
        }
    }
}
