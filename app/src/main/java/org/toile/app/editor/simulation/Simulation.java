package org.toile.app.editor.simulation;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.toile.app.Draper;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Pin;
import org.toile.app.drape.Stage;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Signal;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Seams;
import org.toile.app.fit.Fitting;
import org.toile.app.project.Project;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarException;

/** Keeps the cloth on show in step with the document. Its methods and signals belong to the window's thread. */
public final class Simulation implements AutoCloseable {
    public enum Phase {
        /** The avatar is being made, or a saved drape measured. */
        PREPARING,
        /** The unsewn pieces wait round the body. */
        ARRANGED,
        RUNNING,
        PAUSED,
        /** Coarse cloth follows the hand, the wind and the walk, and is not measured. */
        LIVE,
        /** Cancelled, or held up by a fault; the cloth stays where it was. */
        STOPPED,
        DRAPED
    }

    /** The phase, the avatar, the result or the state of the playback has changed. */
    public final Signal changed = new Signal();

    /** The cloth or the body has moved. */
    public final Signal moved = new Signal();

    private final Document document;
    private final Notices notices;
    private final DrapingThread thread = new DrapingThread();
    private final DrapeState state;
    private final Playback playback;
    private final Live live = new Live(changed);
    private Job job = new Job(frame -> {});
    private Project project;
    private Phase phase = Phase.PREPARING;
    private Stage stage = Stage.MESH;
    private double fraction;
    /** Whether an edit is to be draped at once. */
    private boolean eager;

    /** Whether the pins changed on the way to a pose, so that the cloth has to settle again once it is there. */
    private boolean repinned;

    private @Nullable Avatar avatar;
    private @Nullable Pin pull;

    public Simulation(Document document, Notices notices) {
        this.document = document;
        this.notices = notices;
        project = document.project();
        state = new DrapeState(notices);
        playback = new Playback(document, notices, changed, moved);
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
        return Optional.ofNullable(shown().cloth());
    }

    public Shown shown() {
        return playback.shown().orElseGet(state::shown);
    }

    public Playback playback() {
        return playback;
    }

    public Live live() {
        return live;
    }

    /** Present only while it is the drape of the document as it stands. */
    public Optional<Result> result() {
        return state.result();
    }

    public Optional<Pin> pull() {
        return Optional.ofNullable(pull);
    }

    public boolean isUnderWay() {
        return phase == Phase.RUNNING || phase == Phase.PAUSED;
    }

    /** Whether the cloth moves by itself, in a drape or live. */
    public boolean isMoving() {
        return isUnderWay() || phase == Phase.LIVE;
    }

    /** Whether there is sewn cloth to pull and pin. */
    public boolean isSewn() {
        return state.shown().sewn() && !playback.isOpen();
    }

    /** Whether the draping thread has nothing left to do. */
    public boolean isIdle() {
        return thread.isIdle();
    }

    /** Starts on a newly opened project. */
    public void open(@Nullable Drape saved) {
        state.arranged(null);
        state.forgetSewing();
        eager = saved != null;
        if (saved == null) {
            start(Phase.PREPARING, document.committed(), this::arrange);
        } else {
            // A drape may have been saved with its loose pieces on the floor.
            int count = document.committed().patterns().stream()
                    .mapToInt(pattern -> pattern.pieces().size())
                    .sum();
            start(
                    Phase.PREPARING,
                    saved.mesh().pieces().size() == count ? document.committed() : Pieces.worn(document.committed()),
                    (work, request) -> finish(work, Fitting.of(request, saved)));
        }
    }

    /** Drapes, going on from the present state if the cloth is sewn. */
    public void drape() {
        WarmUp.end();
        if (live.isOn()) {
            goLive();
            return;
        }
        BiFunction<DrapeRequest, DrapeListener, Fitting> way = state.wayOn();
        boolean quiet = result().isPresent() && pull == null;
        eager = true;
        stage = state.shown().sewn() ? Stage.SETTLE : Stage.MESH;
        fraction = 0;
        start(Phase.RUNNING, Pieces.worn(document.committed()), (work, request) -> {
            if (quiet) {
                work.holdFramesBack();
            }
            finish(work, way.apply(request, work));
        });
    }

    /** Switching off lets the avatar come to a stand, and then settles the cloth. */
    public void setLive(boolean on) {
        live.setOn(on);
        if (on && phase != Phase.LIVE) {
            drape();
        }
        enter(phase);
    }

    private void goLive() {
        DrapedMesh standing = state.standing();
        state.forgetPose();
        eager = true;
        fraction = 0;
        Project worn = Pieces.worn(document.committed());
        start(Phase.LIVE, worn, (work, request) -> {
            DrapedMesh left = live.play(work, request, standing);
            work.post(() -> {
                state.advance(new Job.Frame(Stage.SETTLE, 0, left, null));
                drape();
            });
        });
        notices.show(Place.DRAPE, Live.unheld(worn));
    }

    /** Shows a motion in place of the drape, until it is closed or the cloth is edited. */
    public void animate(Motion motion) {
        if (isMoving()) {
            cancel();
        }
        playback.open(motion, thread);
    }

    public void setPaused(boolean paused) {
        if (isUnderWay()) {
            job.setPaused(paused);
            enter(paused ? Phase.PAUSED : Phase.RUNNING);
        }
    }

    public void cancel() {
        job.cancel();
        eager = false;
        pull = null;
        enter(Phase.STOPPED);
    }

    /** Goes back to the unsewn pieces. */
    public void reset() {
        eager = false;
        state.forgetSewing();
        pull = null;
        start(phase == Phase.ARRANGED ? phase : Phase.PREPARING, document.committed(), this::arrange);
    }

    /** Shows the unsewn pieces as a drag under way places them. A drag that outruns the thread skips positions. */
    public void previewPlacement() {
        if (thread.isIdle()) {
            submit(document.project(), this::arrange);
        }
    }

    /** Draws a point of the cloth towards a target by the standing body; null lets go. */
    public void setPull(@Nullable Pin held) {
        boolean begins = pull == null && held != null;
        pull = held;
        if (begins && phase != Phase.LIVE) {
            // On a standing body this goes back to the coarse mesh, which is quick enough to follow the hand.
            drapeWithPins();
        }
        hold();
        moved.fire();
    }

    @Override
    public void close() {
        job.cancel();
        playback.close();
        thread.close();
    }

    private void follow() {
        Change change = eager
                ? Change.between(Pieces.worn(project), Pieces.worn(document.committed()))
                : Change.between(project, document.committed());
        project = document.committed();
        if (change == Change.NONE) {
            state.restyle(project.patterns());
            playback.refresh();
            enter(phase);
            return;
        }
        playback.close();
        if (change == Change.SUPPORTS || change == Change.MAKING) {
            state.forgetSewing();
        } else if (change != Change.PINS) {
            state.forgetPose();
        }
        if (change == Change.PINS && (pull != null || phase == Phase.LIVE)) {
            hold();
        } else if (change == Change.PINS && isUnderWay()) {
            drapeWithPins();
        } else if (eager
                && change != Change.PLACEMENT
                && project.patterns().stream().noneMatch(Seams::isUnsewn)) {
            drape();
        } else if (change != Change.PINS || result().isPresent()) {
            reset();
        }
    }

    /** The drape numbers its pieces without those that are loose. */
    private void hold() {
        Project pinned =
                project.withPins(Lists.joined(project.pins(), pull().stream().toList()));
        job.hold(Pieces.worn(pinned).pins(), pull != null);
    }

    private void drapeWithPins() {
        if (isUnderWay() && state.isOnWayToPose()) {
            repinned = true;
            hold();
            setPaused(false);
        } else {
            drape();
        }
    }

    private void start(Phase first, Project subject, BiConsumer<Job, DrapeRequest> work) {
        project = document.committed();
        repinned = false;
        playback.close();
        state.forgetResult();
        notices.clear(Place.DRAPE);
        submit(subject, work);
        enter(first);
    }

    private void submit(Project subject, BiConsumer<Job, DrapeRequest> work) {
        job.cancel();
        Job next = new Job(this::show);
        job = next;
        hold();
        thread.run(
                next,
                () -> {
                    DrapeRequest request = thread.request(subject);
                    next.post(() -> {
                        avatar = request.avatar();
                        changed.fire();
                    });
                    next.checkpoint();
                    work.accept(next, request);
                },
                this::fail);
    }

    private void arrange(Job work, DrapeRequest request) {
        DrapedMesh pieces = DrapeState.unsewn(request);
        Draper.prepare(request.avatar());
        WarmUp.begin(request.avatar());
        work.post(() -> {
            state.arranged(pieces);
            state.restyle(project.patterns());
            enter(Phase.ARRANGED);
        });
    }

    private void finish(Job work, Fitting fitting) {
        work.checkpoint();
        Result measured = Result.of(fitting);
        work.post(() -> {
            state.finish(measured);
            if (repinned) {
                drape();
                return;
            }
            state.restyle(project.patterns());
            enter(Phase.DRAPED);
        });
    }

    private void show(Job.Frame frame) {
        stage = frame.stage();
        fraction = frame.fraction();
        state.advance(frame);
        state.restyle(project.patterns());
        moved.fire();
    }

    private void fail(Throwable fault) {
        pull = null;
        // What is wrong with a pose is said over the 3D view, where the next drape clears it.
        notices.show(fault instanceof AvatarException && project.pose() == null ? Place.AVATAR : Place.DRAPE, fault);
        enter(Phase.STOPPED);
    }

    private void enter(Phase next) {
        phase = next;
        live.setOn(live.isOn() && next == Phase.LIVE);
        changed.fire();
        moved.fire();
    }
}
