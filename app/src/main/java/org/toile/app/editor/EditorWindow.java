package org.toile.app.editor;

import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.files.Desk;
import org.toile.app.editor.files.Disk;
import org.toile.app.editor.files.Exports;
import org.toile.app.editor.files.FilePicker;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.files.Preferences;
import org.toile.app.editor.files.Projects;
import org.toile.app.editor.flat.FlatView;
import org.toile.app.editor.panel.FitCommands;
import org.toile.app.editor.panel.Inspector;
import org.toile.app.editor.panel.PatternCommands;
import org.toile.app.editor.panel.ProjectList;
import org.toile.app.editor.space.SpaceView;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Keys;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet;
import org.toile.app.editor.ui.Widgets;

/** Puts the editor's parts together in a window. */
final class EditorWindow {
    final Session session = Session.create();
    final Disk disk = new Disk(session.notices());
    final FlatView flat = new FlatView(session);
    final SpaceView space = new SpaceView(session, flat.edgePicker());
    final Projects projects;
    final Imports imports;

    private final Stage stage;
    private final Sheet sheet = new Sheet();
    private final WindowSize size;
    private final Runnable unwatchPopups;

    /** @param home the folder for preferences and autosaves */
    EditorWindow(Stage stage, FilePicker picker, Path home, double usualWidth, double usualHeight) {
        this.stage = stage;
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        size = new WindowSize(stage, picker);
        Desk desk = new Desk(disk, size, sheet, new Preferences(home, disk, session.unitsProperty()));
        Dimension2D opening = size.restored(desk.preferences(), usualWidth, usualHeight);
        double width = opening.getWidth(), height = opening.getHeight();
        projects = new Projects(session, desk, home);
        imports = new Imports(session, desk);
        Menus menus = new Menus(session, desk, projects, imports, new Exports(session, desk, space::picture));
        menus.equip(space);
        PatternCommands commands = new PatternCommands(session);
        FitCommands fitting = new FitCommands(session, imports);
        ContextMenus context = new ContextMenus(commands);
        context.addTo(flat.surface(), Lists.plus(flat.alteringTools(), List.of(flat.fit())));
        context.addTo(space.surface(), List.of(space.views()));
        BorderPane frame = new BorderPane(panes(commands, fitting, width));
        frame.setTop(new VBox(
                menus.menuBar(flat, space, commands, fitting, imports, this::quit),
                menus.toolBar(),
                Widgets.notice(session.notices(), Place.FILE)));
        frame.setBottom(new StatusBar(session, disk, flat, space));
        Scene scene = new Scene(new StackPane(frame, sheet), width, height);
        scene.getStylesheets()
                .add(Objects.requireNonNull(EditorWindow.class.getResource("editor.css"))
                        .toExternalForm());
        unwatchPopups = Keys.spendEscapeOnPopups(scene);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isConsumed()) {
                return;
            }
            if (sheet.isVisible()) {
                sheet.filterKey(event);
            } else {
                if (event.isShortcutDown() && (event.getCode() == KeyCode.S || event.getCode() == KeyCode.E)) {
                    leaveField();
                }
                menus.filterKey(event);
            }
        });
        frame.getTop().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> leaveField());
        scene.addEventFilter(KeyEvent.KEY_RELEASED, menus::filterKey);
        acceptDrops(scene);
        session.document().changed.listen(this::retitle);
        session.simulation().changed.listen(this::retitle);
        stage.setScene(scene);
        stage.getIcons().add(Emblem.image());
        stage.setMinWidth(Math.min(width, 1100));
        stage.setMinHeight(Math.min(height, 600));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
    }

    /** @param subject a file or a sample's name */
    void show(String subject) {
        projects.start(subject);
        stage.show();
        flat.requestFocus();
    }

    /** Closes without asking. */
    void close() {
        size.keep(imports.desk().preferences());
        unwatchPopups.run();
        session.simulation().close();
        space.close();
        projects.close();
        disk.close();
        stage.hide();
    }

    /** Enters what has been typed, since menus and tool buttons do not take the focus. */
    private void leaveField() {
        if (stage.getScene().getFocusOwner() instanceof TextInputControl) {
            flat.requestFocus();
        }
    }

    private void quit() {
        leaveField();
        projects.afterAsking(this::close);
    }

    private Node panes(PatternCommands commands, FitCommands fitting, double width) {
        List<MenuItem> additions = new ArrayList<>(List.of(
                new Command("add-file", "From a file…", Feather.FILE_PLUS, imports::choosePattern).menuItem(),
                new Command("add-blank", "Empty, to draw in", Feather.PEN_TOOL, imports::addBlank).menuItem(),
                new SeparatorMenuItem()));
        additions.addAll(Menus.samples("add-", imports::addSample));
        ProjectList list = new ProjectList(session, additions);
        Inspector inspector = new Inspector(session, commands, fitting, imports, space.map());
        SplitPane panes = new SplitPane(list, flat, space, inspector);
        SplitPane.setResizableWithParent(list, false);
        SplitPane.setResizableWithParent(inspector, false);
        double left = Math.max(208, 0.14 * width);
        double right = width - 290;
        panes.setDividerPositions(left / width, (left + 0.5 * (right - left)) / width, right / width);
        return panes;
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !sheet.isVisible()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            imports.drop(
                    event.getDragboard().getFiles().stream().map(File::toPath).toList(), projects);
            event.setDropCompleted(true);
        });
    }

    private void retitle() {
        stage.setTitle(session.document().name() + (projects.hasUnsavedWork() ? " (unsaved)" : "") + " – Toile");
    }
}
