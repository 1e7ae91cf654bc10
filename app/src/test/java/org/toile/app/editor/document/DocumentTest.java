package org.toile.app.editor.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.drape.Pin;
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.Source;
import org.toile.patterns.Point;
import org.toile.patterns.samples.Samples;

class DocumentTest {
    private final Document document = new Document();
    private final Project shirt = Project.of(List.of(Garment.of(Samples.named("t-shirt"), 0, Source.NONE)));

    @Test
    void aDragIsOneStepAndAnEditThatChangesNothingIsNone() {
        document.replace(shirt, null);
        for (int move = 1; move <= 3; move++) {
            Point to = new Point(move, 0);
            document.previewGarment(garment -> garment.withOffset("front", to));
        }
        assertFalse(document.isModified());
        document.commit("move piece");
        document.edit("nothing", project -> project.withEdge(project.edge()));
        assertEquals(Optional.of("move piece"), document.undoName());
        document.undo();
        assertEquals(shirt, document.project());
        assertFalse(document.isModified());
        document.edit("other", project -> project.withEdge(0.02));
        assertEquals(Optional.empty(), document.redoName());
    }

    @Test
    void selectionsAndPinsOutliveOnlyThePiecesThatStay() {
        Pin onNeckband = new Pin(0, 4, new Point(0, 0), new Vector3d());
        document.replace(shirt.withPins(List.of(new Pin(0, 0, new Point(0, 0), new Vector3d()), onNeckband)), null);
        document.select(document.selection().atCorners(Set.of(new Corner(0, 0), new Corner(4, 0))));
        document.editPattern("delete piece", pattern -> Pieces.remove(pattern, 0));
        assertEquals(Selection.ofGarment(0), document.selection());
        assertEquals(
                List.of(3), document.project().pins().stream().map(Pin::piece).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.5|0.125",
                "12,5|0.125",
                "120 mm|0.12",
                "4 3/8 in|0.111125",
                "-1/2\"|-0.0127",
                "5'5\"|1.651",
                "36½”|0.9271",
                "1/0|NaN",
                "ten|NaN",
                "1e9|NaN"
            })
    void lengthsAreReadAsPeopleTypeThem(String typed, double metres) {
        assertEquals(metres, Units.CENTIMETRES.parse(typed).orElse(Double.NaN), 1e-12);
    }
}
