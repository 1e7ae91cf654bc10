package org.toile.app.editor.panel;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Threads;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Snapshots;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.look.Look;
import org.toile.app.render.Paint;
import org.toile.app.render.Picture;
import org.toile.app.swatch.Swatch;
import org.toile.patterns.Fabric;
import org.toile.patterns.json.FabricJson;

/** A fabric's values as fields, with a swatch that hangs by them. It is folded away until it is asked for. */
final class FabricValues {
    private static final Executor THREAD = Threads.single("toile-swatch");
    private static final int WIDTH = 250, HEIGHT = 170;

    private static final Map<String, String> LABELS = Map.of(
            "weight",
            "Weight",
            "thickness",
            "Thickness",
            "warp",
            "Resists stretch, along",
            "weft",
            "Resists stretch, across",
            "bias",
            "Resists stretch, bias",
            "warpBending",
            "Resists bending, along",
            "weftBending",
            "Resists bending, across",
            "friction",
            "Friction");

    /** What a swatch is drawn from. */
    private record Sample(Fabric fabric, Look look) {}

    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Image> picture = new SimpleObjectProperty<>();
    private final AtomicReference<@Nullable Sample> wanted = new AtomicReference<>();

    FabricValues(Runnable refresh) {
        open.addListener((property, before, after) -> refresh.run());
    }

    void fill(Form form, Fabric fabric, Look look, Consumer<Fabric> change) {
        form.check("fabric-values", "Show its values and a swatch", open.get(), open::set);
        if (!open.get()) {
            return;
        }
        ImageView view = Widgets.named("swatch", new ImageView());
        view.setFitWidth(WIDTH);
        view.setFitHeight(HEIGHT);
        view.setImage(picture.get());
        picture.addListener(new ChangeListener<>() {
            @Override
            public void changed(
                    ObservableValue<? extends @Nullable Image> property,
                    @Nullable Image before,
                    @Nullable Image after) {
                view.setImage(after);
                picture.removeListener(this);
            }
        });
        form.add(view);
        hang(new Sample(fabric, look));
        for (FabricJson.Value value : FabricJson.values(fabric)) {
            form.number(
                    "fabric-" + value.key(),
                    LABELS.getOrDefault(value.key(), value.key()),
                    value.number(),
                    value.unit(),
                    number -> change.accept(FabricJson.with(fabric, value.key(), number)));
        }
        form.note("Along and across are to the grain.");
    }

    private void hang(Sample sample) {
        if (sample.equals(wanted.getAndSet(sample))) {
            return;
        }
        THREAD.execute(() -> {
            if (sample.equals(wanted.get())) {
                DrapedMesh cloth = Swatch.hung(sample.fabric());
                Picture drawn = new org.toile.app.render.Scene(cloth, Swatch.stand(), true)
                        .render(
                                org.toile.app.render.Camera.orbit(
                                        new Vector3d(0, -0.045, 0), 1, 0.4, 0.35, Math.toRadians(16), WIDTH, HEIGHT),
                                Paint.of(cloth, List.of(sample.look())));
                Platform.runLater(() -> {
                    if (sample.equals(wanted.get())) {
                        picture.set(Snapshots.image(drawn));
                    }
                });
            }
        });
    }
}
