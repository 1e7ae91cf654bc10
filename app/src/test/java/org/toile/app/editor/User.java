package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.KeyboardRobot;
import org.toile.app.Tunic;
import org.toile.app.drape.Pin;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.files.FilePicker;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.editor.ui.Snapshots;
import org.toile.app.project.Extent;
import org.toile.app.project.Project;
import org.toile.app.render.Picture;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** Someone at the editor's real window, with a mouse and a keyboard. Only the system's file dialog is stood in for. */
final class User implements AutoCloseable {
    static final Path TUNIC = Tunic.FILE;
    private static final String PICTURES = "toile.pictures";
    private static final long PATIENCE_NANOS = 180_000_000_000L;

    final EditorWindow window;
    final Stage stage;
    final Document document;
    final Simulation simulation;
    private final FxRobot robot = new FxRobot();
    private final Queue<Path> picks = new ConcurrentLinkedQueue<>();
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    private int actions;

    /** With {@code -Dtoile.pictures=WIDTH}, at that width, and {@link #shoot} keeps its pictures. */
    User(Path home, String subject) {
        this(home, subject, Integer.getInteger(PICTURES, 1280), Integer.getInteger(PICTURES, 1280) > 1280 ? 1080 : 800);
    }

    User(Path home, String subject, int width, int height) {
        startToolkit();
        stage = get(Stage::new);
        window = get(() -> new EditorWindow(stage, new Picker(), home, width, height));
        document = window.session.document();
        simulation = window.session.simulation();
        run(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
            stage.setX(0);
            stage.setY(0);
            window.show(subject);
            stage.requestFocus();
        });
        robot.targetWindow(stage);
        until("the window has the keyboard", stage::isFocused);
        awaitQuiet();
    }

    /** The tests take over the mouse, so they run only on the display that scripts/test makes for them. */
    static void needDisplay() {
        boolean present = System.getenv("TOILE_TEST_DISPLAY") != null;
        assertFalse(!present && "true".equals(System.getenv("CI")), "CI needs a display for the editor's tests");
        assumeTrue(present, "the editor's window is tested only by scripts/test");
    }

    private static void startToolkit() {
        needDisplay();
        System.setProperty("prism.forceGPU", "true");
        System.setProperty("testfx.robot", "glass");
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new AssertionError("JavaFX did not start", e);
        }
    }

    private final class Picker implements FilePicker {
        @Override
        public Optional<Path> open(String title, Filter filter) {
            // As GTK's dialog does under some window managers.
            stage.setMaximized(false);
            return Optional.of(picks.remove());
        }

        @Override
        public Optional<Path> save(String title, Filter filter, String suggestion) {
            return Optional.of(picks.remove());
        }
    }

    /** Evaluates on the window's thread. */
    <T> T get(Supplier<T> value) {
        return CompletableFuture.supplyAsync(value, Platform::runLater).join();
    }

    void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    void until(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!get(condition::getAsBoolean)) {
            if (!faults.isEmpty()) {
                throw new AssertionError("the window threw", faults.get(0));
            }
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "gave up waiting until " + what);
            robot.sleep(20);
        }
    }

    /** Waits until events have arrived, and the window has been laid out and painted. */
    void glance() {
        CompletableFuture<Void> painted = new CompletableFuture<>();
        run(() -> new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (++frames == 3) {
                    stop();
                    painted.complete(null);
                }
            }
        }.start());
        painted.join();
    }

    void awaitQuiet() {
        glance();
        until(
                "files and draping are done",
                () -> window.disk.activity().get().isEmpty()
                        && simulation.isIdle()
                        && !simulation.isUnderWay()
                        && !simulation.playback().isComputing()
                        && !window.session.proposing().isUnderWay());
        glance();
    }

    Project project() {
        return get(document::project);
    }

    Pattern pattern() {
        return get(document::pattern);
    }

    int piece(String name) {
        return pattern().pieces().stream().map(Piece::name).toList().indexOf(name);
    }

    /** The answer to the next file dialog. */
    void willPick(Path file) {
        picks.add(file);
    }

    Optional<Node> find(String query) {
        return get(() -> lookup(query));
    }

    private Optional<Node> lookup(String query) {
        return robot.lookup(query).queryAll().stream()
                .filter(node -> node.getScene().getWindow().isShowing()
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                .findFirst();
    }

    /** The words on a label or in a field. */
    String text(String query) {
        until(query + " is shown", () -> lookup(query).isPresent());
        return get(() -> lookup(query).orElseThrow() instanceof Labeled label
                ? label.getText()
                : ((TextInputControl) lookup(query).orElseThrow()).getText());
    }

    /** @param query a CSS selector, or a control's words */
    void click(String query) {
        until(
                query + " is shown",
                () -> lookup(query).filter(node -> !node.isDisabled()).isPresent());
        glance();
        run(() -> scrollTo(lookup(query).orElseThrow()));
        glance();
        click(get(() -> {
            Node node = lookup(query).orElseThrow();
            return node.localToScreen(
                    node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
        }));
    }

    /** Scrolls a page whose control is out of sight. */
    private static void scrollTo(Node node) {
        Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .limit(1)
                .forEach(page -> {
                    double
                            y =
                                    page.getContent()
                                            .sceneToLocal(node.localToScene(0, 0))
                                            .getY(),
                            shown = page.getViewportBounds().getHeight();
                    double hidden = page.getContent().getLayoutBounds().getHeight() - shown;
                    if (hidden > 0 && Math.abs(y + 15 - page.getVvalue() * hidden - shown / 2) > shown / 2 - 15) {
                        page.setVvalue((y - shown / 2) / hidden);
                    }
                });
    }

    void click(Point2D at) {
        press(at);
        release();
    }

    /** Takes a tool from the flat view's Construction menu. */
    void takeTool(String name) {
        click("#construction");
        click("#menu-tool-" + name);
    }

    /** Takes a pose or a motion from the 3D view's Pose menu. */
    void fromPoseMenu(String id) {
        click("#pose");
        click("#menu-" + id);
    }

    void choose(String box, String option) {
        click(box);
        until(option + " is offered", () -> option(option).isPresent());
        glance();
        click(get(() -> option(option).orElseThrow().localToScreen(20, 10)));
    }

    private Optional<Node> option(String text) {
        return robot.lookup(text).queryAll().stream()
                .filter(node -> node.isVisible()
                        && node.getScene().getWindow() instanceof PopupWindow popup
                        && popup.isShowing())
                .findFirst();
    }

    void point(Point2D at) {
        robot.robotContext().getMouseRobot().move(at);
        glance();
    }

    void press(Point2D at) {
        actions++;
        robot.robotContext().getMouseRobot().move(at);
        robot.robotContext().getMouseRobot().pressNoWait(MouseButton.PRIMARY);
        glance();
    }

    void release() {
        robot.robotContext().getMouseRobot().releaseNoWait(MouseButton.PRIMARY);
        glance();
    }

    void drag(Point2D from, Point2D to) {
        press(from);
        point(from.midpoint(to));
        point(to);
        release();
    }

    void withShift(Runnable action) {
        robot.press(KeyCode.SHIFT);
        try {
            action.run();
        } finally {
            robot.release(KeyCode.SHIFT);
        }
    }

    void keys(KeyCode... together) {
        tap(together);
        glance();
    }

    /** Presses a key without waiting for the window. */
    void tap(KeyCode... together) {
        actions++;
        KeyboardRobot keyboard = robot.robotContext().getKeyboardRobot();
        keyboard.pressNoWait(together);
        keyboard.releaseNoWait(together);
    }

    void shortcut(KeyCode key) {
        keys(KeyCode.CONTROL, key);
    }

    /** Replaces a field's text and presses Enter. */
    void enter(String field, String text) {
        click(field);
        shortcut(KeyCode.A);
        robot.write(text);
        keys(KeyCode.ENTER);
    }

    /** Types into whatever has the keyboard, with Tab between the values and Enter after the last. */
    void type(String... values) {
        for (int i = 0; i < values.length; i++) {
            actions -= values[i].length();
            for (char letter : values[i].toCharArray()) {
                keys(
                        letter == '-'
                                ? KeyCode.MINUS
                                : letter == '.' ? KeyCode.PERIOD : KeyCode.valueOf("DIGIT" + letter));
            }
            keys(i < values.length - 1 ? KeyCode.TAB : KeyCode.ENTER);
        }
    }

    void rightClick(Point2D at) {
        point(at);
        robot.robotContext().getMouseRobot().pressNoWait(MouseButton.SECONDARY);
        robot.robotContext().getMouseRobot().releaseNoWait(MouseButton.SECONDARY);
        glance();
    }

    /** The middle of an edge of the present garment, as it lies in the 3D view. */
    Point2D inSpace(int piece, int edge) {
        return at(ClothPoints.at(
                get(simulation::cloth).orElseThrow(),
                new Pin(0, piece, new Spot(piece, edge, 0.5).in(pattern()), new Vector3d())));
    }

    Point2D at(int piece, Point point) {
        return get(() -> window.flat.onScreen(piece, point));
    }

    Point2D at(int piece, double x, double y) {
        return at(piece, new Point(x, y));
    }

    Point2D at(Spot spot) {
        return at(spot.piece(), spot.in(pattern()));
    }

    Point2D at(Vector3dc point) {
        return get(() -> window.space.onScreen(point));
    }

    /** Sews with the Sew tool in hand: a click for a whole edge, and a drag for part of one. */
    void sew(Seam seam) {
        int before = pattern().seams().size();
        pick(seam);
        until("the seam is made", () -> document.pattern().seams().size() == before + 1);
    }

    /** The same, without waiting for one more seam. */
    void pick(Seam seam) {
        take(seam.a().get(0));
        seam.a().stream().skip(1).forEach(part -> withShift(() -> take(part)));
        if (seam.b().size() > 1) {
            keys(KeyCode.ENTER);
        }
        seam.b().subList(0, seam.b().size() - 1).forEach(part -> withShift(() -> take(part)));
        take(seam.b().get(seam.b().size() - 1));
    }

    private void take(Part part) {
        DoubleFunction<Point2D> along =
                share -> at(new Spot(part.piece(), part.edge(), part.from() + share * (part.to() - part.from())));
        if (Math.abs(part.to() - part.from()) == 1) {
            click(along.apply(0.5));
        } else {
            drag(along.apply(0.03), along.apply(1));
        }
    }

    /** Draws a box round the lowest points of each of these pieces. */
    void selectHems(String... pieces) {
        for (String name : pieces) {
            int piece = piece(name);
            Extent box = Extent.of(pattern().pieces().get(piece).outline().points());
            withShift(() -> drag(
                    at(piece, box.low()).add(-8, 10),
                    at(piece, new Point(box.high().x(), box.low().y())).add(6, -14)));
        }
    }

    void chooseDraftQuality() {
        click("#tab-garment");
        choose("#quality", "Draft (30 mm)");
        until("the quality is set", () -> document.project().edge() == 0.03);
        awaitQuiet();
    }

    Result drape() {
        click("#drape");
        until(
                "the drape starts",
                () -> simulation.phase() != Phase.ARRANGED
                        || !notice(Place.DRAPE).isEmpty());
        return result();
    }

    /** Waits for the drape that is under way. */
    Result result() {
        awaitQuiet();
        return get(() -> simulation.result().orElseThrow(() -> new AssertionError("no drape: " + notice(Place.DRAPE))));
    }

    private String notice(Place place) {
        return window.session.notices().at(place).get();
    }

    /** So far: clicks, drags, keys and typed values. */
    int actions() {
        return actions;
    }

    /** Waits for so many drapes to be shown side by side. */
    void awaitPictures(int count) {
        until(
                "the drapes are pictured",
                () -> lookup("#gallery-picture-" + (count - 1))
                        .filter(view -> ((ImageView) view).getImage() != null)
                        .isPresent());
    }

    /** A node of the 3D scene; for the window's thread. */
    Optional<Node> find3d(String query) {
        return ((Parent) window.space.surface())
                .getChildrenUnmodifiable().stream()
                        .flatMap(child -> child instanceof SubScene scene
                                ? Stream.ofNullable(scene.getRoot().lookup(query))
                                : Stream.empty())
                        .findFirst();
    }

    /** Pictures the window, if pictures are asked for. */
    void shoot(String state) {
        try {
            if (Integer.getInteger(PICTURES) != null) {
                screenshot()
                        .writePng(Path.of("target/screenshots", state + "-" + Integer.getInteger(PICTURES) + ".png"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The window as it is on the screen, with any menu that is open. */
    Picture screenshot() {
        glance();
        // The screen lags behind the painting.
        robot.sleep(600);
        glance();
        return get(() -> Snapshots.of(
                new Robot().getScreenCapture(null, stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())));
    }

    @Override
    public void close() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        run(window::close);
        assertEquals(List.of(), faults);
    }
}
