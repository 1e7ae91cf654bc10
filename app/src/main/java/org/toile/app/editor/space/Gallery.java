package org.toile.app.editor.space;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Threads;
import org.toile.app.editor.simulation.Readings;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Snapshots;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.fit.Fitting;
import org.toile.app.look.Look;
import org.toile.app.render.Paint;
import org.toile.app.render.Picture;
import org.toile.app.render.Portrait;
import org.toile.app.trim.Finish;

/** Drapes side by side, from one direction and with one scale for their fit maps. */
public final class Gallery extends VBox {
    private static final Executor THREAD = Threads.single("toile-gallery");
    private static final List<String> SIDES = List.of("Front", "Side", "Back");
    private static final int WIDTH = 270;

    /** One drape, with what is to stand under its picture. */
    public record Card(String title, boolean highlighted, Result result, Node under) {}

    private final Session session;
    private final List<Card> cards;
    private final List<Look> looks;
    private final int height;
    private final List<ImageView> views = new ArrayList<>();
    private final Legend legend = new Legend();

    /** Used on the gallery's thread alone. */
    private final Map<Integer, Portrait> portraits = new HashMap<>();

    private FitMap map;
    private int side;

    /** The height is that of a picture, in pixels. */
    public Gallery(Session session, List<Card> cards, List<Look> looks, FitMap first, int height) {
        super(8);
        this.session = session;
        this.cards = cards;
        this.looks = looks;
        this.height = height;
        map = first;
        HBox row = new HBox(10);
        for (Card card : cards) {
            ImageView view = Widgets.named("gallery-picture-" + views.size(), new ImageView());
            view.setFitWidth(WIDTH);
            view.setFitHeight(height);
            views.add(view);
            VBox column = Widgets.styled(
                    new VBox(6, Widgets.paragraph(card.title(), Styles.TEXT_BOLD), view, card.under()),
                    card.highlighted() ? "chosen-drape" : "drape");
            column.setMaxWidth(WIDTH + 16);
            row.getChildren().add(column);
        }
        HBox controls = new HBox(
                8,
                Widgets.choice("gallery-map", List.of(FitMap.values()), map, FitMap::title, chosen -> {
                    map = chosen;
                    draw();
                }),
                Widgets.choice("gallery-side", SIDES, SIDES.get(0), name -> name, name -> {
                    side = SIDES.indexOf(name);
                    draw();
                }),
                Widgets.spacer(),
                legend);
        controls.setAlignment(Pos.CENTER_LEFT);
        controls.setMinHeight(64);
        getChildren().addAll(row, controls);
        draw();
    }

    private void draw() {
        List<Readings> readings = Readings.onOneScale(
                cards.stream().map(card -> card.result().readings()).toList());
        double yaw = side * Math.PI / 2;
        for (int i = 0; i < cards.size(); i++) {
            int index = i;
            Fitting fitting = cards.get(i).result().fitting();
            DrapedMesh cloth = fitting.drape().mesh();
            Optional<Shading> shading = map.shading(readings.get(i), cloth, session.units());
            shading.ifPresent(legend::show);
            legend.setVisible(shading.isPresent());
            THREAD.execute(() -> {
                Picture picture = portraits
                        .computeIfAbsent(
                                index,
                                unused -> new Portrait(
                                        cloth,
                                        Finish.of(fitting.request().garments(), cloth, looks),
                                        fitting.body().mesh()))
                        .draw(
                                shading.map(shown -> shown.paint(cloth)).orElseGet(() -> Paint.of(cloth, looks)),
                                yaw,
                                WIDTH,
                                height);
                Platform.runLater(() -> views.get(index).setImage(Snapshots.image(picture)));
            });
        }
    }
}
