package org.toile.app.editor.panel;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.space.FitMap;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Session;

/** The pages of settings. Only the one on show is built, afresh whenever what it shows has changed. */
public final class Inspector extends TabPane {
    private final Session session;
    private final Map<Tab, Consumer<Form>> pages = new HashMap<>();
    private final Tab garment;
    private final Tab selected;
    private final Tab avatar;
    private final Tab fit;
    private Selection selection = Selection.ofGarment(0);
    private boolean pending;

    public Inspector(
            Session session,
            PatternCommands commands,
            FitCommands fitting,
            Imports imports,
            ObjectProperty<FitMap> map) {
        this.session = session;
        FabricValues values = new FabricValues(this::refresh);
        garment = page("Garment", new GarmentPage(session, commands, fitting, imports, values)::fill);
        selected = page("Selection", new SelectionPage(session, commands, imports, values)::fill);
        avatar = page("Avatar", new AvatarPage(session, imports)::fill);
        fit = page("Fit", new FitPage(session, imports.desk().sheet(), fitting, map)::fill);
        session.showsTapes().bind(fit.selectedProperty());
        setId("inspector");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinWidth(284);
        getSelectionModel().selectedItemProperty().addListener((property, before, after) -> refresh());
        session.unitsProperty().addListener((property, before, after) -> refresh());
        map.addListener((property, before, after) -> refreshFit());
        session.simulation().changed.listen(this::refreshFit);
        session.document().edited.listen(this::refresh);
        session.document().changed.listen(this::followSelection);
        session.document().replaced.listen(() -> {
            getSelectionModel().select(garment);
            refresh();
        });
        // A choice that was refused goes back to what the pattern has.
        session.notices().at(Place.PATTERN).addListener((property, before, after) -> refresh());
        reveal(Place.AVATAR, avatar);
        reveal(Place.GARMENT, garment);
    }

    private Tab page(String title, Consumer<Form> fill) {
        ScrollPane scroll = new ScrollPane();
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Tab tab = new Tab(title, scroll);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT));
        pages.put(tab, fill);
        getTabs().add(tab);
        return tab;
    }

    private void reveal(Place place, Tab tab) {
        session.notices().at(place).addListener((property, before, sentence) -> {
            if (!sentence.isEmpty()) {
                getSelectionModel().select(tab);
                refresh();
            }
        });
    }

    private void followSelection() {
        Selection now = session.document().selection();
        if (!now.equals(selection)) {
            selection = now;
            // Someone who is checking the fit, and pulls at the cloth, keeps the figures in view.
            if (now.kind() == Kind.GARMENT ? selected.isSelected() : !(fit.isSelected() && now.kind() == Kind.PIECE)) {
                getSelectionModel().select(now.kind() == Kind.GARMENT ? garment : selected);
            }
            refresh();
        }
    }

    private void refreshFit() {
        if (fit.isSelected()) {
            refresh();
        }
    }

    /** Later, since the control that made the edit is still handling its event. */
    private void refresh() {
        if (!pending) {
            pending = true;
            Platform.runLater(this::rebuild);
        }
    }

    private void rebuild() {
        pending = false;
        Tab tab = getSelectionModel().getSelectedItem();
        ScrollPane scroll = (ScrollPane) tab.getContent();
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        String id = focused != null && scroll.isFocusWithin() ? focused.getId() : null;
        Form form = new Form(session.units());
        Objects.requireNonNull(pages.get(tab)).accept(form);
        getTabs().stream()
                .filter(other -> !other.isSelected())
                .forEach(other -> ((ScrollPane) other.getContent()).setContent(null));
        scroll.setContent(form);
        Node again = id == null ? null : form.lookup("#" + id);
        if (again != null) {
            again.requestFocus();
        }
        if (again instanceof TextField field) {
            field.selectAll();
        }
    }
}
