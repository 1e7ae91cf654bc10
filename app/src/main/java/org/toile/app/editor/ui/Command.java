package org.toile.app.editor.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can ask for, from a menu, a button or the keyboard. */
public final class Command {
    private final String id;
    private final StringProperty text = new SimpleStringProperty();
    private final Ikon icon;
    private final Runnable action;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private final BooleanProperty ticked = new SimpleBooleanProperty();
    private BooleanSupplier possible = () -> true;
    private @Nullable Supplier<String> naming;
    private @Nullable BooleanSupplier chosen;
    private @Nullable KeyCombination keys;
    private String help = "";

    public Command(String id, String text, Ikon icon, Runnable action) {
        this.id = id;
        this.text.set(text);
        this.icon = icon;
        this.action = action;
    }

    public Command keys(String combination) {
        keys = KeyCombination.valueOf(combination);
        return this;
    }

    public Command help(String sentence) {
        help = sentence;
        return this;
    }

    public Command when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    /** For a name that depends on the state, as "Undo move point" does. */
    public Command named(Supplier<String> name) {
        naming = name;
        return this;
    }

    /** For one of several choices, whose menu item has a tick in place of its icon. */
    public Command ticked(BooleanSupplier condition) {
        chosen = condition;
        return this;
    }

    public void refresh() {
        ticked.set(chosen != null && chosen.getAsBoolean());
        disabled.set(!possible.getAsBoolean());
        if (naming != null) {
            text.set(naming.get());
        }
    }

    public boolean isPossible() {
        return possible.getAsBoolean();
    }

    public void run() {
        if (possible.getAsBoolean()) {
            action.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item = chosen == null ? new MenuItem("", new FontIcon(icon)) : tickedItem();
        item.setId("menu-" + id);
        item.setMnemonicParsing(false);
        item.textProperty().bind(text);
        item.disableProperty().bind(disabled);
        item.setAccelerator(keys);
        item.setOnAction(event -> {
            run();
            if (chosen != null) {
                // The item has turned its own tick, whatever came of the command.
                refresh();
            }
        });
        return item;
    }

    private MenuItem tickedItem() {
        CheckMenuItem item = new CheckMenuItem();
        item.selectedProperty().bindBidirectional(ticked);
        return item;
    }

    /** With a line between each group and the next. */
    public static List<MenuItem> menuItems(List<List<Command>> groups) {
        List<MenuItem> items = new ArrayList<>();
        for (List<Command> group : groups) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            group.forEach(command -> items.add(command.menuItem()));
        }
        return items;
    }

    /** With its icon and its name. */
    public Button button() {
        Button button = dressed(new Button());
        button.textProperty().bind(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    public Button iconButton() {
        Button button = dressed(new Button());
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    public ToggleButton toggle() {
        ToggleButton button = dressed(new ToggleButton());
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    /** With its icon and its name, and pressed in while it is ticked. */
    public ToggleButton switchButton() {
        ToggleButton button = dressed(new ToggleButton());
        button.textProperty().bind(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.selectedProperty().bindBidirectional(ticked);
        button.setOnAction(event -> {
            run();
            refresh();
        });
        return button;
    }

    private <B extends ButtonBase> B dressed(B button) {
        button.setId(id);
        button.setGraphic(new FontIcon(icon));
        button.setFocusTraversable(false);
        button.accessibleTextProperty().bind(text);
        button.disableProperty().bind(disabled);
        button.setOnAction(event -> run());
        Tooltip tip = Widgets.tooltip("");
        String shortcut = keys == null ? "" : " (" + keys.getDisplayText().replace("␣", "Space") + ")";
        tip.textProperty().bind(text.concat(shortcut + (help.isEmpty() ? "" : "\n" + help)));
        button.setTooltip(tip);
        return button;
    }
}
