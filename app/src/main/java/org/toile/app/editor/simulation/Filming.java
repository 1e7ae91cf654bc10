package org.toile.app.editor.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.drape.Stage;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.motion.AnimationRequest;
import org.toile.app.motion.Moment;
import org.toile.app.project.Project;

/** One motion being computed on the draping thread, and the frames that it has reached. */
final class Filming {
    private static final long MOST_BYTES =
            Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 4);

    final Motion motion;

    private final Job job = new Job(this::dress);
    private final Runnable advanced;
    private final Runnable ended;
    private volatile boolean stopped;
    private volatile @Nullable Reel reel;

    /** Only the draping thread knows this. */
    private boolean full;

    private Job.@Nullable Frame dressing;
    private int count;
    private List<String> problems = List.of();
    private boolean judged;

    /** Both are run on the window's thread: when there is more to show, and when the problems are known. */
    Filming(Motion motion, Runnable advanced, Runnable ended) {
        this.motion = motion;
        this.advanced = advanced;
        this.ended = ended;
    }

    void start(Project whole, DrapingThread thread) {
        Project project = Pieces.worn(whole);
        job.hold(project.pins(), false);
        thread.run(
                job,
                () -> {
                    AnimationRequest request = new AnimationRequest(
                            thread.request(project), motion.movement(), motion.seconds(), Motion.FPS, motion.wind());
                    List<String> found = new ArrayList<>(
                            Toile.animate(request, job, this::keep).problems());
                    if (full) {
                        found.add(0, "the motion ends early, for want of memory; choose a coarser mesh quality");
                    }
                    job.post(() -> end(found.stream().map(Notices::sentence).toList()));
                },
                fault -> end(List.of(Notices.sentence(fault))));
    }

    /** Keeps the frames so far, which are still judged. */
    void stop() {
        stopped = true;
    }

    void discard() {
        job.cancel();
    }

    boolean isComputing() {
        return !stopped;
    }

    boolean isJudged() {
        return judged;
    }

    int count() {
        return count;
    }

    /** Of dressing until there is a frame, and then of the frames. */
    double fraction() {
        return count > 0 || dressing == null ? (double) count / motion.frameCount() : dressing.fraction();
    }

    List<String> problems() {
        return problems;
    }

    /** Until there is a frame, the dressing; null before that has begun. */
    @Nullable
    Shown at(int index, Restyling restyling) {
        if (count > 0) {
            return Objects.requireNonNull(reel).at(index, restyling);
        }
        return dressing == null
                ? null
                : new Shown(
                        restyling.of(dressing.cloth()),
                        dressing.body(),
                        null,
                        dressing.stage().compareTo(Stage.SEW) >= 0);
    }

    private void dress(Job.Frame frame) {
        dressing = frame;
        advanced.run();
    }

    private void keep(Moment moment) {
        if (stopped) {
            throw new CancellationException();
        }
        Reel frames = Objects.requireNonNullElseGet(reel, () -> new Reel(moment, MOST_BYTES));
        reel = frames;
        full = !frames.add(moment);
        if (full) {
            throw new CancellationException();
        }
        job.post(() -> {
            count++;
            advanced.run();
        });
    }

    private void end(List<String> sentences) {
        stopped = true;
        judged = true;
        problems = sentences;
        ended.run();
    }
}
