package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.project.Garment;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** The list of garments, and of the present garment's pieces, seams and construction. */
public final class ProjectList extends VBox {
    /** @param target null for a heading */
    private record Row(
            String text,
            String detail,
            String tip,
            Color colour,
            boolean dashed,
            boolean doubtful,
            @Nullable Selection target) {
        Row(String text, String detail, String tip, Color colour, @Nullable Selection target) {
            this(text, detail, tip, colour, false, false, target);
        }

        static Row heading(String text, int count) {
            return new Row(text, String.valueOf(count), "", Color.TRANSPARENT, null);
        }
    }

    private static final class RowCell extends ListCell<Row> {
        private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
        private static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            setGraphic(row == null || empty ? null : content(row));
            setTooltip(row == null || row.tip().isEmpty() ? null : Widgets.tooltip(row.tip()));
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("tall"),
                    row != null && row.text().contains("\n"));
            pseudoClassStateChanged(HEADING, row != null && row.target() == null);
            pseudoClassStateChanged(DOUBTFUL, row != null && row.doubtful());
        }

        private static Node content(Row row) {

            VBox names = new VBox();
            row.text().lines().forEach(text -> {
                Label name = new Label(text);
                // Names mostly differ at one end or the other.
                name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
                names.getChildren().add(name);
            });
            HBox.setHgrow(names, Priority.ALWAYS);
            Label detail = Widgets.styled(new Label(row.detail()), "detail");
            detail.setMinWidth(USE_PREF_SIZE);
            HBox line = new HBox(6, names, detail);
            line.setFillHeight(false);
            if (row.target() != null) {
                line.getChildren()
                        .add(
                                0,
                                row.target().kind() == Kind.SEAM
                                                || row.target().detail().isPresent()
                                        ? stitch(row)
                                        : new Rectangle(10, 10, row.colour()));
            }
            line.setAlignment(Pos.CENTER_LEFT);
            return line;
        }

        private static Node stitch(Row row) {
            return row.dashed()
                    ? new HBox(2, new Rectangle(4, 3, row.colour()), new Rectangle(4, 3, row.colour()))
                    : new Rectangle(10, 3, row.colour());
        }
    }

    /** The sides of a seam go on two lines if they have more letters than this. */
    private static final int ONE_LINE = 16;

    private final Session session;
    private final ListView<Row> list = Widgets.named("project-list", new ListView<>());
    private boolean following;

    /** @param additions the ways to add a garment */
    public ProjectList(Session session, List<MenuItem> additions) {
        this.session = session;
        MenuButton add = Widgets.named(
                "add-garment", Widgets.styled(new MenuButton("Add", new FontIcon(Feather.PLUS)), Styles.FLAT));
        add.getItems().addAll(additions);
        add.setFocusTraversable(false);
        add.setTooltip(Widgets.tooltip("Adds a garment over those that are here."));
        list.setCellFactory(view -> new RowCell());
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            Selection target = following || row == null ? null : row.target();
            if (target != null) {
                // A list must not have its items replaced while it is changing its selection.
                Platform.runLater(() -> session.document().select(target));
            }
        });
        setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Widgets.styled(
                                new HBox(Widgets.styled(new Label("Project"), "view-title"), Widgets.spacer(), add),
                                "view-bar"),
                        list);
        setMinWidth(170);
        session.document().changed.listen(this::follow);
        session.unitsProperty().addListener((property, before, after) -> follow());
    }

    private void follow() {
        following = true;
        List<Row> rows = rows();
        if (!rows.equals(list.getItems())) {
            list.getItems().setAll(rows);
        }
        Selection selection = session.document().selection();
        Selection wanted = selection.piece() >= 0 && selection.detail().isEmpty()
                ? selection.atPiece(selection.piece())
                : selection;
        int index = rows.stream().map(Row::target).toList().indexOf(wanted);
        if (index != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().select(index);
            if (index >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(index);
            }
        }
        following = false;
    }

    private List<Row> rows() {
        Document document = session.document();
        List<Garment> garments = document.project().garments();
        List<Row> rows = new ArrayList<>(List.of(Row.heading("Garments", garments.size())));
        for (int layer = 0; layer < garments.size(); layer++) {
            Pattern pattern = garments.get(layer).pattern();
            rows.add(new Row(
                    pattern.name(),
                    pattern.size(),
                    pattern.name() + ", layer " + (layer + 1),
                    Palette.of(garments.get(layer).look().colour()),
                    Selection.ofGarment(layer)));
        }
        Pattern pattern = document.pattern();
        String shared = sharedStart(pattern);
        List<Seam> seams = pattern.seams();
        List<Integer> sure = IntStream.range(0, seams.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        List<Integer> doubtful =
                sure.stream().filter(index -> seams.get(index).isDoubtful()).toList();
        sure.removeAll(doubtful);
        if (!doubtful.isEmpty()) {
            rows.add(Row.heading("Doubtful seams", doubtful.size()));
        }
        doubtful.stream()
                .sorted(Comparator.comparingDouble(index -> seams.get(index).confidence()))
                .forEach(index -> rows.add(seam(pattern, index, shared)));

        rows.add(Row.heading("Pieces", pattern.pieces().size()));
        for (int index = 0; index < pattern.pieces().size(); index++) {
            String name = pattern.pieces().get(index).name();
            Role role = pattern.pieces().get(index).features().role();
            Color cloth = Palette.cloth(document.garment(), index).interpolate(Color.WHITE, 0.55);
            rows.add(new Row(
                    name,
                    "",
                    role == Role.SHELL ? name : name + "\n" + Names.of(role),
                    cloth,
                    document.selection().atPiece(index)));
        }
        rows.add(Row.heading(doubtful.isEmpty() ? "Seams" : "Other seams", sure.size()));
        sure.forEach(index -> rows.add(seam(pattern, index, shared)));
        List<Detail> details = Detail.all(pattern);
        if (!details.isEmpty()) {
            rows.add(Row.heading("Construction", details.size()));
        }
        for (Detail detail : details) {
            String title = Names.title(pattern, detail);
            String place = Names.place(pattern, detail);
            boolean open = detail.kind() == Detail.Kind.STEP && Steps.isFastener(detail.step(pattern), false);
            rows.add(new Row(
                    title + "  " + place.replace(shared, ""),
                    open ? "open" : "",
                    title + "\n" + place,
                    Palette.of(pattern, detail),
                    document.selection().atDetail(detail)));
        }
        return rows;
    }

    private Row seam(Pattern pattern, int index, String shared) {
        Seam seam = pattern.seams().get(index);
        double difference = Seams.difference(pattern, seam);
        String sides = sides(pattern, seam);
        String brief = shared.isEmpty() ? sides : sides.replace(shared, "");
        brief = brief.length() > ONE_LINE ? brief.replaceFirst(" – ", "\n – ") : brief;
        String tip = sides + (seam.proposed() ? " (proposed, " + Names.confidence(seam) + " sure)" : "")
                + "\nThe sides differ by " + session.units().text(difference) + ".";
        String excess = difference > Seams.TOLERANCE ? "+" + session.units().text(difference) : "";
        return new Row(
                (index + 1) + "  " + brief,
                seam.isDoubtful() ? Names.confidence(seam) : excess,
                tip,
                Palette.seam(index),
                seam.proposed(),
                seam.isDoubtful(),
                session.document().selection().atSeam(index));
    }

    private static String sides(Pattern pattern, Seam seam) {
        String a = Seams.names(pattern, seam.a());
        String b = Seams.names(pattern, seam.b());
        return a.equals(b) ? a + " to itself" : a + " – " + b;
    }

    /** The words with which every piece's name starts; CAD programs put the style's name there. */
    private static String sharedStart(Pattern pattern) {
        String shared = pattern.pieces().stream()
                .map(Piece::name)
                .reduce((a, b) -> {
                    int differs = Arrays.mismatch(a.toCharArray(), b.toCharArray());
                    return differs < 0 ? a : a.substring(0, differs);
                })
                .orElse("");
        return shared.replaceFirst("[^ _-]*$", "");
    }
}
