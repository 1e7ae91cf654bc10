package org.toile.app.editor.flat;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Proposals;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.EdgePicker;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** The flat pattern with its tools. */
public final class FlatView extends BorderPane {

    private final Session session;
    private final Board board;
    private final FlatCanvas canvas;

    private final Command fit;

    public FlatView(Session session) {
        this.session = session;
        board = new Board(session);
        canvas = new FlatCanvas(board);
        fit = new Command("fit-pattern", "Show the whole pattern", Feather.MAXIMIZE, canvas::fit).keys("F");
        Label empty = Widgets.paragraph(
                "Draw a piece with the pen (H) or as a rectangle (R), or drop a DXF, SVG, PDF or JSON pattern here.",
                "placeholder");
        empty.setMaxWidth(260);
        empty.setMouseTransparent(true);
        Runnable showEmpty =
                () -> empty.setVisible(board.pattern().pieces().isEmpty() && canvas.tool.get() == Tool.SELECT);
        session.document().changed.listen(showEmpty);
        canvas.tool.addListener((property, before, after) -> showEmpty.run());
        VBox strips = new VBox(Widgets.notice(session.notices(), Place.PATTERN));
        strips.setPickOnBounds(false);
        StackPane.setAlignment(canvas.entries, Pos.BOTTOM_LEFT);
        setTop(toolBar());
        setCenter(Widgets.styled(new StackPane(canvas, empty, strips, canvas.entries), "board"));
        setBottom(proposals());
        setMinWidth(300);
    }

    public List<Command> tools() {
        return Tool.DRAFTING.stream().map(this::command).toList();
    }

    /** In groups. */
    public List<List<Command>> constructionTools() {
        return commands(Tool.CONSTRUCTION);
    }

    public List<List<Command>> alteringTools() {
        return commands(Tool.ALTERING);
    }

    public EdgePicker edgePicker() {
        return canvas;
    }

    /** The drawing itself, without its bars. */
    public Node surface() {
        return canvas;
    }

    public BooleanProperty showsBody() {
        return canvas.showsBody;
    }

    public BooleanProperty snaps() {
        return board.snaps;
    }

    public Command fit() {
        return fit;
    }

    public BooleanProperty showsLengths() {
        return canvas.showsLengths;
    }

    public ReadOnlyStringProperty hint() {
        return canvas.hint;
    }

    /** The pixels that the seams' numbered badges cover. */
    public List<Rectangle2D> badges() {
        return board.tags.stream().map(Board.Tag::box).toList();
    }

    /** Where a point of a piece of the present garment is on the screen. */
    public Point2D onScreen(int piece, Point point) {
        Point pixel = board.viewport.toScreen(point.plus(board.offset(piece)));
        return canvas.localToScreen(pixel.x(), pixel.y());
    }

    private Node toolBar() {
        Label title = Widgets.styled(new Label("2D"), "view-title");
        title.setMinWidth(USE_PREF_SIZE);
        HBox bar = Widgets.styled(new HBox(title), "view-bar");
        for (Tool tool : Tool.DRAFTING) {
            ToggleButton button = command(tool).toggle();
            button.setSelected(tool == canvas.tool.get());
            button.addEventHandler(ActionEvent.ACTION, event -> button.setSelected(true));
            canvas.tool.addListener((property, before, after) -> button.setSelected(after == tool));

            bar.getChildren().add(button);
        }
        bar.getChildren()
                .addAll(
                        toolMenu(
                                "alter",
                                "Alter",
                                Tool.ALTERING,
                                "Length, width, fullness and darts by typed amounts; rectangles and the tape measure."),
                        toolMenu(
                                "construction",
                                "Construction",
                                Tool.CONSTRUCTION,
                                "Lines, folds, pleats, pockets, linings, elastic, hems and fastenings."));
        return bar;
    }

    /** It is lit while one of its own tools is in use. */
    private Node toolMenu(String id, String title, List<List<Tool>> groups, String help) {
        MenuButton menu = Widgets.named(id, Widgets.styled(new MenuButton(title), Styles.FLAT, "tools"));
        menu.getItems().addAll(Command.menuItems(commands(groups)));
        menu.setFocusTraversable(false);
        menu.setMinWidth(0);
        menu.setTooltip(Widgets.tooltip(help));
        canvas.tool.addListener((property, before, tool) -> menu.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("selected"), groups.stream().anyMatch(group -> group.contains(tool))));
        return menu;
    }

    private List<List<Command>> commands(List<List<Tool>> groups) {
        return groups.stream()
                .map(group -> group.stream().map(this::command).toList())
                .toList();
    }

    private Command command(Tool tool) {
        return tool.command(() -> {
            canvas.tool.set(tool);
            canvas.requestFocus();
        });
    }

    private Node proposals() {
        Label text = Widgets.named("proposals", Widgets.paragraph(""));
        Button accept =
                Widgets.button("accept-all", "Accept all", () -> session.editPattern("accept seams", Seams::acceptAll));
        Button remove = Widgets.button(
                "remove-proposed",
                "Delete all",
                () -> session.editPattern("delete proposed seams", Seams::removeProposed));
        Button again = Widgets.button(
                "propose-again", "Propose again", () -> session.proposing().after("propose again", garment -> garment));
        again.setTooltip(Widgets.tooltip("Proposes the dashed seams afresh, round those that you have accepted."));
        VBox strip = Widgets.styled(new VBox(text, new FlowPane(6, 4, accept, again, remove)), "proposals");
        Runnable follow = () -> {
            text.setText(session.proposing().isUnderWay() ? "Proposing seams…" : state(board.pattern()));
            Widgets.show(
                    strip,
                    Proposals.isOpen(board.pattern()) || session.proposing().isUnderWay());
        };
        session.document().changed.listen(follow);
        session.proposing().changed.listen(follow);
        return strip;
    }

    private static String state(Pattern pattern) {
        long count = pattern.seams().stream().filter(Seam::proposed).count();
        long doubtful = pattern.seams().stream().filter(Seam::isDoubtful).count();
        String seams = count == 1 ? "The dashed seam is a proposal" : count + " dashed seams are proposals";
        return (count == 0 ? "" : seams + (doubtful == 0 ? ". " : ", " + doubtful + " in doubt. "))
                + (pattern.doubts().isEmpty() ? "" : "It may be the wrong garment: see the Garment page.");
    }

    @Override
    public void requestFocus() {
        canvas.requestFocus();
    }
}
