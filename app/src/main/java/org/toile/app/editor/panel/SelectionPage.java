package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Dart;
import org.toile.app.editor.edit.Darts;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Mirror;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Shaping;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** The inspector's page for the selected piece, edge, point, seam or detail. */
final class SelectionPage {
    private final Session session;
    private final PatternCommands commands;
    private final Imports imports;
    private final FabricValues values;
    private Shaping.Moving moving = Shaping.Moving.END;

    SelectionPage(Session session, PatternCommands commands, Imports imports, FabricValues values) {
        this.imports = imports;
        this.values = values;
        this.session = session;
        this.commands = commands;
    }

    void fill(Form form) {
        Selection selection = session.document().selection();
        Pattern pattern = session.document().pattern();
        switch (selection.kind()) {
            case GARMENT -> {
                form.heading("Nothing is selected");
                form.note(
                        "Click a piece, an edge, a point, a seam's number or anything drawn in a piece to change it here. The Alter menu changes length, width and darts.");
            }
            case PIECE ->
                selection
                        .detail()
                        .ifPresentOrElse(
                                detail -> detail(form, pattern, detail),
                                () -> new PiecePage(session, commands, imports, values, selection.piece()).fill(form));
            case EDGE -> edge(form, pattern, selection);
            case CORNER, CORNERS -> corners(form, pattern, selection);
            case SEAM -> seam(form, pattern, selection.index());
        }
    }

    private void detail(Form form, Pattern pattern, Detail detail) {
        form.heading(Names.title(pattern, detail));
        form.note(Names.place(pattern, detail));
        FeaturePage feature = new FeaturePage(session, detail);
        switch (detail.kind()) {
            case LINE -> feature.line(form);
            case POINT -> feature.point(form);
            case PLEAT -> feature.pleat(form);
            case STEP -> new StepPage(session, detail).fill(form);
        }
        form.buttons(commands.delete.button());
    }

    /** Fields that move a point by what is typed. */
    static void shift(Form form, String id, Consumer<Point> move) {
        form.length(id + "-right", "Move right by", 0, -3, 3, x -> move.accept(new Point(x, 0)));
        form.length(id + "-down", "Move down by", 0, -3, 3, y -> move.accept(new Point(0, -y)));
    }

    private void edge(Form form, Pattern pattern, Selection selection) {
        Piece piece = pattern.pieces().get(selection.piece());
        int index = selection.index();
        form.heading("Edge " + (index + 1) + " of " + piece.name());
        form.length(
                "edge-length",
                "Length",
                piece.edges().get(index).length(),
                0.002,
                10,
                length -> reshape(
                        "set length", selection, cut -> Shaping.withLength(cut, index, length, moving(selection))));
        form.row(
                "Changes at",
                Widgets.choice(
                        "edge-moving",
                        List.of(Shaping.Moving.values()),
                        moving,
                        end -> switch (end) {
                            case START -> "The other end";
                            case END -> "The arrow's end";
                            case BOTH -> "Both ends";
                        },
                        end -> moving = end),
                140);
        form.length(
                "edge-extend",
                "Move outwards by",
                0,
                -3,
                3,
                distance -> reshape("move edge", selection, cut -> Shaping.extend(cut, index, distance)));
        form.buttons(commands.curve.button(), commands.unfold.button());
        form.heading("Sewing");
        int[] seams = IntStream.range(0, pattern.seams().size())
                .filter(seam -> Seams.parts(pattern.seams().get(seam)).stream()
                        .anyMatch(part -> part.piece() == selection.piece() && part.edge() == index))
                .toArray();
        if (seams.length == 0) {
            form.note("This edge is not sewn. Press N for the Sew tool.");
        }
        form.buttons(Arrays.stream(seams)
                .mapToObj(seam -> Widgets.button(
                        "show-seam",
                        "Select seam " + (seam + 1),
                        () -> session.document().select(selection.atSeam(seam))))
                .toArray(Node[]::new));
        StepPage.links(form, session, track -> track.piece() == selection.piece() && track.edge() == index);
    }

    /** An end that is on the fold of a linked piece stays there, and an edge across the fold grows at both. */
    private Shaping.Moving moving(Selection edge) {
        int start = edge.index();
        return session.document()
                .symmetry()
                .of(edge.piece())
                .filter(Mirror::isFold)
                .map(fold -> fold.edge(start) == start
                        ? Shaping.Moving.BOTH
                        : fold.corner(start) == start
                                ? Shaping.Moving.END
                                : fold.corner(start + 1) == (start + 1) % fold.edges() ? Shaping.Moving.START : moving)
                .orElse(moving);
    }

    private void corners(Form form, Pattern pattern, Selection selection) {
        boolean single = selection.kind() == Kind.CORNER;
        Consumer<Point> move = by -> session.document()
                .editPattern(single ? "move point" : "move points", old -> Shaping.move(old, selection.points(), by));
        form.heading(
                single
                        ? "Point " + (selection.index() + 1) + " of "
                                + pattern.pieces().get(selection.piece()).name()
                        : selection.corners().size() + " points");
        if (single) {
            Point at = new Corner(selection.piece(), selection.index())
                    .in(pattern)
                    .plus(session.document().garment().offset(selection.piece()));
            form.length("corner-x", "X on the sheet", at.x(), -50, 50, x -> move.accept(new Point(x - at.x(), 0)));
            form.length("corner-y", "Y on the sheet", at.y(), -50, 50, y -> move.accept(new Point(0, y - at.y())));
        }
        shift(form, "corner", move);
        form.note("A negative length moves left or up. Shift-click adds a point to the selection.");
        if (single) {
            form.buttons(commands.delete.button());
        }
    }

    private void seam(Form form, Pattern pattern, int index) {
        Seam seam = pattern.seams().get(index);
        Units units = session.units();
        form.heading("Seam " + (index + 1) + (seam.proposed() ? ", proposed" : ""));
        Seam closed = Seams.takenUp(pattern, seam);
        for (List<Part> side : List.of(closed.a(), closed.b())) {
            form.row(Seams.names(pattern, side), Widgets.paragraph(units.text(pattern.length(side)), "value"), 76);
        }
        double difference = Seams.difference(pattern, seam);
        form.value("Difference", units.text(difference));
        form.note(
                difference > Seams.TOLERANCE
                        ? "The longer side is eased evenly onto the shorter."
                        : "The two sides match.");
        double hidden = pattern.length(Seams.parts(seam)) - pattern.length(Seams.parts(closed));
        if (hidden > Seams.TOLERANCE) {
            form.note("Pleats take up another " + units.text(hidden) + ".");
        }
        if (seam.rightToWrong()) {
            form.add(Widgets.paragraph(
                    "This seam joins a right side to a wrong side, as at a lapel. If you did not mean that, flip it.",
                    Styles.WARNING));
        }
        if (difference > Seams.TOLERANCE) {
            form.buttons(commands.trueUp.button(), commands.trueDown.button());
        }
        Dart.ofSeam(pattern, index).ifPresent(dart -> dart(form, pattern, dart));
        form.buttons(commands.flipSeam.button(), commands.delete.button());
        if (Seams.parts(seam).size() > 2) {
            form.buttons(Widgets.button(
                    "reorder-seam",
                    "Reverse the edges' order",
                    () -> session.editPattern("reorder seam", old -> Seams.change(old, index, Seams::reordered))));
        }
        if (seam.proposed()) {
            new ProposalSection(session).seam(form, index);
            form.buttons(commands.acceptSeam.button());
        }
    }

    private void dart(Form form, Pattern pattern, Dart dart) {
        form.length(
                "dart-width",
                "Width of the dart",
                dart.width(pattern),
                0.002,
                0.5,
                width -> session.document()
                        .editSoundly("resize dart", old -> Darts.resized(old, dart, width, dart.length(old))));
        form.length(
                "dart-length",
                "Length of the dart",
                dart.length(pattern),
                0.005,
                2,
                length -> session.document()
                        .editSoundly("resize dart", old -> Darts.resized(old, dart, dart.width(old), length)));
        form.buttons(commands.closeDart.button(), commands.releaseDart.button());
    }

    private void reshape(String name, Selection selection, UnaryOperator<Piece> change) {
        session.document().editGarment(name, garment -> Pieces.change(garment, selection.piece(), change));
    }
}
