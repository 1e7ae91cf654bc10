package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.simulation.Shown;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.editor.ui.EdgePicker;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.render.Camera;
import org.toile.app.surface.Bounds;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Posed;
import org.toile.sim.geometry.TriangleMesh;

/** The 3D picture, and the mouse on it. */
final class SpaceCanvas extends Pane implements AutoCloseable {
    final BooleanProperty showsBody = new SimpleBooleanProperty(true);
    final BooleanProperty closeUp = new SimpleBooleanProperty();
    final BooleanProperty pinning = new SimpleBooleanProperty();
    final ObjectProperty<Optional<Shading>> shading = new SimpleObjectProperty<>(Optional.empty());

    private final Session session;
    private final Orbit orbit = new Orbit();
    private final Renderer renderer;
    private final Markings markings;
    private final Handling handling;
    private final Arranging arranging;
    private final EdgePicker edges;
    private final Cords cords = new Cords();
    private final Label readout = Widgets.named("readout", Widgets.styled(new Label(), "readout"));
    private final Runnable repaint;
    private Point2D last = Point2D.ZERO;
    private boolean holding;
    /** Until the user pans or zooms, the figure is kept in the frame. */
    private boolean framed = true;

    private @Nullable Bounds swept;

    SpaceCanvas(Session session, EdgePicker edges) {
        this.edges = edges;
        arranging = new Arranging(session);
        this.session = session;
        Canvas overlay = new Canvas();
        renderer = Renderer.best(fault -> session.notices().show(Place.DRAPE, fault));
        markings = new Markings(session, overlay.getGraphicsContext2D());
        handling = new Handling(session);
        renderer.node().setManaged(false);
        getChildren().addAll(renderer.node(), overlay, readout);
        getChildren().forEach(child -> child.setMouseTransparent(true));
        readout.setVisible(false);
        setId("space");
        setMinSize(0, 0);
        setPrefSize(1, 1);
        repaint = Widgets.paintOnDemand(this, overlay, this::paint);
        session.simulation().moved.listen(repaint);
        session.simulation().changed.listen(repaint);
        session.document().changed.listen(repaint);
        session.document().replaced.listen(() -> lookFrom(0.35, 0.08));
        session.showsTapes().addListener((property, before, after) -> repaint.run());
        showsBody.addListener((property, before, after) -> repaint.run());
        shading.addListener((property, before, after) -> {
            readout.setVisible(false);
            repaint.run();
        });
        closeUp.addListener((property, before, after) -> {
            swept = null;
            framed = true;
            repaint.run();
        });
        listenToMouse();
    }

    void lookFrom(double yaw, double pitch) {
        orbit.lookFrom(yaw, pitch);
        framed = true;
        repaint.run();
    }

    List<Gadgets.Knob> knobs() {
        return edges.isPicking() ? List.of() : arranging.knobs(sight());
    }

    Sight sight() {
        return new Sight(orbit.camera(getWidth(), getHeight()));
    }

    @Override
    public void close() {
        renderer.close();
    }

    private @Nullable TriangleMesh body() {
        if (!showsBody.get()) {
            return null;
        }
        Posed posed = session.simulation().shown().body();
        return posed != null
                ? posed.mesh()
                : session.simulation().avatar().map(Avatar::mesh).orElse(null);
    }

    private void frame() {
        Simulation simulation = session.simulation();
        Shown shown = simulation.shown();
        boolean inMotion = simulation.playback().count() > 0 || (simulation.phase() == Phase.LIVE && shown.sewn());
        // A close-up holds still while the cloth settles.
        if (holding
                || (closeUp.get()
                        && (simulation.isMoving() || (simulation.playback().isOpen() && !inMotion)))) {
            return;
        }
        double[][] points = closeUp.get() && shown.cloth() != null
                ? new double[][] {shown.cloth().surface().positions()}
                : simulation.avatar().map(avatar -> figurePoints(avatar, shown)).orElse(new double[0][]);
        if (points.length > 0) {
            Bounds box = Bounds.of(points);
            // In a motion the frame only grows, or it would sway with every step.
            swept = inMotion ? (swept == null ? box : union(swept, box)) : null;
            orbit.frame(swept == null ? box : swept, getWidth(), getHeight());
        }
    }

    /** Standing as well as posed, and without the seat, so that the view stays where it is as the figure sits down.
     * Pieces that wait round it are in view too.
     */
    private static double[][] figurePoints(Avatar avatar, Shown shown) {
        Posed posed = shown.body();
        DrapedMesh unsewn = shown.sewn() ? null : shown.cloth();
        double[] standing = avatar.mesh().positions();
        return new double[][] {
            standing,
            posed == null ? standing : Arrays.copyOf(posed.mesh().positions(), standing.length),
            unsewn == null ? standing : unsewn.surface().positions()
        };
    }

    private static Bounds union(Bounds a, Bounds b) {
        return new Bounds(a.min().min(b.min(), new Vector3d()), a.max().max(b.max(), new Vector3d()));
    }

    private void paint() {
        Simulation simulation = session.simulation();
        if (framed) {
            frame();
        }
        Selection selection = session.document().selection();
        DrapedMesh cloth = simulation.cloth().orElse(null);
        int selected = cloth == null || selection.piece() < 0
                ? -1
                : ClothMap.indexOf(
                        cloth,
                        selection.garment(),
                        session.document()
                                .pattern()
                                .pieces()
                                .get(selection.piece())
                                .name());
        Camera camera = orbit.camera(getWidth(), getHeight());
        renderer.show(
                new Subject(
                        body(),
                        cloth,
                        session.document().committed().patterns(),
                        session.document().project().looks(),
                        shading.get().orElse(null),
                        selected,
                        !simulation.isMoving() && !simulation.playback().isPlaying()),
                camera);
        Gadgets gadgets = new Gadgets(cords.of(session), knobs());
        markings.paint(
                new Sight(camera),
                edges.picked(),
                renderer.show(gadgets) ? new Gadgets(List.of(), List.of()) : gadgets);
    }

    private void listenToMouse() {
        setOnMousePressed(event -> {
            requestFocus();
            readout.setVisible(false);
            last = new Point2D(event.getX(), event.getY());
            if (event.getButton() == MouseButton.PRIMARY && !edges.isPicking()) {
                holding = !event.isShiftDown()
                        && !session.simulation().playback().isOpen()
                        && (arranging.press(sight(), event.getX(), event.getY())
                                || handling.press(sight(), touch(event), event.getX(), event.getY(), pinning.get()));
            }
        });
        setOnMouseDragged(this::drag);
        setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY && holding) {
                holding = false;
                if (arranging.isHolding()) {
                    arranging.release();
                } else {
                    handling.release();
                }
            } else if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress() && edges.isPicking()) {
                handling.edge(sight(), body(), event.getX(), event.getY())
                        .ifPresent(spot -> edges.pick(spot, event.isShiftDown()));
                repaint.run();
            } else if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                touch(event)
                        .map(Handling.Touch::pin)
                        .ifPresent(at -> session.document()
                                .select(Selection.ofGarment(at.garment()).atPiece(at.piece())));
            } else if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                session.document()
                        .select(Selection.ofGarment(
                                session.document().selection().garment()));
            }
        });
        setOnMouseMoved(this::read);
        setOnMouseExited(event -> readout.setVisible(false));
        setOnScroll(event -> zoom(Math.exp(event.getDeltaY() / 250), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    private void drag(MouseEvent event) {
        Point2D step = new Point2D(event.getX(), event.getY()).subtract(last);
        last = last.add(step);
        if (arranging.isHolding()) {
            arranging.drag(sight(), event.getX(), event.getY());
        } else if (holding) {
            handling.drag(sight(), event.getX(), event.getY());
        } else if (event.isMiddleButtonDown() || event.isShiftDown()) {
            framed = false;
            orbit.pan(step.getX(), step.getY(), getHeight());
        } else {
            orbit.turn(step.getX(), step.getY());
        }
        repaint.run();
    }

    private void zoom(double factor, double x, double y) {
        framed = false;
        readout.setVisible(false);
        orbit.zoom(factor, sight().under(x, y, orbit.target()));
        repaint.run();
    }

    private Optional<Handling.Touch> touch(MouseEvent event) {
        return handling.touch(sight(), body(), event.getX(), event.getY());
    }

    /** Shows the fit map's value under the pointer. */
    private void read(MouseEvent event) {
        Optional<String> value = shading.get()
                .flatMap(map -> touch(event)
                        .map(touch -> map.text(touch.hit()
                                .blend(
                                        map.values(),
                                        session.simulation()
                                                .cloth()
                                                .orElseThrow()
                                                .surface()
                                                .triangles(),
                                        1,
                                        0))));
        readout.setVisible(value.isPresent());
        value.ifPresent(readout::setText);
        readout.relocate(Math.min(event.getX() + 12, getWidth() - 100), Math.max(0, event.getY() - 28));
    }
}
