package org.toile.app.editor.ui;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Proposing;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.fit.Ease;
import org.toile.app.project.Garment;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/**
 * What every part of the window shares.
 *
 * @param showsTapes whether the views draw the lines along which ease was measured
 */
public record Session(
        Document document,
        Simulation simulation,
        Notices notices,
        Proposing proposing,
        ObjectProperty<Units> unitsProperty,
        BooleanProperty showsTapes) {
    public static Session create() {
        Document document = new Document();
        Notices notices = new Notices();
        return new Session(
                document,
                new Simulation(document, notices),
                notices,
                new Proposing(document, notices),
                new SimpleObjectProperty<>(Units.CENTIMETRES),
                new SimpleBooleanProperty());
    }

    public Units units() {
        return unitsProperty.get();
    }

    /** The ease whose lines the views are to draw: the present garment's, once its drape is finished. */
    public List<Ease> tapes() {
        return simulation.result().filter(result -> showsTapes.get()).stream()
                .flatMap(result -> result.fitting().ease().stream())
                .filter(ease -> ease.garment() == document.selection().garment())
                .toList();
    }

    /** Edits the present garment, or says above the pattern why it cannot. */
    public void editGarment(String name, UnaryOperator<Garment> change) {
        notices.attempt(Place.PATTERN, () -> document.editGarment(name, change));
    }

    /** The same, and while seams are still proposed, the rest of them are proposed again round the edit. */
    public void correct(String name, UnaryOperator<Garment> change) {
        if (document.pattern().seams().stream().anyMatch(Seam::proposed)) {
            proposing.after(name, change);
        } else {
            editGarment(name, change);
        }
    }

    public void editPattern(String name, UnaryOperator<Pattern> change) {
        notices.attempt(Place.PATTERN, () -> document.editPattern(name, change));
    }

    public void editSoundly(String name, UnaryOperator<Pattern> change) {
        notices.attempt(Place.PATTERN, () -> document.editSoundly(name, change));
    }

    public void editPiece(String name, int piece, UnaryOperator<Piece> change) {
        editGarment(name, garment -> Pieces.change(garment, piece, change));
    }
}
