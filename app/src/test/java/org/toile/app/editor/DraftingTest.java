package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.drape.Pin;
import org.toile.app.editor.edit.Curves;
import org.toile.app.editor.edit.Spot;
import org.toile.app.project.Extent;
import org.toile.app.project.Project;
import org.toile.patterns.Edge;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** The flat view's tools and the placing of pieces, in the real window. */
class DraftingTest {
    @TempDir
    Path folder;

    @Test
    void aPieceIsDrawnShapedSplitAndSewnAndEveryStepUndone() {
        try (User user = new User(folder, "t-shirt")) {
            user.shortcut(KeyCode.N);
            Project blank = user.project();
            user.keys(KeyCode.H);
            Node canvas = user.find("#flat").orElseThrow();
            for (double[] pixel : new double[][] {{100, 400}, {200, 400}, {200, 200}, {100, 200}, {100, 400}}) {
                user.click(user.get(() -> canvas.localToScreen(pixel[0], pixel[1])));
            }
            assertEquals(4, user.pattern().pieces().get(0).edges().size());

            user.keys(KeyCode.V);
            user.click(user.at(new Spot(0, 0, 0.5)));
            user.enter("#edge-length", "10 1/2 in");
            assertEquals(0.2667, edge(user, 0).length(), 1e-5);
            user.click("#curve");
            Point2D handle = user.at(0, Curves.handles(edge(user, 0)).get(0));
            user.drag(handle, handle.add(0, 30));
            assertTrue(edge(user, 0).length() > 0.27);
            Point2D corner = user.at(new Spot(0, 2, 0));
            user.drag(corner, corner.add(20, -20));
            assertEquals(0, user.at(new Spot(0, 2, 0)).distance(corner.add(20, -20)), 2);

            double half = user.pattern().area();
            user.click(user.at(new Spot(0, 3, 0.5)));
            user.shortcut(KeyCode.U);
            assertEquals(2 * half, user.pattern().area(), 1e-6);
            user.keys(KeyCode.F);
            user.keys(KeyCode.C);
            user.click(user.at(new Spot(0, 1, 0.5)));
            user.click(user.at(new Spot(0, 4, 0.5)));
            assertEquals(2, user.pattern().pieces().size());
            assertEquals(1, user.pattern().seams().size());

            user.keys(KeyCode.V);
            user.click("piece 2");
            user.shortcut(KeyCode.M);
            user.shortcut(KeyCode.D);
            user.keys(KeyCode.DELETE);
            assertEquals(3, user.pattern().pieces().size());

            user.keys(KeyCode.N);
            user.sew(new Seam(List.of(Part.forward(0, 1), Part.forward(0, 2)), List.of(Part.backward(2, 4)), false));
            assertEquals(2, user.pattern().seams().get(1).a().size());
            user.shortcut(KeyCode.B);
            assertTrue(user.pattern().seams().get(1).rightToWrong());

            Project finished = user.project();
            int steps = 0;
            for (; user.get(user.document::undoName).isPresent(); steps++) {
                user.shortcut(KeyCode.Z);
            }
            assertEquals(blank, user.project());
            assertEquals(12, steps);
            IntStream.range(0, steps).forEach(step -> user.shortcut(KeyCode.Y));
            assertEquals(finished, user.project());
        }
    }

    @Test
    void aPieceIsSelectedInBothViewsAndPlacedRoundTheBody() {
        try (User user = new User(folder, "t-shirt")) {
            int front = user.piece("front");
            Pin middle = new Pin(
                    0,
                    front,
                    Extent.of(user.pattern().pieces().get(front).outline().points())
                            .centre(),
                    new Vector3d());
            Supplier<Vector3d> place = () -> {
                user.awaitQuiet();
                return ClothPoints.at(user.get(user.simulation::cloth).orElseThrow(), middle);
            };
            Vector3d start = place.get();
            user.drag(user.at(start), user.at(start).add(0, 40));
            assertEquals("front", user.text("#piece-name"));
            assertTrue(place.get().y < start.y - 0.08);

            user.choose("#piece-side", "Back");
            assertTrue(start.z > 0 && place.get().z < 0);
            user.choose("#piece-part", "Left arm");
            assertTrue(place.get().x > 0.2);
        }
    }

    private static Edge edge(User user, int index) {
        return user.pattern().pieces().get(0).edges().get(index);
    }
}
