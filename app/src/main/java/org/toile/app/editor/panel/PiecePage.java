package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Placing;
import org.toile.app.editor.edit.Plies;
import org.toile.app.editor.edit.Symmetry;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.look.Look;
import org.toile.app.project.Extent;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/** The inspector's page for the selected piece. */
record PiecePage(Session session, PatternCommands commands, Imports imports, FabricValues values, int index) {
    private static final double QUARTER = Math.PI / 2;

    void fill(Form form) {
        Piece piece = session.document().pattern().pieces().get(index);
        Extent box = Extent.of(piece.outline().points());
        form.heading("Piece");
        form.text(
                "piece-name",
                "Name",
                piece.name(),
                170,
                name -> session.document().editGarment("rename piece", garment -> Pieces.rename(garment, index, name)));
        new ProposalSection(session).piece(form, index);
        form.row(
                "Fabric",
                GarmentPage.fabrics(
                        "piece-fabric", List.of(piece), fabric -> edit("change fabric", cut -> cut.withFabric(fabric))),
                170);
        Look look = session.document().garment().look();
        values.fill(
                form,
                piece.fabric(),
                Look.of(List.of(look), DrapedPiece.of(0, index, piece)),
                fabric -> session.document()
                        .editGarment(
                                "change fabric",
                                garment -> Pieces.change(garment, index, cut -> cut.withFabric(fabric))));
        form.row(
                "Size",
                Widgets.paragraph(
                        session.units().number(box.width()) + " × "
                                + session.units().text(box.height()),
                        "value"),
                170);
        form.angle(
                "piece-grain",
                "Grain from upright",
                Math.atan2(piece.grain().y(), piece.grain().x()) - QUARTER,
                angle -> edit("turn grain", cut -> cut.withGrain(new Point(0, 1).turned(angle))));
        form.buttons(
                commands.duplicate.button(),
                commands.mirror.button(),
                commands.leaveOut.button(),
                commands.delete.button());
        link(form, piece);
        new MakeUpSection(session, index).fill(form);
        form.buttons(PrintRows.fill(
                form,
                "piece-print",
                look.piecePrints().get(piece.name()),
                () -> imports.choosePrint(piece.name()),
                (edit, print) ->
                        session.editGarment(edit, garment -> garment.withLook(look.withPrint(piece.name(), print)))));
        if (Plies.hosts(session.document().pattern(), index).isEmpty()) {
            placement(form, piece);
        } else {
            form.note("A ply goes where its stitching, or else its outline, puts it on its host.");
            form.buttons(commands.flip.button());
        }
    }

    private void link(Form form, Piece piece) {
        Symmetry symmetry = session.document().symmetry();
        symmetry.possible(index).ifPresent(mirror -> {
            String twin =
                    session.document().pattern().pieces().get(mirror.twin()).name();
            form.check(
                    "piece-linked",
                    mirror.isFold() ? "Repeat edits on its other half" : "Repeat edits on its twin",
                    symmetry.of(index).isPresent(),
                    linked -> session.editGarment(
                            linked ? "link piece" : "unlink piece",
                            garment -> garment.withLink(piece.name(), linked).withLink(twin, linked)));
        });
    }

    private void placement(Form form, Piece piece) {
        form.heading("Place before sewing");
        Optional<Placement.OnBody> on =
                piece.placement() instanceof Placement.OnBody place ? Optional.of(place) : Optional.empty();
        List<Optional<BodyPart>> parts =
                Arrays.stream(BodyPart.values()).map(Optional::of).toList();
        form.row(
                "Send to",
                Widgets.choice(
                        "piece-part",
                        parts,
                        on.map(Placement.OnBody::part),
                        part -> part.map(Names::of).orElse("Choose…"),
                        part -> edit(
                                "place piece",
                                cut -> Placing.sendTo(
                                        cut, part.orElseThrow(), Placing.usualSide(part.orElseThrow())))));
        on.ifPresent(place -> {
            List<String> sides = List.of("Front", "Wearer's left", "Back", "Wearer's right");
            String side = sides.get(Math.floorMod(Math.round(place.around() / QUARTER), 4));
            form.row(
                    "Side",
                    Widgets.choice(
                            "piece-side",
                            sides,
                            side,
                            name -> name,
                            name -> move(place, place.down(), QUARTER * sides.indexOf(name))));
            form.angle(
                    "piece-around",
                    "Round from the front",
                    place.around(),
                    around -> move(place, place.down(), around));
            form.length(
                    "piece-down",
                    "Below the " + origin(place.part()),
                    place.down(),
                    -1,
                    2,
                    down -> move(place, down, place.around()));
        });
        form.buttons(
                turning("turn-left", "Turn 15° anticlockwise", Feather.ROTATE_CCW, 15),
                turning("turn-right", "Turn 15° clockwise", Feather.ROTATE_CW, -15),
                commands.flip.button());
        form.note(
                "Until it is sewn, you can also place the piece in the 3D view, by its arrows and ring or the orange points.");
    }

    private Node turning(String id, String name, Feather icon, double degrees) {
        Button button = new Command(
                        id, name, icon, () -> edit("turn piece", cut -> Placing.turned(cut, Math.toRadians(degrees))))
                .iconButton();
        button.getStyleClass().remove(Styles.FLAT);
        return button;
    }

    private void move(Placement.OnBody from, double down, double around) {
        edit(
                "place piece",
                cut -> cut.withPlacement(new Placement.OnBody(from.part(), from.anchor(), down, around, from.turn())));
    }

    private void edit(String name, UnaryOperator<Piece> change) {
        session.editPiece(name, index, change);
    }

    private static String origin(BodyPart part) {
        return switch (part) {
            case TORSO, NECK -> "neck";
            case LEFT_ARM, RIGHT_ARM -> "shoulder";
            case HIPS, LEFT_LEG, RIGHT_LEG -> "waist";
        };
    }
}
