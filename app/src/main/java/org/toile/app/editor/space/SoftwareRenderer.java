package org.toile.app.editor.space;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Threads;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Snapshots;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.look.Srgb;
import org.toile.app.render.Camera;
import org.toile.app.render.Paint;
import org.toile.app.render.Picture;
import org.toile.app.render.Scene;
import org.toile.app.trim.Finish;
import org.toile.sim.geometry.TriangleMesh;

/** Draws with the renderer behind {@code --png}, on its own thread: at half size while anything moves, then in full. */
final class SoftwareRenderer implements Renderer {
    private record Request(Subject subject, Camera camera) {}

    /** What a scene was prepared from. */
    private record Prepared(
            @Nullable DrapedMesh cloth,
            Finish finish,
            @Nullable TriangleMesh body,
            boolean shaded) {}

    private static final TriangleMesh NOTHING = new TriangleMesh(new double[0], new int[0]);
    private static final DrapedMesh NO_CLOTH =
            new DrapedMesh(NOTHING, new double[0], new int[0], new int[0], List.of());

    private final ImageView view = Widgets.named("software-picture", new ImageView());
    private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
    private final ExecutorService thread = Threads.single("toile-render");
    private final Finishes finishes = new Finishes();
    private final Consumer<Throwable> failure;
    private @Nullable Request latest;
    private @Nullable Prepared prepared;
    private @Nullable Scene scene;

    SoftwareRenderer(Consumer<Throwable> failure) {
        this.failure = failure;
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void show(Subject subject, Camera camera) {
        Request request = new Request(subject, camera);
        if (request.equals(latest) || thread.isShutdown()) {
            return;
        }
        latest = request;
        view.setFitWidth(camera.width());
        view.setFitHeight(camera.height());
        view.setVisible(subject.body() != null || subject.cloth() != null);
        if (view.isVisible() && waiting.getAndSet(request) == null) {
            thread.execute(this::drawLatest);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private void drawLatest() {
        Request request = Objects.requireNonNull(waiting.getAndSet(null));
        try {
            draw(request, 2, false);
            if (waiting.get() == null && request.subject().still()) {
                draw(request, 1, true);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            Platform.runLater(() -> failure.accept(e));
        }
    }

    private void draw(Request request, int reduction, boolean shaded) {
        Subject subject = request.subject();
        DrapedMesh cloth = Objects.requireNonNullElse(subject.cloth(), NO_CLOTH);
        Finish finish = finishes.of(subject, cloth);
        Prepared wanted = new Prepared(cloth, finish, subject.body(), shaded);
        if (scene == null
                || !(wanted.equals(prepared) || new Prepared(cloth, finish, subject.body(), true).equals(prepared))) {
            scene = new Scene(cloth, finish, Objects.requireNonNullElse(subject.body(), NOTHING), shaded);
            prepared = wanted;
        }
        Camera full = request.camera();
        Camera camera = new Camera(
                full.view(),
                full.projection(),
                Math.max(1, full.width() / reduction),
                Math.max(1, full.height() / reduction));
        Picture picture = scene.render(camera, paint(subject, cloth));
        Image image = Snapshots.image(picture);
        Platform.runLater(() -> view.setImage(image));
    }

    private static Paint paint(Subject subject, DrapedMesh cloth) {
        Shading shading = subject.shading();
        if (shading != null) {
            return shading.paint(cloth);
        }
        Paint fabric = Paint.of(cloth, subject.looks());
        int tint = Palette.rgb(Subject.SELECTED);
        return (triangle, weights, pixelSize, colour) -> {
            fabric.at(triangle, weights, pixelSize, colour);
            for (int channel = 0; channel < 3 && cloth.pieceOfTriangle()[triangle] == subject.selected(); channel++) {
                colour[channel] += (float) Subject.TINT * (Srgb.linear(tint, channel) - colour[channel]);
            }
        };
    }
}
