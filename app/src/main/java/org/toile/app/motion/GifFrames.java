package org.toile.app.motion;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.export.FrameWriter;
import org.toile.app.files.AtomicFiles;
import org.toile.app.look.Look;
import org.toile.app.render.Camera;
import org.toile.app.render.Gif;
import org.toile.app.render.Paint;
import org.toile.app.render.Picture;
import org.toile.app.render.Scene;
import org.toile.app.trim.Finish;
import org.toile.avatars.rig.Rig;
import org.toile.sim.geometry.TriangleMesh;

/** Draws an animation's frames into a GIF. */
final class GifFrames implements FrameWriter {
    /** Browsers show a shorter frame for a tenth of a second, so faster frames are left out. In hundredths of a second. */
    private static final int SHORTEST = 2;

    private final Path file;
    private final AnimationRequest request;
    private final List<Look> looks;
    private @Nullable Begun begun;
    private int frames;
    private long shownUntil;

    private record Begun(Camera camera, Paint paint, Gif gif) {}

    GifFrames(Path file, AnimationRequest request, List<Look> looks) throws IOException {
        this.file = file;
        this.request = request;
        this.looks = looks;
        AtomicFiles.checkWritable(file);
    }

    @Override
    public void add(DrapedMesh cloth, Finish finish, TriangleMesh body) throws IOException {
        frames++;
        int hundredths = (int) (Math.round(100 * frames / request.fps()) - shownUntil);
        if (hundredths < SHORTEST && begun != null) {
            return;
        }
        Scene scene = new Scene(cloth, finish, body, false);
        if (begun == null) {
            begun = begin(scene, cloth);
        }
        hundredths = Math.max(SHORTEST, hundredths);
        begun.gif.add(scene.render(begun.camera, begun.paint), hundredths);
        shownUntil += hundredths;
    }

    /** The colours are taken from all round, since the avatar may turn. */
    private Begun begin(Scene scene, DrapedMesh cloth) throws IOException {
        DoubleFunction<Camera> cameras =
                Framing.of(request, new Rig(request.drape().avatar()), cloth.surface());
        Paint paint = Paint.of(cloth, looks);
        Picture sample = Picture.sideBySide(IntStream.range(0, 3)
                .parallel()
                .mapToObj(third -> scene.render(cameras.apply(third * 2 * Math.PI / 3), paint))
                .toList());
        return new Begun(cameras.apply(0), paint, new Gif(file, sample));
    }

    @Override
    public void close() throws IOException {
        Begun ended = begun;
        begun = null;
        if (ended != null) {
            ended.gif.close();
        }
    }
}
