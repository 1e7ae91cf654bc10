package org.toile.app.editor.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Tracks;
import org.toile.app.editor.simulation.Readings;
import org.toile.app.editor.simulation.Shown;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Session;
import org.toile.app.fit.Ease;
import org.toile.app.project.Project;
import org.toile.app.surface.Bounds;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Track;

/** Draws over the 3D picture: the selection, edges that are being sewn, tapes, the heads of pins and crossings. */
final class Markings {

    private static final int MOST_CROSSINGS = 2000;

    /** Amber stands out on any fabric, where the blue accent does not. */
    private static final Color SELECTED = Color.web("#ffb400");

    private record Stroke(List<Vector3d> points, Color colour, double width) {}

    /** What the strokes were worked out from. */
    private record Basis(DrapedMesh cloth, Project project, Selection selection, List<Track> picked) {}

    private final Session session;
    private final GraphicsContext graphics;
    private final List<Stroke> strokes = new ArrayList<>();
    private final TapeCourses tapes = new TapeCourses();
    private @Nullable Basis basis;

    Markings(Session session, GraphicsContext graphics) {
        this.session = session;
        this.graphics = graphics;
    }

    /** @param unshown gadgets that the renderer has not drawn */
    void paint(Sight sight, List<Track> picked, Gadgets unshown) {
        GadgetSketch sketch = new GadgetSketch(graphics, sight);
        Simulation simulation = session.simulation();
        Shown shown = simulation.shown();
        graphics.clearRect(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
        simulation.cloth().ifPresent(cloth -> {
            Basis now = new Basis(
                    cloth, session.document().committed(), session.document().selection(), picked);
            if (!now.equals(basis)) {
                basis = now;
                trace(now);
            }
            Vector3d middle = Bounds.of(cloth.surface().positions()).centre();
            unshown.cords().forEach(cord -> sketch.line(cord.points(), cord.colour(), 1, middle));
            strokes.forEach(stroke -> sketch.line(stroke.points(), stroke.colour(), stroke.width(), middle));
        });
        unshown.knobs().forEach(sketch::knob);
        Readings readings = shown.readings();
        if (readings != null && shown.cloth() != null) {
            for (Ease ease : session.tapes()) {
                new TapeMarks(graphics, sight)
                        .draw(ease.level(), tapes.worn(ease.line(), shown.cloth(), shown.body() != null));
            }
            readings.crossings().stream().limit(MOST_CROSSINGS).forEach(at -> ring(sight.pixel(at)));
        }
        if (shown.sewn()) {
            session.document().project().pins().forEach(pin -> pin(sight.pixel(shown.carry(pin.target())), Cords.PIN));
        }
        simulation.pull().ifPresent(pull -> pin(sight.pixel(shown.carry(pull.target())), SELECTED));
    }

    private void trace(Basis now) {
        strokes.clear();
        Selection selection = now.selection().within(now.project());
        if (now.picked().isEmpty() && selection.kind() == Kind.GARMENT) {
            return;
        }
        ClothMap map = new ClothMap(now.cloth());
        Pattern pattern = now.project().patterns().get(selection.garment());
        for (Part part : Tracks.parts(now.picked())) {
            strokes.add(new Stroke(
                    map.along(selection.garment(), pattern, List.of(part), 32),
                    Palette.seam(pattern.seams().size()),
                    5));
        }
        List<Part> parts = switch (selection.kind()) {
            case SEAM -> Seams.parts(pattern.seams().get(selection.index()));
            case EDGE -> List.of(Part.forward(selection.piece(), selection.index()));
            case CORNER, CORNERS ->
                selection.points().stream()
                        .map(corner -> new Part(corner.piece(), corner.index(), 0, 0.001))
                        .toList();
            case PIECE ->
                IntStream.range(
                                0,
                                pattern.pieces().get(selection.piece()).edges().size())
                        .mapToObj(edge -> Part.forward(selection.piece(), edge))
                        .toList();
            case GARMENT -> List.of();
        };
        Color colour = selection.kind() == Kind.SEAM ? Palette.seam(selection.index()) : SELECTED;
        double width = switch (selection.kind()) {
            case PIECE -> 2;
            case CORNER, CORNERS -> 8;
            default -> 3.5;
        };
        for (Part part : parts) {
            strokes.add(new Stroke(map.along(selection.garment(), pattern, List.of(part), 32), colour, width));
        }
    }

    private void ring(Vector3d pixel) {
        graphics.setStroke(Palette.FAULT);
        graphics.setLineWidth(1.8);
        graphics.strokeOval(pixel.x - 5, pixel.y - 5, 10, 10);
    }

    private void pin(Vector3d pixel, Color colour) {
        graphics.setFill(Color.WHITE);
        graphics.fillOval(pixel.x - 6.5, pixel.y - 6.5, 13, 13);
        graphics.setFill(colour);
        graphics.fillOval(pixel.x - 5, pixel.y - 5, 10, 10);
    }
}
