package org.toile.app.editor;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.files.Desk;
import org.toile.app.editor.files.Exports;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.files.Projects;
import org.toile.app.editor.flat.FlatView;
import org.toile.app.editor.panel.FitCommands;
import org.toile.app.editor.panel.PatternCommands;
import org.toile.app.editor.space.SpaceView;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.project.Garment;
import org.toile.patterns.samples.Samples;

/** The menu bar and the main tool bar. */
final class Menus {
    private static final List<List<String>> MOUSE = List.of(
            List.of("2D: zoom, pan", "Scroll, right-drag"),
            List.of("2D: select several points", "Drag a box, or Shift-click"),
            List.of("2D: sew part of an edge", "Drag along it with the Sew tool"),
            List.of("2D: sew several edges to one", "Shift-click adds to a side"),
            List.of("2D: exact lengths and angles", "Type them while a tool is in hand"),
            List.of("What can be done here", "Right-click"),
            List.of("2D: change a pleat, hem or button", "Click it with the Select tool"),
            List.of("3D: orbit", "Right-drag, or drag beside the cloth"),
            List.of("3D: zoom, pan", "Scroll, Shift-drag or middle-drag"),
            List.of("3D: move a piece, pull cloth", "Drag it"),
            List.of("Keyboard shortcuts", "In the menus and tooltips"));

    private final Session session;
    private final Desk desk;
    private final Projects projects;
    private final DrapeCommands draping;
    private final List<Command> poses;
    private final MotionCommands motions;
    private final List<Command> commands = new ArrayList<>();
    private final Command open;
    private final Command add;
    private final Command save;
    private final Command export;
    private final Command undo;
    private final Command redo;
    private boolean spaceIsDown;

    Menus(Session session, Desk desk, Projects projects, Imports imports, Exports exports) {
        this.session = session;
        this.desk = desk;
        this.projects = projects;
        Document document = session.document();
        draping = new DrapeCommands(session);
        poses = new PoseCommands(session, imports, draping).create();
        motions = new MotionCommands(session, desk, draping);
        open = new Command("open", "Open…", Feather.FOLDER, projects::chooseAndOpen)
                .keys("Shortcut+O")
                .help("A project, or a DXF, SVG, PDF or GarmentCode pattern.");
        add = new Command("import", "Import a garment…", Feather.FILE_PLUS, imports::choosePattern)
                .keys("Shortcut+I")
                .help("Adds a pattern to this project, as its outermost layer.");
        save = new Command("save", "Save", Feather.SAVE, () -> projects.save(() -> {})).keys("Shortcut+S");
        export = new Command("export", "Export…", Feather.UPLOAD, exports::ask)
                .keys("Shortcut+E")
                .help("A 3D model, a picture or the flat pieces.");
        undo = new Command("undo", "Undo", Feather.CORNER_UP_LEFT, document::undo)
                .keys("Shortcut+Z")
                .named(() -> ("Undo " + document.undoName().orElse("")).strip())
                .when(() -> document.undoName().isPresent());
        redo = new Command("redo", "Redo", Feather.CORNER_UP_RIGHT, document::redo)
                .keys("Shortcut+Shift+Z")
                .named(() -> ("Redo " + document.redoName().orElse("")).strip())
                .when(() -> document.redoName().isPresent());
        document.changed.listen(() -> commands.forEach(Command::refresh));
        session.simulation().changed.listen(() -> commands.forEach(Command::refresh));
    }

    /** One item for each sample. */
    static List<MenuItem> samples(String prefix, Consumer<String> use) {
        return Samples.names().stream()
                .map(name -> new Command(prefix + name, Names.capitalised(name), Feather.TAG, () -> use.accept(name))
                        .menuItem())
                .toList();
    }

    /** Takes the keys that lists and scroll panes would swallow, and the second key for Redo. */
    void filterKey(KeyEvent event) {
        boolean wantsSpace = event.getTarget() instanceof TextInputControl
                || event.getTarget() instanceof ButtonBase
                || event.getTarget() instanceof ComboBoxBase;
        boolean untouched = !(event.getTarget() instanceof TextInputControl field) || !field.isUndoable();
        if (event.getEventType() == KeyEvent.KEY_RELEASED) {
            spaceIsDown = false;
            return;
        } else if (event.getCode() == KeyCode.SPACE && !wantsSpace) {
            // A held key repeats, which would pause and resume by turns.
            if (!spaceIsDown) {
                (session.simulation().playback().isOpen() ? motions.play : draping.drape).run();
            }
            spaceIsDown = true;
        } else if (event.getCode() == KeyCode.ESCAPE
                && session.simulation().playback().isComputing()
                && event.getTarget() instanceof ListView) {
            draping.cancel.run();
        } else if (event.isShortcutDown()
                && untouched
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            (event.getCode() == KeyCode.Y || event.isShiftDown() ? redo : undo).run();
        } else {
            return;
        }
        event.consume();
    }

    MenuBar menuBar(
            FlatView flat,
            SpaceView space,
            PatternCommands pattern,
            FitCommands fitting,
            Imports imports,
            Runnable quit) {
        Command tidy = new Command("tidy", "Lay the pieces out afresh", Feather.GRID, () -> {
            session.editGarment("lay out pieces", Garment::tidied);
            flat.fit().run();
        });
        Menu view = menu("_View", List.of(List.of(flat.fit(), space.closeUp()), space.views()));
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        check("Edge lengths", flat.showsLengths()),
                        check("Snapping", flat.snaps()),
                        check("Body behind the pieces", flat.showsBody()),
                        check("Avatar", space.showsBody()));
        Command help = new Command("help", "Mouse and keys", Feather.HELP_CIRCLE, this::help).keys("F1");
        return new MenuBar(
                fileMenu(imports, quit),
                menu("_Edit", List.of(List.of(undo, redo), List.of(pattern.delete()))),
                menu("_Pattern", List.of(flat.tools(), pattern.forPieces(), pattern.forSeams(), List.of(tidy))),
                menu("_Alter", Lists.joined(flat.alteringTools(), List.of(pattern.forAltering(), fitting.all()))),
                menu("_Construction", Lists.plus(flat.constructionTools(), pattern.forFasteners())),
                menu("_Drape", List.of(draping.all(), List.of(space.pin()))),
                menu("P_ose", List.of(poses, motions.choices, motions.transport())),
                view,
                menu("_Help", List.of(List.of(help))));
    }

    /** Gives the 3D view its menu of poses and motions, and the bar that plays one. */
    void equip(SpaceView space) {
        MenuButton menu = Widgets.named("pose", new MenuButton("Pose"));
        menu.getItems().addAll(Command.menuItems(List.of(poses, motions.choices)));
        space.offer(menu);
        space.setBottom(
                new VBox(new TransportBar(session.simulation(), motions), new LiveBar(session.simulation(), draping)));
    }

    Node toolBar() {
        MenuButton samples = Widgets.named("samples", Widgets.styled(new MenuButton("Samples"), Styles.FLAT));
        samples.getItems().addAll(samples("sample-", projects::openSample));
        samples.setFocusTraversable(false);
        ComboBox<Units> units = Widgets.choice(
                "units",
                List.of(Units.values()),
                session.units(),
                unit -> unit == Units.INCHES ? "inches" : "cm",
                session.unitsProperty()::set);
        units.setTooltip(Widgets.tooltip("The unit of every length."));
        units.setFocusTraversable(false);
        return Widgets.styled(
                new HBox(
                        open.iconButton(),
                        add.iconButton(),
                        save.iconButton(),
                        samples,
                        new Separator(Orientation.VERTICAL),
                        undo.iconButton(),
                        redo.iconButton(),
                        Widgets.spacer(),
                        draping.drapeButton(),
                        draping.live.switchButton(),
                        draping.cancel.button(),
                        draping.reset.button(),
                        Widgets.spacer(),
                        units,
                        export.button()),
                "main-bar");
    }

    private Menu fileMenu(Imports imports, Runnable quit) {
        Menu file = menu(
                "_File",
                List.of(
                        List.of(new Command("new", "New", Feather.FILE, projects::create).keys("Shortcut+N"), open),
                        List.of(
                                add,
                                new Command("open-avatar", "Open an avatar…", Feather.USER, imports::chooseAvatar)),
                        List.of(
                                save,
                                new Command("save-as", "Save as…", Feather.SAVE, () -> projects.saveAs(() -> {}))
                                        .keys("Shortcut+Shift+S"),
                                export),
                        List.of(new Command("quit", "Quit", Feather.POWER, quit).keys("Shortcut+Q"))));
        Menu recent = new Menu("Open recent", new FontIcon(Feather.CLOCK));
        ObservableList<Path> paths = desk.preferences().recent();
        Runnable list = () -> {
            recent.getItems()
                    .setAll(paths.stream()
                            .map(path -> new Command("recent", path.toString(), Feather.FILE, () -> projects.open(path))
                                    .menuItem())
                            .toList());
            recent.setDisable(paths.isEmpty());
        };
        paths.addListener((InvalidationListener) changed -> list.run());
        list.run();
        Menu samples = new Menu("Open a sample", new FontIcon(Feather.TAG));
        samples.getItems().addAll(samples("open-sample-", projects::openSample));
        file.getItems().addAll(2, List.of(recent, samples));
        return file;
    }

    private Menu menu(String title, List<List<Command>> groups) {
        Menu menu = new Menu(title);
        menu.getItems().addAll(Command.menuItems(groups));
        groups.forEach(commands::addAll);
        return menu;
    }

    private static MenuItem check(String text, BooleanProperty property) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    private void help() {
        Form form = new Form(session.units());
        MOUSE.forEach(line -> form.row(line.get(0), Widgets.paragraph(line.get(1), Styles.TEXT_MUTED), 226));
        desk.sheet().ask("Mouse and keys", form, new Answer("sheet-close", "Close", () -> {}));
    }
}
