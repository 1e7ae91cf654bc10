package org.toile.app.editor.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toile.app.editor.edit.Corners;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.edit.Pockets;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.edit.Steps;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.Source;
import org.toile.patterns.Construction;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.patterns.samples.Samples;

/** Which edits need the cloth draped again, and which need it sewn afresh. */
class ChangeTest {
    private static final Pattern SHIRT = Samples.named("t-shirt");
    private static final List<Track> EDGE = List.of(Track.onEdge(0, 0));
    private static final Pattern POCKETED = Steps.button(
            Pockets.cut(SHIRT, 0, new Extent(new Point(0.03, -0.3), new Point(0.13, -0.2))),
            new Construction.Spot(SHIRT.pieces().size(), new Point(0.08, -0.22)),
            new Construction.Spot(0, new Point(0.08, -0.22)));

    @Test
    void coloursRolesAndTopstitchingNeedNothing() {
        assertEquals(
                Change.NONE,
                change(SHIRT, Marking.change(SHIRT, 0, old -> old.withColour(0).withRole(Role.RIBBING))));
        assertEquals(Change.NONE, change(SHIRT, Steps.topstitching(SHIRT, EDGE)));
    }

    @Test
    void elasticHemsLayersAndOutlinesGoOnFromWhereTheClothIs() {
        assertEquals(Change.CLOTH, change(SHIRT, Steps.elastic(SHIRT, EDGE)));
        assertEquals(Change.CLOTH, change(SHIRT, Steps.hem(SHIRT, EDGE)));
        assertEquals(Change.CLOTH, change(SHIRT, Marking.change(SHIRT, 0, old -> old.withLayers(List.of(Layer.SELF)))));
        assertEquals(
                Change.CLOTH,
                change(POCKETED, Corners.add(POCKETED, new Spot(SHIRT.pieces().size(), 0, 0.5))));
    }

    @Test
    void pleatsPliesAndFasteningAreSewnAfresh() {
        Edge down = new Edge.Line(new Point(0, -0.2), new Point(0, -0.4));
        assertEquals(Change.MAKING, change(SHIRT, Marking.pleat(SHIRT, 1, down, Pleat.Kind.BOX)));
        assertEquals(Change.MAKING, change(SHIRT, POCKETED));
        assertEquals(Change.MAKING, change(POCKETED, POCKETED.withFastened(false)));
    }

    private static Change change(Pattern before, Pattern after) {
        return Change.between(
                Project.of(List.of(Garment.of(before, 0, Source.NONE))),
                Project.of(List.of(Garment.of(after, 0, Source.NONE))));
    }
}
