package org.toile.app.editor.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.ColorPicker;
import javafx.scene.paint.Color;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.edit.Plies;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;

/** The part of a piece's page that says what it is for, what it is made of and what it lies on. */
record MakeUpSection(Session session, int index) {
    private static final Layer INTERFACING = new Layer(Fabrics.named("fusible-interfacing"), true);

    void fill(Form form) {
        Features features = session.document().pattern().pieces().get(index).features();
        form.heading("Making up");
        form.row(
                "Role",
                Widgets.choice(
                        "piece-role",
                        List.of(Role.values()),
                        features.role(),
                        Names::of,
                        role -> edit("change role", old -> old.withRole(role))),
                170);
        Color shown = Palette.cloth(session.document().garment(), index);
        form.check(
                "piece-own-colour",
                "A colour of its own",
                features.colour() != null,
                own -> edit("change colour", old -> old.withColour(own ? Integer.valueOf(Palette.rgb(shown)) : null)));
        if (features.colour() != null) {
            ColorPicker colour = Widgets.named("piece-colour", new ColorPicker(shown));
            colour.setOnAction(event -> edit("change colour", old -> old.withColour(Palette.rgb(colour.getValue()))));
            form.row("Colour", colour, 170);
        }
        layer(form, "piece-doubled", "Doubled", features, Layer.SELF, layer -> layer.fabric() == null);
        layer(
                form,
                "piece-interfaced",
                "Fused interfacing",
                features,
                INTERFACING,
                layer -> layer.fabric() != null && layer.fused());
        for (Layer layer : features.layers()) {
            Fabric fabric = layer.fabric();
            if (fabric != null && !layer.fused()) {
                layer(form, "piece-underlined", "Underlined with " + fabric.name(), features, layer, layer::equals);
            }
        }
        plies(form);
    }

    private void layer(Form form, String id, String label, Features features, Layer usual, Predicate<Layer> ofKind) {
        form.check(
                id,
                label,
                features.layers().stream().anyMatch(ofKind),
                on -> edit(
                        "change layers",
                        old -> old.withLayers(
                                on
                                        ? Lists.plus(old.layers(), usual)
                                        : old.layers().stream()
                                                .filter(ofKind.negate())
                                                .toList())));
    }

    private void plies(Form form) {
        Pattern pattern = session.document().pattern();
        for (Ply ply : Plies.hosts(pattern, index)) {
            String text = (ply.over() ? "Lies over " : "Lies under ")
                    + pattern.pieces().get(ply.host()).name();
            if (pattern.construction().contains(ply)) {
                form.row(
                        text,
                        Widgets.button(
                                "lift-" + ply.host(),
                                "Remove",
                                () -> session.editPattern("lift ply", old -> Plies.lift(old, ply))),
                        72);
            } else {
                form.note(text + ", since it is stitched onto it.");
            }
        }
        List<Optional<Integer>> others = IntStream.range(0, pattern.pieces().size())
                .filter(other -> other != index)
                .mapToObj(Optional::of)
                .toList();
        for (boolean over : List.of(true, false)) {
            String side = over ? "over" : "under";
            form.row(
                    "Lay " + side,
                    Widgets.choice(
                            "piece-" + side,
                            others,
                            Optional.empty(),
                            host -> host.map(
                                            other -> pattern.pieces().get(other).name())
                                    .orElse("Choose…"),
                            host -> session.editSoundly(
                                    "lay piece " + side,
                                    old -> Plies.lay(old, new Ply(index, host.orElseThrow(), over)))),
                    170);
        }
    }

    private void edit(String name, UnaryOperator<Features> change) {
        session.editSoundly(name, pattern -> Marking.change(pattern, index, change));
    }
}
