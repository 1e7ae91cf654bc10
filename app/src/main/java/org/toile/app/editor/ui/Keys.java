package org.toile.app.editor.ui;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** Keeps keys from doing two things at once. */
public final class Keys {
    private Keys() {}

    /** No number starts with a letter, so in a field that is blank or all selected a letter is a tool's key. */
    static void passToolKeys(TextField field) {
        BooleanSupplier untouched = () -> field.getSelectedText().equals(field.getText());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isLetterKey() && !event.isShortcutDown() && untouched.getAsBoolean()) {
                event.consume();
                List.copyOf(field.getScene().getAccelerators().entrySet()).stream()
                        .filter(shortcut -> shortcut.getKey().match(event))
                        .findFirst()
                        .ifPresent(shortcut -> shortcut.getValue().run());
            }
        });
        field.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().matches("\\p{L}") && untouched.getAsBoolean()) {
                event.consume();
            }
        });
    }

    /** The Esc that closes a list, a menu or a colour picker does nothing else. Returns what undoes this. */
    public static Runnable spendEscapeOnPopups(Scene scene) {
        AtomicBoolean justClosed = new AtomicBoolean();
        ListChangeListener<Window> watcher = change -> {
            while (change.next()) {
                if (change.getRemoved().stream()
                        .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip))) {
                    justClosed.set(true);
                    Platform.runLater(() -> justClosed.set(false));
                }
            }
        };
        Window.getWindows().addListener(watcher);
        EventHandler<KeyEvent> spend = event -> {
            if (event.getCode() == KeyCode.ESCAPE && justClosed.get()) {
                event.consume();
            }
        };
        // A popup may close before the scene hears of the key, or only when the key reaches its owner.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, spend);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, spend);
        return () -> Window.getWindows().removeListener(watcher);
    }
}
