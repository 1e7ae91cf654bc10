package org.toile.app.editor.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Asks a question on a card over the window, which waits for the answer. */
public final class Sheet extends StackPane {
    /** One of the card's buttons. */
    public record Answer(String id, String text, Runnable action) {
        public static final Answer CANCEL = new Answer("sheet-cancel", "Cancel", () -> {});
    }

    private Runnable dismiss = () -> {};

    public Sheet() {
        getStyleClass().add("veil");
        setVisible(false);
    }

    /** Keeps the keyboard on the card, so that no shortcut acts on the window behind it. */
    public void filterKey(KeyEvent event) {
        KeyCode code = event.getCode();
        boolean navigates = code.isArrowKey()
                || List.of(KeyCode.TAB, KeyCode.ENTER, KeyCode.SPACE).contains(code);
        boolean types = event.getTarget() instanceof TextInputControl
                && (event.isShortcutDown()
                                ? List.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X)
                                : List.of(KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.HOME, KeyCode.END))
                        .contains(code);
        if (code == KeyCode.ESCAPE) {
            dismiss.run();
        }
        if (!(navigates || types) || !isFocusWithin()) {
            event.consume();
            if (isVisible() && !isFocusWithin()) {
                lookup(".button:default").requestFocus();
            }
        }
    }

    public void close() {
        setVisible(false);
        getChildren().clear();
    }

    /** The height that is left for a picture, in pixels, on a card whose other parts take so many. */
    public int room(int taken) {
        return (int) Math.max(160, Math.min(560, getScene().getHeight() - taken));
    }

    /** As {@link #ask}, on a card that is as wide as its content. */
    public void showWide(String title, Node content, Answer... answers) {
        ask(title, content, answers);
        ((VBox) getChildren().get(0)).setMaxWidth(USE_PREF_SIZE);
    }

    /** Escape gives the first answer, and Enter the last. */
    public void ask(String title, Node content, Answer... answers) {
        HBox buttons = new HBox(8, Widgets.spacer());
        for (Answer answer : answers) {
            buttons.getChildren().add(Widgets.button(answer.id(), answer.text(), () -> {
                close();
                answer.action().run();
            }));
        }
        Button first = (Button) buttons.getChildren().get(1);
        Button last = (Button) buttons.getChildren().get(answers.length);
        dismiss = first::fire;
        last.setDefaultButton(true);
        VBox card = Widgets.styled(new VBox(Widgets.paragraph(title, Styles.TITLE_4), content, buttons), "question");
        card.setMaxSize(460, USE_PREF_SIZE);
        getChildren().setAll(card);
        setVisible(true);
        last.requestFocus();
    }
}
