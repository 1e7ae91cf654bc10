package org.toile.app.editor.files;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import org.toile.app.Toile;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.export.ExportOptions;
import org.toile.app.project.Project;
import org.toile.app.render.Picture;
import org.toile.patterns.print.PrintOptions;

/** Asks what to export and writes it. The choices are kept for the next time. */
public final class Exports {
    private enum Format {
        OBJ("3D model: OBJ with its MTL", ".obj"),
        GLB("3D model: GLB", ".glb"),
        PICTURE("Picture: front, side and back (PNG)", ".png"),
        VIEW("Picture: the 3D view as it is (PNG)", ".png"),
        PDF("Pattern to print and cut (PDF)", ".pdf"),
        DXF("Pattern for CAD or a cutter (DXF-AAMA)", ".dxf"),
        FLAT("Flat pieces at true size (SVG)", ".svg");

        private final String title;
        private final String extension;

        Format(String title, String extension) {
            this.title = title;
            this.extension = extension;
        }
    }

    /** More would not fit in the window. */
    private static final int MOST_NOTES = 6;

    private static final Map<Double, String> UNITS = new TreeMap<>(
                    Map.of(1.0, "Metres", 0.01, "Centimetres", 0.001, "Millimetres", 0.0254, "Inches"))
            .descendingMap();

    private final Session session;
    private final Desk desk;
    private final Supplier<Picture> view;
    private final PrintChoices printing = new PrintChoices();
    private Format format = Format.OBJ;
    private double unit = 1;
    private boolean welded = true;
    private boolean thick;
    private boolean withAvatar;

    public Exports(Session session, Desk desk, Supplier<Picture> view) {
        this.session = session;
        this.desk = desk;
        this.view = view;
    }

    public void ask() {
        Optional<Result> result = session.simulation().result();
        List<Format> formats = result.isPresent()
                ? List.of(Format.values())
                : List.of(Format.VIEW, Format.PDF, Format.DXF, Format.FLAT);
        ObjectProperty<Format> chosen = new SimpleObjectProperty<>(formats.contains(format) ? format : formats.get(0));
        Form model = new Form(session.units());
        ComboBox<Double> units = Widgets.choice(
                "export-unit",
                List.copyOf(UNITS.keySet()),
                unit,
                size -> UNITS.getOrDefault(size, ""),
                size -> unit = size);
        units.disableProperty().bind(chosen.isNotEqualTo(Format.OBJ));
        model.row("Units (GLB is always in metres)", units, 140);
        model.check("export-welded", "Weld the seams", welded, on -> welded = on);
        model.check("export-thick", "Give the cloth its thickness", thick, on -> thick = on);
        model.check("export-avatar", "Include the avatar", withAvatar, on -> withAvatar = on);
        model.disableProperty().bind(chosen.isNotEqualTo(Format.OBJ).and(chosen.isNotEqualTo(Format.GLB)));
        BooleanBinding forCutting = chosen.isEqualTo(Format.PDF).or(chosen.isEqualTo(Format.DXF));
        Form cutting = printing.form(session.units(), chosen.isEqualTo(Format.PDF));
        showWhile(cutting, forCutting);
        showWhile(model, forCutting.not());
        Form form = new Form(session.units());
        form.wide(Widgets.choice("export-format", formats, chosen.get(), known -> known.title, chosen::set));
        form.add(cutting);
        if (result.isEmpty()) {
            form.note("A 3D model can be exported once the garment is draped.");
        } else {
            form.add(model);
            if (session.simulation().playback().isOpen()) {
                form.note("Only the picture of the 3D view shows the motion. The rest are of the drape.");
            }
            result.get().problems().stream()
                    .limit(1)
                    .forEach(problem ->
                            form.add(Widgets.paragraph("This drape has a fault: " + problem + ".", Styles.WARNING)));
        }
        desk.sheet().ask("Export", form, Answer.CANCEL, new Answer("sheet-export", "Export…", () -> {
            format = result.isPresent() || forCutting.get() ? chosen.get() : format;
            List<String> notes = new ArrayList<>();
            Disk.Writing writing = writing(chosen.get(), result, notes);
            desk.chooseTarget(
                    "Export",
                    chosen.get().title,
                    session.document().name(),
                    chosen.get().extension,
                    file -> desk.disk().write(file, writing, () -> tell(notes)));
        }));
    }

    private static void showWhile(Form form, BooleanBinding shown) {
        form.visibleProperty().bind(shown);
        form.managedProperty().bind(shown);
    }

    private void tell(List<String> notes) {
        if (!notes.isEmpty()) {
            Form form = new Form(session.units());
            notes.stream().limit(MOST_NOTES).forEach(note -> form.add(Widgets.paragraph(note)));
            if (notes.size() > MOST_NOTES) {
                form.note("And " + (notes.size() - MOST_NOTES) + " more, which the overview of a PDF lists.");
            }
            desk.sheet().ask("Before you cut", form, new Answer("sheet-close", "Close", () -> {}));
        }
    }

    /** @param notes receives what the user should know of the file */
    private Disk.Writing writing(Format chosen, Optional<Result> result, List<String> notes) {
        PrintOptions print = printing.options();
        Project project = session.document().committed();
        ExportOptions options =
                new ExportOptions(chosen == Format.OBJ ? unit : 1, welded, thick, withAvatar, project.looks());
        return switch (chosen) {
            case OBJ, GLB -> file -> Toile.writeModel(result.orElseThrow().fitting(), options, file);
            case PICTURE -> file -> Toile.writePicture(result.orElseThrow().fitting(), project.looks(), file);
            case VIEW -> view.get()::writePng;
            case PDF, DXF -> file -> notes.addAll(Toile.writeCuttingPattern(project.patterns(), print, file));
            case FLAT -> file -> Toile.writeFlatPattern(project.patterns(), file);
        };
    }
}
