package org.toile.app.editor;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.toile.app.editor.panel.PatternCommands;
import org.toile.app.editor.ui.Command;

/** Offers what can be done with the selection, on a right click that is no drag. */
record ContextMenus(PatternCommands pattern) {
    /** The view has selected what is under the pointer by the time the button comes up. */
    void addTo(Node view, List<List<Command>> always) {
        ContextMenu menu = new ContextMenu();
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                List<Command> own = pattern.forSelection();
                own.forEach(Command::refresh);
                menu.getItems()
                        .setAll(Command.menuItems(Stream.concat(Stream.of(own), always.stream())
                                .filter(group -> !group.isEmpty())
                                .toList()));
                menu.getItems().stream()
                        .filter(item -> item.getId() != null)
                        .forEach(item -> item.setId(item.getId().replace("menu-", "context-")));
                menu.show(view, event.getScreenX(), event.getScreenY());
            }
        });
    }
}
