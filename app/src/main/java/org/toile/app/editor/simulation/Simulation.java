package org.toile.app.editor.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.toile.app.Draper;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Pin;
import org.toile.app.drape.Stage;
import org.toile.app.dress.Dressing;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Signal;
import org.toile.app.editor.edit.Seams;
import org.toile.app.fit.Fitting;
import org.toile.app.project.Project;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarException;
import org.toile.patterns.Pattern;

/** Keeps the cloth on show in step with the document. Its methods and signals belong to the window's thread. */
public final class Simulation implements AutoCloseable {
    public enum Phase {
        /** The avatar is being made, or a saved drape measured. */
        PREPARING,
        /** The unsewn pieces wait round the body. */
        ARRANGED,
        RUNNING,
        PAUSED,
        /** Cancelled, or held up by a fault; the cloth stays where it was. */
        STOPPED,
        DRAPED
    }

    /** The phase, the avatar or the result has changed. */
    public final Signal changed = new Signal();

    /** The cloth has moved. */
    public final Signal moved = new Signal();

    private final Document document;
    private final Notices notices;
    private final DrapingThread thread = new DrapingThread();
    private Job job = new Job(frame -> {});
    private Project project;
    private Phase phase = Phase.PREPARING;
    private Stage stage = Stage.MESH;
    private double fraction;
    /** Whether an edit is to be draped at once. */
    private boolean live;

    private @Nullable Avatar avatar;
    private @Nullable DrapedMesh cloth;
    /** The latest state that a drape can go on from. */
    private @Nullable DrapedMesh sewn;

    private @Nullable Result result;
    private @Nullable Pin pull;

    public Simulation(Document document, Notices notices) {
        this.document = document;
        this.notices = notices;
        project = document.project();
        document.edited.listen(this::follow);
    }

    public Phase phase() {
        return phase;
    }

    public Stage stage() {
        return stage;
    }

    public double fraction() {
        return fraction;
    }

    public Optional<Avatar> avatar() {
        return Optional.ofNullable(avatar);
    }

    public Optional<DrapedMesh> cloth() {
        return Optional.ofNullable(cloth);
    }

    /** Present only while it is the drape of the document as it stands. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    public Optional<Pin> pull() {
        return Optional.ofNullable(pull);
    }

    public boolean isUnderWay() {
        return phase == Phase.RUNNING || phase == Phase.PAUSED;
    }

    /** Whether there is sewn cloth to pull and pin. */
    public boolean isSewn() {
        return sewn != null;
    }

    /** Whether the draping thread has nothing left to do. */
    public boolean isIdle() {
        return thread.isIdle();
    }

    /** Starts on a newly opened project. */
    public void open(@Nullable Drape saved) {
        cloth = null;
        sewn = null;
        live = saved != null;
        if (saved == null) {
            start(Phase.PREPARING, this::arrange);
        } else {
            start(Phase.PREPARING, (work, request) -> finish(work, Fitting.of(request, saved)));
        }
    }

    /** Drapes, going on from the present state if the cloth is sewn. */
    public void drape() {
        DrapedMesh earlier = sewn;
        live = true;
        stage = earlier == null ? Stage.MESH : Stage.SETTLE;
        fraction = 0;
        start(Phase.RUNNING, (work, request) -> finish(work, Draper.redrape(request, earlier, work)));
    }

    public void setPaused(boolean paused) {
        if (isUnderWay()) {
            job.setPaused(paused);
            enter(paused ? Phase.PAUSED : Phase.RUNNING);
        }
    }

    public void cancel() {
        job.cancel();
        live = false;
        pull = null;
        enter(Phase.STOPPED);
    }

    /** Goes back to the unsewn pieces. */
    public void reset() {
        live = false;
        sewn = null;
        pull = null;
        start(phase == Phase.ARRANGED ? phase : Phase.PREPARING, this::arrange);
    }

    /** Shows the unsewn pieces as a drag under way places them. A drag that outruns the thread skips positions. */
    public void previewPlacement() {
        if (thread.isIdle()) {
            submit(document.project(), this::arrange);
        }
    }

    /** Draws a point of the cloth towards the pointer; null lets go. */
    public void setPull(@Nullable Pin held) {
        boolean begins = pull == null && held != null;
        pull = held;
        if (begins) {
            // Starting again goes back to the coarse mesh, which is quick enough to follow the hand.
            drape();
        }
        job.hold(project.pins(), pull);
        moved.fire();
    }

    @Override
    public void close() {
        job.cancel();
        thread.close();
    }

    private void follow() {
        Change change = Change.between(project, document.committed());
        project = document.committed();
        if (change == Change.NONE) {
            restyle();
            enter(phase);
            return;
        }
        if (change == Change.SUPPORTS || change == Change.MAKING) {
            sewn = null;
        }
        if (change == Change.PINS && pull != null) {
            job.hold(project.pins(), pull);
        } else if (live
                && change != Change.PLACEMENT
                && project.patterns().stream().noneMatch(Seams::isUnsewn)) {
            drape();
        } else if (change != Change.PINS || result != null) {
            reset();
        }
    }

    /** Edits that need no drape can be made during one too, so each state of the cloth is brought up to date. */
    private void restyle() {
        Restyling restyling = new Restyling(project.patterns());
        if (result != null) {
            List<String> problems = result.problems();
            result = restyling.of(result);
            if (!result.problems().equals(problems)) {
                tellProblem(result);
            }
            cloth = result.fitting().drape().mesh();
        } else if (cloth != null) {
            cloth = restyling.of(cloth);
        }
    }

    private void tellProblem(Result found) {
        notices.show(
                Place.DRAPE,
                Notices.sentence(found.problems().stream().findFirst().orElse("")));
    }

    private void start(Phase first, BiConsumer<Job, DrapeRequest> work) {
        project = document.committed();
        result = null;
        notices.clear(Place.DRAPE);
        submit(project, work);
        enter(first);
    }

    private void submit(Project subject, BiConsumer<Job, DrapeRequest> work) {
        job.cancel();
        Job next = new Job(this::show);
        job = next;
        next.hold(subject.pins(), pull);
        thread.run(
                next,
                () -> {
                    Avatar wearer = thread.avatar(subject.body());
                    next.post(() -> {
                        avatar = wearer;
                        changed.fire();
                    });
                    next.checkpoint();
                    work.accept(
                            next,
                            new DrapeRequest(
                                            subject.patterns(),
                                            wearer,
                                            subject.edge(),
                                            Runtime.getRuntime().availableProcessors(),
                                            0)
                                    .withSupports(subject.supports()));
                },
                this::fail);
    }

    private void arrange(Job work, DrapeRequest request) {
        // The cloth numbers its garments by layer, so it stops short at one that has no pieces yet.
        List<Pattern> cut = request.garments().stream()
                .takeWhile(pattern -> !pattern.pieces().isEmpty())
                .toList();
        DrapedMesh pieces = cut.isEmpty()
                ? null
                : Dressing.arrange(new DrapeRequest(cut, request.avatar(), request.edge(), request.threads(), 0));
        work.post(() -> {
            cloth = pieces;
            restyle();
            enter(Phase.ARRANGED);
        });
    }

    private void finish(Job work, Fitting fitting) {
        work.checkpoint();
        Result measured = Result.of(fitting);
        work.post(() -> {
            cloth = fitting.drape().mesh();
            sewn = cloth;
            result = measured;
            if (!measured.problems().isEmpty()) {
                tellProblem(measured);
            }
            restyle();
            enter(Phase.DRAPED);
        });
    }

    private void show(Job.Frame frame) {
        stage = frame.stage();
        fraction = frame.fraction();
        boolean isWelded = stage.compareTo(Stage.SEW) >= 0;
        // A drape that goes on from an earlier one first reports the unsewn pieces, which would flash up.
        if (sewn == null || stage.compareTo(Stage.ARRANGE) > 0) {
            cloth = frame.cloth();
            sewn = isWelded && frame.isWhole() ? cloth : null;
            restyle();
        }
        moved.fire();
    }

    private void fail(Throwable fault) {
        pull = null;
        notices.show(fault instanceof AvatarException ? Place.AVATAR : Place.DRAPE, fault);
        enter(Phase.STOPPED);
    }

    private void enter(Phase next) {
        phase = next;
        changed.fire();
        moved.fire();
    }
}
