package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Proposals;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.Source;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;

/** The inspector's page for the present garment: fabric, look, fastenings, size, layer, mesh quality and supports. */
record GarmentPage(
        Session session, PatternCommands commands, FitCommands fitting, Imports imports, FabricValues values) {
    private static final Map<Double, String> QUALITIES = new TreeMap<>(
                    Map.of(0.03, "Draft", 0.018, "Quick", 0.01, "Standard", 0.007, "Fine", 0.005, "Finest"))
            .descendingMap();

    private static final Map<Double, String> FILE_UNITS =
            new TreeMap<>(Map.of(0.0, "As the file says", 0.001, "Millimetres", 0.01, "Centimetres", 0.0254, "Inches"));

    void fill(Form form) {
        Garment garment = session.document().garment();
        Pattern pattern = garment.pattern();
        form.add(Widgets.notice(session.notices(), Place.GARMENT));
        new ProposalSection(session).garment(form);
        form.heading("Garment");
        form.text("garment-name", "Name", pattern.name(), 170, name -> {
            if (name.isEmpty()) {
                throw new PatternException("a garment needs a name");
            }
            session.editPattern("rename garment", old -> old.withName(name));
        });
        size(form, garment);
        form.buttons(fitting.findSize.button());
        loose(form, pattern);
        fabric(form, garment);
        if (pattern.construction().stream()
                .anyMatch(step -> step instanceof Construction.Button || step instanceof Zip)) {
            form.heading("Buttons and zips");
            form.buttons(commands.fasten.button(), commands.unfasten.button());
        }
        quality(form);
        supports(form);
        layers(form);
        reading(form, garment);
        leftOut(form, pattern);
        if (!pattern.notes().isEmpty()) {
            form.heading("Notes");
            pattern.notes().stream().map(session.units()::within).forEach(form::note);
        }
    }

    /** The built-in fabrics and those in use. Nothing is chosen while the pieces differ. */
    static ComboBox<Optional<Fabric>> fabrics(String id, List<Piece> pieces, Consumer<Fabric> choose) {
        List<Fabric> used = pieces.stream().map(Piece::fabric).distinct().toList();
        List<Optional<Fabric>> all = Stream.concat(Fabrics.all().stream(), used.stream())
                .distinct()
                .map(Optional::of)
                .toList();
        return Widgets.choice(
                id,
                all,
                used.size() == 1 ? Optional.of(used.get(0)) : Optional.empty(),
                fabric -> fabric.map(GarmentPage::name).orElse("Several fabrics"),
                fabric -> choose.accept(fabric.orElseThrow()));
    }

    private static String name(Fabric fabric) {
        String name = fabric.name();
        return Fabrics.all().contains(fabric) ? Names.capitalised(name.replace('-', ' ')) : name;
    }

    private void size(Form form, Garment garment) {
        Pattern pattern = garment.pattern();
        if (garment.source().isSample()) {
            Button redraft = Widgets.button("redraft", "Redraft for the avatar", imports::redraft);
            redraft.setTooltip(Widgets.tooltip(
                    "Drafts this sample afresh to the avatar's measurements, in place of your changes to its shapes."));
            form.row("Size", redraft, 170);
        } else if (pattern.sizes().size() > 1 && !garment.source().name().isEmpty()) {
            form.row(
                    "Size",
                    Widgets.choice(
                            "size",
                            pattern.sizes(),
                            pattern.size(),
                            name -> name,
                            size -> imports.reread("change size", garment.source(), size)),
                    170);
        } else {
            form.value("Size", pattern.size().isEmpty() ? "One size" : pattern.size());
        }
    }

    private static void loose(Form form, Pattern pattern) {
        List<String> names = Pieces.loose(pattern).stream()
                .map(piece -> "“" + pattern.pieces().get(piece).name() + "”")
                .toList();
        if (!names.isEmpty()) {
            form.add(Widgets.named(
                    "loose",
                    Widgets.paragraph("Not draped until sewn on: " + String.join(", ", names) + ".", Styles.WARNING)));
        }
    }

    private void fabric(Form form, Garment garment) {
        List<Piece> pieces = garment.pattern().pieces().stream()
                .filter(piece -> piece.features().role().isMainFabric())
                .toList();
        Look look = garment.look();
        form.heading("Fabric");
        if (!pieces.isEmpty()) {
            form.wide(fabrics(
                    "fabric",
                    pieces,
                    fabric -> session.editPattern("change fabric", pattern -> pattern.withMainFabric(fabric))));
            form.note(pieces.stream()
                    .map(Piece::fabric)
                    .distinct()
                    .limit(3)
                    .map(fabric -> String.format(
                            Locale.ROOT,
                            "%s: %.0f g/m², %.2f mm",
                            name(fabric),
                            1000 * fabric.weight(),
                            1000 * fabric.thickness()))
                    .collect(Collectors.joining("\n")));
            Fabric main = Collections.max(pieces, Comparator.comparingDouble(Piece::area))
                    .fabric();
            values.fill(
                    form,
                    main,
                    look,
                    fabric -> session.document()
                            .editPattern(
                                    "change fabric",
                                    pattern -> pattern.withFabricAssumed(false)
                                            .withPieces(pattern.pieces().stream()
                                                    .map(piece -> piece.fabric().equals(main)
                                                            ? piece.withFabric(fabric)
                                                            : piece)
                                                    .toList())));
        }
        if (pieces.size() < garment.pattern().pieces().size()) {
            form.note("Lining, interfacing and ribbing keep their own fabrics.");
        }
        Print print = look.print();
        if (print == null) {
            ColorPicker colour = Widgets.named("colour", new ColorPicker(Palette.of(look.colour())));
            colour.setOnAction(event -> wear("change colour", look.withColour(Palette.rgb(colour.getValue()))));
            form.row("Colour", colour, 170);
        }
        form.buttons(
                PrintRows.fill(
                        form, "print", print, imports::choosePrint, (edit, next) -> wear(edit, look.withPrint(next))),
                Widgets.button("fabric-file", "Fabric file…", imports::chooseFabric));
    }

    private void quality(Form form) {
        Project project = session.document().project();
        List<Double> edges = Stream.concat(QUALITIES.keySet().stream(), Stream.of(project.edge()))
                .distinct()
                .toList();
        form.heading("Mesh quality");
        form.wide(Widgets.choice(
                "quality",
                edges,
                project.edge(),
                edge -> String.format(Locale.ROOT, "%s (%.0f mm)", QUALITIES.getOrDefault(edge, "Custom"), 1000 * edge),
                edge -> session.document().edit("change mesh quality", old -> old.withEdge(edge))));
        form.note("A finer mesh shows smaller folds and takes longer to drape.");
    }

    private void supports(Form form) {
        form.heading("Supports");
        form.check(
                "supports",
                "Hold up what would slip off",
                session.document().project().supports(),
                on -> session.document()
                        .edit(on ? "turn supports on" : "turn supports off", old -> old.withSupports(on)));
        form.note("Toile adds a belt, elastic or tape only where a garment needs one.");
    }

    private void reading(Form form, Garment garment) {
        Source source = garment.source();
        if (!source.isDrawing()) {
            return;
        }
        String size = garment.pattern().sizes().size() > 1 ? garment.pattern().size() : "";
        form.heading("Reading the file");
        if (source.isPdf()) {
            form.buttons(Widgets.button("source-pages", "Pages…", () -> imports.choosePages(source, size)));
        } else {
            form.row(
                    "Drawn in",
                    Widgets.choice(
                            "source-unit",
                            List.copyOf(FILE_UNITS.keySet()),
                            source.unit(),
                            unit -> FILE_UNITS.getOrDefault(unit, unit + " m"),
                            unit -> imports.reread(
                                    "change unit", new Source(source.name(), unit, source.allowance()), size)),
                    170);
        }
        form.length(
                "source-allowance",
                "Seam allowance",
                source.allowance(),
                0,
                Source.MAX_ALLOWANCE,
                allowance -> imports.reread("change allowance", source.withAllowance(allowance), size));
        form.note("The allowance is taken off pieces that have no sew line.");
    }

    private void layers(Form form) {
        int count = session.document().project().garments().size();
        int layer = session.document().selection().garment();
        if (count > 1) {
            form.heading("Layer " + (layer + 1) + " of " + count + ", from the skin");
            Button under = Widgets.button("layer-under", "Wear under", () -> swap(layer, layer - 1, count));
            Button over = Widgets.button("layer-over", "Wear over", () -> swap(layer, layer + 1, count));
            under.setDisable(layer == 0);
            over.setDisable(layer == count - 1);
            form.buttons(
                    under,
                    over,
                    Widgets.button(
                            "layer-remove",
                            "Delete garment",
                            () -> session.document()
                                    .edit(
                                            "delete garment",
                                            project -> project.withLayers(Lists.without(
                                                    IntStream.range(0, count)
                                                            .boxed()
                                                            .toList(),
                                                    layer)))));
        }
    }

    private void leftOut(Form form, Pattern pattern) {
        if (!pattern.leftOut().isEmpty()) {
            form.heading("Left out of the drape");
        }
        for (int i = 0; i < pattern.leftOut().size(); i++) {
            int index = i;
            form.row(
                    pattern.leftOut().get(i).name(),
                    Widgets.button(
                            "bring-back-" + i,
                            "Use",
                            () -> session.correct("use piece", old -> Proposals.with(old, index))),
                    56);
        }
    }

    private void swap(int layer, int other, int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.swap(order, layer, other);
        session.document().edit("reorder garments", project -> project.withLayers(order));
        session.document().select(Selection.ofGarment(other));
    }

    private void wear(String name, Look look) {
        session.editGarment(name, garment -> garment.withLook(look));
    }
}
