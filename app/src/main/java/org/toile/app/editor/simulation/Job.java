package org.toile.app.editor.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Pin;
import org.toile.app.drape.Stage;
import org.toile.avatars.rig.Posed;
import org.toile.patterns.DisjointSets;
import org.toile.sim.geometry.TriangleMesh;

/** One piece of work on the draping thread, which the window can pause, steer and cancel. */
final class Job implements DrapeListener {
    /**
     * The cloth at one moment of a drape.
     *
     * @param body null until the avatar has begun to move
     */
    record Frame(
            Stage stage,
            double fraction,
            DrapedMesh cloth,
            @Nullable Posed body) {
        /** Whether every piece is there, in one part. Early in a drape, plies and the insides of pleats are not. */
        boolean isWhole() {
            int[] corners = cloth.flatTriangles();
            DisjointSets parts = new DisjointSets(cloth.flat().length / 2);
            for (int corner = 0; corner < corners.length; corner++) {
                parts.join(corners[corner], corners[corner - corner % 3]);
            }
            int count = cloth.pieces().size();
            return Arrays.stream(cloth.pieceOfTriangle()).distinct().count() == count
                    && Arrays.stream(corners).map(parts::find).distinct().count() == count;
        }
    }

    private static final long FRAME_NANOS = 40_000_000;

    /** Drawing competes with draping for the cores, so a large mesh is shown less often. */
    private static final long NANOS_PER_TRIANGLE = 8_000;

    private static final long QUIET_NANOS = 700_000_000;

    private final Consumer<Frame> viewer;
    private final AtomicBoolean framePending = new AtomicBoolean();
    private volatile boolean cancelled;
    private volatile List<Pin> pins = List.of();
    private volatile boolean pulled;
    private boolean paused;
    private @Nullable Posed body;
    private long nextFrame = System.nanoTime();

    /** @param viewer is called on the window's thread, and never after {@link #cancel} */
    Job(Consumer<Frame> viewer) {
        this.viewer = viewer;
    }

    /** For cloth that is on show already. A slight edit is then at rest before any frame has taken cores from it. */
    void holdFramesBack() {
        nextFrame = System.nanoTime() + QUIET_NANOS;
    }

    synchronized void cancel() {
        cancelled = true;
        notifyAll();
    }

    boolean isCancelled() {
        return cancelled;
    }

    synchronized void setPaused(boolean paused) {
        this.paused = paused;
        notifyAll();
    }

    /** @param pulling whether one of them is the user's hand */
    void hold(List<Pin> held, boolean pulling) {
        pins = held;
        pulled = pulling;
    }

    /** Runs something on the window's thread, unless the job has been cancelled by then. */
    void post(Runnable update) {
        Platform.runLater(() -> {
            if (!cancelled) {
                update.run();
            }
        });
    }

    @Override
    public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
        checkpoint();
        if (stage == Stage.SEW) {
            // A drape that starts afresh does so on the standing body.
            body = null;
        }
        if (System.nanoTime() - nextFrame >= 0 && framePending.compareAndSet(false, true)) {
            Frame frame = new Frame(stage, fraction, snapshot(cloth.get()), body);
            nextFrame = System.nanoTime()
                    + FRAME_NANOS
                    + NANOS_PER_TRIANGLE * frame.cloth().surface().triangleCount();
            deliver(frame);
        }
    }

    /** Shows live cloth, unless the window is still busy with the frame before. The body is null while it stands. */
    void showLive(DrapedMesh cloth, @Nullable Posed walking) {
        checkpoint();
        if (framePending.compareAndSet(false, true)) {
            deliver(new Frame(Stage.SETTLE, 1, cloth, walking));
        }
    }

    private void deliver(Frame frame) {
        post(() -> {
            viewer.accept(frame);
            framePending.set(false);
        });
    }

    @Override
    public void moved(Posed moved) {
        body = moved;
    }

    @Override
    public List<Pin> pins() {
        checkpoint();
        return pins;
    }

    @Override
    public boolean keepSettling() {
        return pulled;
    }

    /** Waits out a pause, and ends the work if it has been cancelled. */
    synchronized void checkpoint() {
        try {
            while (paused && !cancelled) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            cancelled = true;
        }
        if (cancelled) {
            throw new CancellationException();
        }
    }

    /** The solver may go on to overwrite the positions that it reported. */
    private static DrapedMesh snapshot(DrapedMesh cloth) {
        TriangleMesh surface = new TriangleMesh(
                cloth.surface().positions().clone(), cloth.surface().triangles());
        return new DrapedMesh(surface, cloth.flat(), cloth.flatTriangles(), cloth.pieceOfTriangle(), cloth.pieces());
    }
}
