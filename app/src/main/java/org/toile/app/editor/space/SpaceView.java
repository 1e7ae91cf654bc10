package org.toile.app.editor.space;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.simulation.Readings;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.EdgePicker;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Snapshots;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.render.Picture;

/** The 3D view with its tools, fit maps and legend. */
public final class SpaceView extends BorderPane implements AutoCloseable {
    private final Session session;
    private final SpaceCanvas canvas;
    private final Legend legend = new Legend();
    private final Label caption = Widgets.styled(new Label(), "legend");
    private final ObjectProperty<FitMap> map = new SimpleObjectProperty<>(FitMap.FABRIC);
    private final StringProperty hint = new SimpleStringProperty("");
    private final List<Command> views;
    private final Command pin;
    private final Command closeUp;
    private final HBox bar;
    private @Nullable Readings shaded;

    public SpaceView(Session session, EdgePicker edges) {
        this.session = session;
        canvas = new SpaceCanvas(session, edges);
        views = List.of(
                view("Front", "2", Feather.ARROW_DOWN, 0, 0),
                view("Back", "8", Feather.ARROW_UP, 180, 0),
                view("Left side", "6", Feather.ARROW_RIGHT, 90, 0),
                view("Right side", "4", Feather.ARROW_LEFT, -90, 0),
                view("Three-quarter", "3", Feather.ARROW_DOWN_RIGHT, 35, 5),
                view("Top", "5", Feather.CIRCLE, 0, 88));
        pin = new Command("tool-pin", "Pin", Feather.MAP_PIN, () -> canvas.pinning.set(!canvas.pinning.get()))
                .keys("W")
                .help("Click draped cloth to pin it, or drag it to where it should be held. Click a pin to remove it.")
                .when(() -> session.simulation().isSewn());
        closeUp = new Command(
                        "close-up",
                        "Close-up of the garment",
                        Feather.ZOOM_IN,
                        () -> canvas.closeUp.set(!canvas.closeUp.get()))
                .keys("G")
                .help("Fills the view with the garment, or with the whole figure again.");
        VBox keys = new VBox(4, caption, legend);
        keys.setAlignment(Pos.BOTTOM_LEFT);
        keys.setPadding(new Insets(8));
        keys.setMouseTransparent(true);
        VBox strips = new VBox(Widgets.notice(session.notices(), Place.DRAPE));
        strips.setPickOnBounds(false);
        bar = toolBar();
        setTop(bar);
        setCenter(Widgets.styled(new StackPane(canvas, keys, strips), "studio"));
        setMinWidth(380);
        session.simulation().changed.listen(this::shade);
        session.simulation().moved.listen(() -> {
            if (!Objects.equals(session.simulation().shown().readings(), shaded)) {
                shade();
            }
            advise();
        });
        session.unitsProperty().addListener((property, before, after) -> shade());
        map.addListener((property, before, after) -> shade());
        canvas.pinning.addListener((property, before, after) -> advise());
    }

    /** Puts another menu on the bar, after the views. */
    public void offer(MenuButton menu) {
        bar.getChildren().add(bar.getChildren().size() - 2, onBar(menu));
    }

    public List<Command> views() {
        return views;
    }

    public Command pin() {
        return pin;
    }

    public Command closeUp() {
        return closeUp;
    }

    public ObjectProperty<FitMap> map() {
        return map;
    }

    public BooleanProperty showsBody() {
        return canvas.showsBody;
    }

    public ReadOnlyStringProperty hint() {
        return hint;
    }

    public Point2D onScreen(Vector3dc point) {
        Vector3d pixel = canvas.sight().pixel(point);
        return canvas.localToScreen(pixel.x, pixel.y);
    }

    /** The picture itself, without its bars. */
    public Node surface() {
        return canvas;
    }

    /** A point on the screen of one of the gizmo's handles, or an arrangement point, if that is on show. */
    public Optional<Point2D> onScreen(String knob) {
        return canvas.knobs().stream()
                .filter(shown -> shown.name().equals(knob))
                .findFirst()
                .map(Gadgets.Knob::course)
                .map(course -> onScreen(course.get(course.size() * 7 / 8)));
    }

    /** The view as it stands, with its legend. */
    public Picture picture() {
        return Snapshots.of(getCenter().snapshot(null, null));
    }

    @Override
    public void close() {
        canvas.close();
    }

    private Command view(String name, String key, Feather icon, double yaw, double pitch) {
        return new Command("view-" + key, name, icon, () -> canvas.lookFrom(Math.toRadians(yaw), Math.toRadians(pitch)))
                .keys(key);
    }

    private HBox toolBar() {
        MenuButton from = onBar(new MenuButton("View"));
        views.forEach(view -> from.getItems().add(view.menuItem()));
        ToggleButton pins = pin.toggle();
        canvas.pinning.addListener((property, before, after) -> pins.setSelected(after));
        ToggleButton body = new Command("show-avatar", "Show the avatar", Feather.USER, () -> {}).toggle();
        body.selectedProperty().bindBidirectional(canvas.showsBody);
        ToggleButton near = closeUp.toggle();
        canvas.closeUp.addListener((property, before, after) -> near.setSelected(after));
        ComboBox<FitMap> maps = Widgets.choice("map", List.of(FitMap.values()), map.get(), FitMap::title, map::set);
        maps.valueProperty().bindBidirectional(map);
        maps.setFocusTraversable(false);
        maps.setTooltip(Widgets.tooltip("Colour the cloth with its fabric or with a fit map."));
        return Widgets.styled(
                new HBox(Widgets.styled(new Label("3D"), "view-title"), pins, body, near, from, Widgets.spacer(), maps),
                "view-bar");
    }

    private static MenuButton onBar(MenuButton menu) {
        menu.setFocusTraversable(false);
        menu.setMinWidth(USE_PREF_SIZE);
        return Widgets.styled(menu, Styles.FLAT);
    }

    private void shade() {
        shaded = session.simulation().shown().readings();
        Optional<Readings> result = Optional.ofNullable(shaded);
        Optional<Shading> shading = result.flatMap(draped ->
                session.simulation().cloth().flatMap(cloth -> map.get().shading(draped, cloth, session.units())));
        canvas.shading.set(shading);
        shading.ifPresent(legend::show);
        Widgets.show(legend, shading.isPresent());
        boolean waits = map.get() != FitMap.FABRIC && result.isEmpty();
        boolean crossed = result.filter(draped -> !draped.crossings().isEmpty()).isPresent();
        caption.setText(
                waits ? "The map appears when the drape is finished." : "Red rings mark where cloth passes through.");
        Widgets.show(caption, waits || crossed);
    }

    private void advise() {
        boolean sewn = session.simulation().isSewn();
        if (!sewn) {
            canvas.pinning.set(false);
        }
        pin.refresh();
        String action = !sewn
                ? "Drag a piece or its arrows and ring, or click an orange point to send it there."
                : canvas.pinning.get()
                        ? "Click or drag the cloth to pin it; click a pin to remove it."
                        : "Drag the cloth to pull it.";
        hint.set(action + " Right-drag to orbit, Shift-drag to pan, scroll to zoom.");
    }
}
