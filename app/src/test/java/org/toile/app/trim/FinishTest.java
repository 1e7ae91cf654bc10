package org.toile.app.trim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.Features.NONE;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.app.Sheets;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Bounds;
import org.toile.app.trim.Trim.Kind;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

class FinishTest {
    private static final Track MIDDLE = Track.onLine(0, "fold");

    /** The hole is at x = 0.19 in space, and so is the button if the second piece starts at 0.18. */
    private static Button button(boolean fastened) {
        return new Button(new Spot(0, new Point(0.19, 0.1)), new Spot(1, new Point(0.01, 0.1)), 0.012, fastened);
    }

    private static Finish finish(Sheets sheets, Construction... steps) {
        return Finish.of(List.of(sheets.pattern(steps)), sheets.cloth(), List.of());
    }

    private static TriangleMesh mesh(Finish finish, Kind kind) {
        return TriangleMesh.join(finish.trims().stream()
                .filter(trim -> trim.kind() == kind)
                .map(Trim::mesh)
                .toList());
    }

    private static Bounds box(Finish finish, Kind kind) {
        assertTrue(mesh(finish, kind).triangleCount() > 0, "there is no " + kind);
        return Bounds.of(mesh(finish, kind).positions());
    }

    private static List<Vector3d> points(TriangleMesh mesh) {
        return IntStream.range(0, mesh.vertexCount())
                .mapToObj(v -> Vertices.get(mesh.positions(), v))
                .toList();
    }

    @Test
    void aPlainGarmentHasNone() {
        assertSame(Finish.NONE, finish(new Sheets().with("a", NONE, Sheets.folded(170))));
    }

    @Test
    void aFastenedButtonIsASolidWithHolesOnTheOutsideOfItsHole() {
        Finish finish = finish(new Sheets().flat("over", NONE, 0, 0.001).flat("under", NONE, 0.18, 0), button(true));
        Bounds box = box(finish, Kind.BUTTON);
        assertEquals(0, box.size().distance(0.012, 0.012, 0.0024), 1e-6);
        assertEquals(0.19, box.centre().x, 1e-6);
        assertEquals(0.0013, box.min().z(), 1e-4);

        TriangleMesh mesh = mesh(finish, Kind.BUTTON);
        Vector3d all = new Vector3d();
        double volume = 0, fromAbove = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vector3d area =
                    Vertices.areaNormal(mesh.positions(), mesh.triangles(), t).div(2);
            all.add(area);
            volume += area.dot(Vertices.get(mesh.positions(), mesh.triangles()[3 * t])) / 3;
            fromAbove += Math.max(0, area.z);
        }
        double disc = Math.PI * 0.006 * 0.006;
        assertEquals(0, all.length(), 1e-12);
        assertEquals(0.75, volume / (disc * 0.0024), 0.1);
        // Sixteen sides cover 97.4% of a circle, and the holes take 4.4%.
        assertEquals(0.93, fromAbove / disc, 0.005);
    }

    @Test
    void anOpenButtonStaysOnItsOwnPieceAndItsHoleIsABar() {
        Finish finish = finish(new Sheets().flat("over", NONE, 0, 0).flat("under", NONE, 0.3, 0), button(false));
        assertEquals(0.31, box(finish, Kind.BUTTON).centre().x, 1e-6);
        Bounds hole = box(finish, Kind.BUTTONHOLE);
        assertEquals(0, hole.centre().distance(0.19, 0.1, 0), 1e-6);
        assertTrue(hole.size().y > 0.012 && hole.size().x < 0.003);
    }

    @Test
    void aCoveredButtonDoesNotShowThrough() {
        Finish finish = finish(new Sheets().flat("over", NONE, 0, 0.0007).flat("under", NONE, 0.18, 0), button(false));
        assertTrue(box(finish, Kind.BUTTON).max().z() < 0.0007);
    }

    @Test
    void aButtonComesThroughAPlacket() {
        Sheets sheets = new Sheets()
                .flat("over", NONE, 0, 0.001)
                .flat("under", NONE, 0.18, 0)
                .flat("placket", NONE, 0, 0.002);
        Finish finish = finish(sheets, button(true), new Ply(2, 0, true));
        assertEquals(0.0023, box(finish, Kind.BUTTON).min().z(), 1e-4);
        assertTrue(box(finish, Kind.BUTTONHOLE).max().z() > 0.002);
    }

    @Test
    void aButtonOnClothThatIsTurnedBackSitsOnTheWrongSide() {
        Sheets collar = new Sheets().with("collar", Sheets.withMiddleLine(), Sheets.folded(178));
        Button down = new Button(new Spot(0, new Point(0.18, 0.1)), new Spot(0, new Point(0.02, 0.1)), 0.01, true);
        Bounds box = box(finish(collar, new Fold(MIDDLE, Math.PI, 1), down), Kind.BUTTON);
        assertTrue(box.min().z() > 0.08 * Math.sin(Math.toRadians(2)));
        assertTrue(box.size().z > 0.0019);
    }

    @Test
    void topstitchingFollowsCurvedClothAtItsInsetOnBothFaces() {
        Sheets tube = new Sheets()
                .with("a", NONE, p -> new Vector3d(0.1 * Math.sin(10 * p.x()), p.y(), 0.1 * Math.cos(10 * p.x())));
        for (Track edge : List.of(Track.onEdge(0, 0), Track.onEdge(0, 0).reversed())) {
            List<Vector3d> thread = points(mesh(finish(tube, new Topstitching(List.of(edge), 0.006)), Kind.STITCHING));
            assertEquals(2 * 4 * Math.round(0.2 / 0.0035), thread.size());
            for (Vector3d point : thread) {
                assertEquals(0.006, point.y, 0.00031);
                assertEquals(0.1, Math.hypot(point.x, point.z), 0.0005);
            }
            assertEquals(
                    thread.size() / 2,
                    thread.stream().filter(p -> Math.hypot(p.x, p.z) > 0.1).count());
        }
    }

    @Test
    void topstitchingTurnsAtACornerAndComesThroughAFacingButNotALining() {
        Topstitching row = new Topstitching(List.of(Track.onEdge(0, 0), Track.onEdge(0, 1)), 0.02);
        for (Role role : List.of(Role.FACING, Role.LINING)) {
            Sheets sheets = new Sheets().flat("front", NONE, 0, 0).flat("behind", NONE.withRole(role), 0, -0.001);
            Bounds box = box(finish(sheets, row, new Ply(1, 0, false)), Kind.STITCHING);
            assertEquals(0.18, box.max().x(), 0.0035);
            assertEquals(0.02, box.min().y(), 0.0035);
            assertEquals(role == Role.FACING, box.min().z() < -0.001);
        }
    }

    @Test
    void aHemAndTheSewnPartOfAPleatAreStitched() {
        Finish hemmed = finish(new Sheets().flat("a", NONE, 0, 0), new Hem(List.of(Track.onEdge(0, 2)), 0.03));
        assertEquals(0.17, box(hemmed, Kind.STITCHING).centre().y, 1e-6);

        // Going down, left is +x: the outer fold is at x = 0.08, and the cloth that shows is beyond it.
        Pleat pleat = new Pleat(Pleat.Kind.KNIFE_LEFT, new Point(0.1, 0.2), new Point(0.1, 0), 0.02, 0.02, 1, 0.05);
        Bounds box = box(finish(new Sheets().flat("a", NONE.withPleats(List.of(pleat)), 0, 0)), Kind.STITCHING);
        assertEquals(0, box.centre().distance(0.078, 0.175, 0), 1e-6);
        assertEquals(0.05, box.size().y, 0.001);
    }

    @Test
    void aZipHasTapeAndTeethOnEachSideAndItsSliderGoesUpToCloseIt() {
        for (boolean fastened : new boolean[] {true, false}) {
            double gap = fastened ? 0 : 0.1;
            Zip zip = new Zip(List.of(Track.onEdge(0, 1).reversed()), List.of(Track.onEdge(1, 3)), fastened);
            Finish finish = finish(new Sheets().flat("a", NONE, 0, 0).flat("b", NONE, 0.2 + gap, 0), zip);
            assertEquals(0.012 + gap, box(finish, Kind.ZIP_TAPE).size().x, 1e-6);
            assertEquals(0.005 + gap, box(finish, Kind.ZIP_TEETH).size().x, 1e-6);
            assertEquals(0.2, box(finish, Kind.ZIP_TEETH).size().y, 0.001);
            assertEquals(
                    fastened ? 0.2 : 0.011, box(finish, Kind.ZIP_SLIDER).max().y(), 1e-6);
        }
    }

    @Test
    void aFoldIsACreaseOnceItIsBent() {
        for (int degrees : new int[] {20, 60, 179}) {
            Sheets sheet = new Sheets().with("a", Sheets.withMiddleLine(), Sheets.folded(degrees));
            Finish finish = finish(sheet, new Fold(MIDDLE, 1, 1));
            assertEquals(degrees < 35 ? 0 : Sheets.CELLS, finish.creases().corners().length);
        }
    }

    @Test
    void piecesWithNoTrianglesAreLeftBare() {
        Sheets sheets = new Sheets().flat("over", Sheets.withMiddleLine(), 0, 0).flat("under", NONE, 0.3, 0);
        Construction[] steps = {
            button(false),
            new Fold(MIDDLE, 3, 1),
            new Hem(List.of(Track.onEdge(1, 0)), 0.02),
            new Zip(List.of(Track.onEdge(1, 1)), List.of(Track.onEdge(1, 3)), true)
        };
        DrapedMesh first = new Sheets().flat("over", NONE, 0, 0).cloth();
        DrapedMesh partial = new DrapedMesh(
                first.surface(),
                first.flat(),
                first.flatTriangles(),
                first.pieceOfTriangle(),
                sheets.cloth().pieces());
        for (DrapedMesh cloth : List.of(first, partial)) {
            Finish finish = Finish.of(List.of(sheets.pattern(steps)), cloth, List.of());
            assertEquals(
                    List.of(Kind.BUTTONHOLE),
                    finish.trims().stream().map(Trim::kind).toList());
        }
        assertEquals(
                List.of(),
                Finish.of(List.of(sheets.pattern(steps)), new Sheets().cloth(), List.of())
                        .trims());
    }
}
