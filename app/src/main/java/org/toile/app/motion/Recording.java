package org.toile.app.motion;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.export.ExportOptions;
import org.toile.app.export.FrameWriter;
import org.toile.app.export.GlbFrames;
import org.toile.app.export.ObjFrames;
import org.toile.app.trim.CarriedTrim;
import org.toile.app.trim.Finish;

/**
 * Writes the frames of an animation to disk as they come. Closing it completes each file with the frames so far, and any
 * thread may do so; a frame after that throws {@link CancellationException}, which stops the animation.
 *
 * <p>Naming an output checks it and changes nothing. A frame that cannot be written throws {@link UncheckedIOException},
 * whose cause is a {@link FileSystemException} that names the output.
 */
public final class Recording implements Consumer<Moment>, Closeable {
    private final AnimationRequest request;
    private final ExportOptions options;
    private final Map<Path, FrameWriter> writers = new LinkedHashMap<>();
    private Finish first = Finish.NONE;
    private List<CarriedTrim> trims = List.of();
    private int frames;
    private boolean closed;

    public Recording(AnimationRequest request, ExportOptions options) {
        if (options.rigged()) {
            throw new IllegalArgumentException("an animation cannot be rigged; only a still drape can");
        }
        this.request = request;
        this.options = options;
    }

    /** Numbered OBJ files, in place of those of an earlier animation. */
    public synchronized Recording toFrames(Path folder) throws IOException {
        writers.put(folder, new ObjFrames(folder, request.drape().avatar(), options));
        return this;
    }

    public synchronized Recording toGlb(Path file) throws IOException {
        String name = request.movement().name();
        writers.put(
                file,
                new GlbFrames(file, request.drape().avatar(), options, name, request.fps(), request.frameCount()));
        return this;
    }

    public synchronized Recording toGif(Path file) throws IOException {
        writers.put(file, new GifFrames(file, request, options.looks()));
        return this;
    }

    /** How many have been written. */
    public synchronized int frames() {
        return frames;
    }

    @Override
    public synchronized void accept(Moment frame) {
        if (closed) {
            throw new CancellationException("the recording is closed");
        }
        DrapedMesh cloth = frame.cloth();
        if (frames == 0) {
            first = Finish.of(request.drape().garments(), cloth, options.looks());
            trims = first.trims().stream()
                    .map(trim -> new CarriedTrim(trim, cloth))
                    .toList();
        }
        Finish finish = new Finish(
                first.plied(),
                first.creases(),
                trims.stream().map(trim -> trim.on(cloth.surface().positions())).toList());
        writers.forEach((path, writer) -> {
            try {
                writer.add(cloth, finish, frame.body().mesh());
            } catch (IOException e) {
                throw new UncheckedIOException(failure(path, e));
            }
        });
        frames++;
    }

    /** An output that fails does not keep the others from being completed. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        List<IOException> failures = new ArrayList<>();
        writers.forEach((path, writer) -> {
            try {
                writer.close();
            } catch (IOException e) {
                failures.add(failure(path, e));
            }
        });
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    private static FileSystemException failure(Path output, IOException cause) {
        if (cause instanceof FileSystemException named) {
            return named;
        }
        FileSystemException failure = new FileSystemException(output.toString(), null, cause.getMessage());
        failure.initCause(cause);
        return failure;
    }
}
