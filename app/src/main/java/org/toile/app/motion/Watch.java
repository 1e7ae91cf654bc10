package org.toile.app.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.toile.app.fit.Fitting;
import org.toile.app.verdict.Verdict;

/** Judges the frames of an animation as they go by, and hands them on. */
public final class Watch implements Consumer<Moment> {
    /** How the garments are worn is judged this often, s, and in the last frame. Crossings are sought in every frame. */
    private static final double INTERVAL = 1;

    private final AnimationRequest request;
    private final Fitting start;
    private final Consumer<Moment> next;
    private final List<String> wearing = new ArrayList<>();
    private int frames;
    private int crossedFrames;
    private double firstCrossed;
    private double judgedAt;
    private long nanoseconds;
    private long since = System.nanoTime();

    public Watch(AnimationRequest request, Fitting start, Consumer<Moment> next) {
        this.request = request;
        this.start = start;
        this.next = next;
    }

    @Override
    public void accept(Moment frame) {
        if (frame.crossings() > 0 && crossedFrames++ == 0) {
            firstCrossed = frame.seconds();
        }
        if (wearing.isEmpty()
                && (frame.seconds() >= judgedAt + INTERVAL || frame.index() == request.frameCount() - 1)) {
            judgedAt = frame.seconds();
            Verdict.faultsInMotion(request.drape().garments(), frame.cloth(), frame.body())
                    .forEach(fault -> wearing.add(String.format(Locale.ROOT, "at %.1f s, %s", judgedAt, fault)));
        }
        nanoseconds += System.nanoTime() - since;
        next.accept(frame);
        frames++;
        since = System.nanoTime();
    }

    /** For the frames so far. */
    public Animation result() {
        List<String> problems = new ArrayList<>(start.problems());
        problems.addAll(wearing);
        if (crossedFrames > 0) {
            problems.add(String.format(
                    Locale.ROOT,
                    "cloth passes through cloth or the body in %d of %d frames, first at %.2f s",
                    crossedFrames,
                    frames,
                    firstCrossed));
        }
        return new Animation(start, frames, List.copyOf(problems), nanoseconds / 1e9);
    }
}
