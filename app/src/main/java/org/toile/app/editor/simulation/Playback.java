package org.toile.app.editor.simulation;

import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Signal;

/** Plays, pauses and scrubs a motion, even while it is being computed. It belongs to the window's thread. */
public final class Playback {
    private final Document document;
    private final Notices notices;
    private final Signal changed;
    private final Signal moved;
    private final Clock clock = new Clock();
    private @Nullable Filming filming;
    private @Nullable Shown shown;
    private boolean playing;

    /** In frames, and between them while playing. */
    private double position;

    Playback(Document document, Notices notices, Signal changed, Signal moved) {
        this.document = document;
        this.notices = notices;
        this.changed = changed;
        this.moved = moved;
    }

    public Optional<Motion> motion() {
        return Optional.ofNullable(filming).map(open -> open.motion);
    }

    /** Whether a motion has taken the drape's place in the 3D view. */
    public boolean isOpen() {
        return filming != null;
    }

    public boolean isComputing() {
        return filming != null && filming.isComputing();
    }

    public boolean isPlaying() {
        return playing;
    }

    /** How many frames there are so far. */
    public int count() {
        return filming == null ? 0 : filming.count();
    }

    /** The one on show, counted from 0. */
    public int frame() {
        return (int) position;
    }

    /** How much is done, of dressing until there is a frame and then of the frames. */
    public double fraction() {
        return filming == null ? 0 : filming.fraction();
    }

    /** A sentence for each thing that went wrong, once the computing has ended. */
    public Optional<List<String>> problems() {
        return Optional.ofNullable(filming).filter(Filming::isJudged).map(Filming::problems);
    }

    /** From the last frame, playing starts again. */
    public void setPlaying(boolean wanted) {
        if (wanted && !isComputing() && frame() >= count() - 1) {
            moveTo(0);
        }
        playing = wanted && isOpen();
        clock.run(playing);
        announce();
    }

    /** Pauses at a frame, or at the nearest that there is. */
    public void seek(int frame) {
        if (playing) {
            setPlaying(false);
        }
        moveTo(frame);
        moved.fire();
    }

    /** Stops computing, and keeps the frames so far. */
    public void stop() {
        if (count() == 0) {
            close();
        } else if (filming != null) {
            filming.stop();
            announce();
        }
    }

    /** Discards the frames, and goes back to the drape. */
    public void close() {
        if (filming != null) {
            filming.discard();
            filming = null;
            shown = null;
            position = 0;
            notices.clear(Place.DRAPE);
            setPlaying(false);
        }
    }

    void open(Motion motion, DrapingThread thread) {
        close();
        notices.clear(Place.DRAPE);
        filming = new Filming(motion, this::advance, this::end);
        filming.start(document.committed(), thread);
        setPlaying(true);
    }

    Optional<Shown> shown() {
        return Optional.ofNullable(shown);
    }

    /** Fetches the frame on show again, in the patterns' present colours. */
    void refresh() {
        shown = filming == null
                ? null
                : filming.at(frame(), new Restyling(document.committed().patterns()));
    }

    private void advance() {
        if (count() <= 1) {
            refresh();
        }
        if (count() == 1) {
            changed.fire();
        }
        moved.fire();
    }

    private void end() {
        String first = problems().orElseThrow().stream().findFirst().orElse("");
        if (count() == 0) {
            close();
        }
        notices.show(Place.DRAPE, first);
        refresh();
        announce();
    }

    private void moveTo(double wanted) {
        int before = frame();
        position = Math.max(0, Math.min(count() - 1, wanted));
        if (frame() != before) {
            refresh();
            moved.fire();
        }
    }

    private void announce() {
        changed.fire();
        moved.fire();
    }

    /** Keeps real time by skipping frames, and waits at the last one for more. */
    private final class Clock extends AnimationTimer {
        private long last;

        void run(boolean on) {
            last = System.nanoTime();
            if (on) {
                start();
            } else {
                stop();
            }
        }

        @Override
        public void handle(long pulse) {
            long now = System.nanoTime();
            moveTo(position + (now - last) * 1e-9 * Motion.FPS);
            last = now;
            if (!isComputing() && frame() >= count() - 1) {
                setPlaying(false);
            }
        }
    }
}
