package org.toile.app.editor.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.simulation.Readings;
import org.toile.app.editor.simulation.Shown;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Session;
import org.toile.app.fit.Ease;
import org.toile.app.project.Project;
import org.toile.app.surface.Bounds;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** Draws over the 3D picture: threads between unsewn pieces, the selected edge or seam, tapes, pins and crossings. */
final class Markings {
    /** Between threads, m. */
    private static final double SPACING = 0.06;

    private static final int MOST_CROSSINGS = 2000;

    /** Amber stands out on any fabric, where the blue accent does not. */
    private static final Color SELECTED = Color.web("#ffb400");

    private record Stroke(List<Vector3d> points, Color colour, double width) {}

    /** What the strokes were worked out from. */
    private record Basis(DrapedMesh cloth, Project project, Selection selection, boolean threads) {}

    private final Session session;
    private final GraphicsContext graphics;
    private final List<Stroke> strokes = new ArrayList<>();
    private final TapeCourses tapes = new TapeCourses();
    private @Nullable Basis basis;

    Markings(Session session, GraphicsContext graphics) {
        this.session = session;
        this.graphics = graphics;
    }

    void paint(Sight sight) {
        Simulation simulation = session.simulation();
        Shown shown = simulation.shown();
        graphics.clearRect(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
        simulation.cloth().ifPresent(cloth -> {
            Basis now = new Basis(
                    cloth, session.document().committed(), session.document().selection(), !shown.sewn());
            if (!now.equals(basis)) {
                basis = now;
                trace(now);
            }
            Vector3d middle = Bounds.of(cloth.surface().positions()).centre();
            strokes.forEach(stroke -> draw(sight, stroke, middle));
        });
        Readings readings = shown.readings();
        if (readings != null && shown.cloth() != null) {
            for (Ease ease : session.tapes()) {
                new TapeMarks(graphics, sight)
                        .draw(ease.level(), tapes.worn(ease.line(), shown.cloth(), shown.body() != null));
            }
            readings.crossings().stream().limit(MOST_CROSSINGS).forEach(at -> ring(sight.pixel(at)));
        }
        if (shown.sewn()) {
            session.document()
                    .project()
                    .pins()
                    .forEach(pin -> pin(sight.pixel(shown.carry(pin.target())), Color.web("#8250df")));
        }
        simulation.pull().ifPresent(pull -> pin(sight.pixel(shown.carry(pull.target())), SELECTED));
    }

    private void trace(Basis now) {
        strokes.clear();
        Selection selection = now.selection().within(now.project());
        if (!now.threads() && selection.kind() == Kind.GARMENT) {
            return;
        }
        ClothMap map = new ClothMap(now.cloth());
        for (int garment = 0;
                now.threads() && garment < now.project().garments().size();
                garment++) {
            Pattern pattern = now.project().patterns().get(garment);
            for (int index = 0; index < pattern.seams().size(); index++) {
                Seam seam = pattern.seams().get(index);
                int count = 2 + (int) (pattern.length(seam.a()) / SPACING);
                List<Vector3d> a = along(map, garment, pattern, seam.a(), count);
                List<Vector3d> b = along(map, garment, pattern, seam.b(), count);
                for (int i = 0; i < count && a.size() + b.size() == 2 * count; i++) {
                    strokes.add(new Stroke(List.of(a.get(i), b.get(i)), Palette.seam(index), 1));
                }
            }
        }
        Pattern pattern = now.project().patterns().get(selection.garment());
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
            strokes.add(new Stroke(along(map, selection.garment(), pattern, List.of(part), 32), colour, width));
        }
    }

    private static List<Vector3d> along(ClothMap map, int garment, Pattern pattern, List<Part> side, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Seams.along(pattern, side, i / (count - 1.0)))
                .flatMap(spot -> map.locate(garment, pattern.pieces().get(spot.piece()), spot.in(pattern)).stream())
                .toList();
    }

    /** A stroke on the far side of the figure is faint. */
    private void draw(Sight sight, Stroke stroke, Vector3d middle) {
        double behind = stroke.points().stream()
                .mapToDouble(point -> sight.distance(point) - sight.distance(new Vector3d(middle.x, point.y, middle.z)))
                .average()
                .orElse(0);
        graphics.setStroke(stroke.colour().deriveColor(0, 1, 1, behind > 0.06 ? 0.3 : 0.9));
        graphics.setLineWidth(stroke.width());
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        List<Vector3d> pixels = stroke.points().stream()
                .map(sight::pixel)
                .filter(pixel -> Math.abs(pixel.z) < 1)
                .toList();
        graphics.strokePolyline(
                pixels.stream().mapToDouble(Vector3d::x).toArray(),
                pixels.stream().mapToDouble(Vector3d::y).toArray(),
                pixels.size());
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
