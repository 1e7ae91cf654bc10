package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.app.editor.edit.Waistcoat.BACK;
import static org.toile.app.editor.edit.Waistcoat.BOTTOM;
import static org.toile.app.editor.edit.Waistcoat.EAST;
import static org.toile.app.editor.edit.Waistcoat.LEFT;
import static org.toile.app.editor.edit.Waistcoat.LINING;
import static org.toile.app.editor.edit.Waistcoat.POCKET;
import static org.toile.app.editor.edit.Waistcoat.RIGHT;
import static org.toile.app.editor.edit.Waistcoat.TOP;
import static org.toile.app.editor.edit.Waistcoat.WEST;
import static org.toile.app.editor.edit.Waistcoat.assertAt;
import static org.toile.app.editor.edit.Waistcoat.line;
import static org.toile.app.editor.edit.Waistcoat.only;
import static org.toile.app.editor.edit.Waistcoat.spot;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.making.PlyOrder;
import org.toile.patterns.samples.Samples;

/** What the construction tools add, and what they refuse. */
class ConstructionEditsTest {
    private static final Pattern PLAIN = Waistcoat.plain();
    private static final Pattern MADE = Waistcoat.made();

    @Test
    void aPocketIsStitchedToALineUnderAllButItsTop() {
        Stitching stitching = MADE.construction(Stitching.class).get(0);
        assertEquals(
                List.of(WEST, BOTTOM, EAST),
                stitching.sewn().stream().map(Track::edge).toList());
        assertEquals(List.of(new Ply(POCKET, LEFT, true)), Plies.hosts(MADE, POCKET));
        for (Tracks.Pair pair : Tracks.paired(MADE, stitching.sewn(), stitching.onto())) {
            Point sewn = MADE.trace(pair.a()).at(0.3);
            assertAt(sewn.x(), sewn.y(), MADE.trace(pair.b()).at(0.3));
        }
    }

    @Test
    void aPocketThatIsPutDownAgainLeavesItsOldPlace() {
        Pattern moved = PatternCheck.check(Pockets.place(MADE, POCKET, BACK, new Point(0.45, 0.2)));
        assertEquals(List.of(new Ply(POCKET, BACK, true)), Plies.hosts(moved, POCKET));
        assertTrue(moved.pieces().get(LEFT).features().line("pocket").isEmpty());
        assertAt(0.39, 0.27, moved.trace(Track.onLine(BACK, "pocket")).at(0));
        assertThrows(PatternException.class, () -> Pockets.place(MADE, LEFT, BACK, new Point(0.3, 0.3)));
    }

    @Test
    void aLiningIsTheMirrorImageStitchedToTheFreeEdges() {
        Piece lining = MADE.pieces().get(LINING);
        assertEquals("viscose-lining", lining.fabric().name());
        assertEquals(
                List.of("dart"),
                lining.features().lines().stream().map(Line::name).toList());
        assertEquals(-1, new PlyOrder(MADE).level(LINING));
        Stitching stitching = MADE.construction(Stitching.class).get(1);
        assertEquals(
                List.of(BOTTOM, EAST, TOP),
                stitching.onto().stream().map(Track::edge).toList());
        for (Tracks.Pair pair : Tracks.paired(MADE, stitching.sewn(), stitching.onto())) {
            Point onto = MADE.trace(pair.b()).at(0.3);
            assertAt(-onto.x(), onto.y(), MADE.trace(pair.a()).at(0.3));
        }
        assertThrows(PatternException.class, () -> Linings.add(MADE, RIGHT, Role.LINING));
        assertThrows(PatternException.class, () -> Linings.add(MADE, BACK, Role.LINING));
    }

    @Test
    void theLiningsOfNeighboursAreSeamedTogetherAndKeepTheirFabric() {
        Pattern lined =
                Linings.add(Linings.add(Linings.add(PLAIN, LEFT, Role.LINING), BACK, Role.LINING), RIGHT, Role.FACING);
        assertEquals(3, PatternCheck.check(lined).seams().size());
        assertEquals("left lining", Seams.names(lined, lined.seams().get(2).a()));
        assertFalse(lined.seams().get(2).rightToWrong());
        assertEquals(
                List.of("denim", "denim", "denim", "viscose-lining", "viscose-lining", "denim"),
                lined.withMainFabric(Fabrics.named("denim")).pieces().stream()
                        .map(piece -> piece.fabric().name())
                        .toList());
    }

    @Test
    void anOpeningRunsAcrossSeamsAndStopsAtACorner() {
        assertEquals(
                List.of(Part.forward(LEFT, BOTTOM), Part.forward(BACK, BOTTOM), Part.forward(RIGHT, BOTTOM)),
                Openings.through(PLAIN, new Spot(BACK, BOTTOM, 0.5)));
        assertEquals(List.of(), Openings.through(PLAIN, new Spot(BACK, EAST, 0.5)));

        Pattern skirt = Samples.named("skirt");
        List<Part> hem = Openings.through(skirt, new Spot(0, 0, 0.5));
        assertEquals(6, hem.size());
        assertEquals(6 * skirt.pieces().get(0).edges().get(0).length(), skirt.length(hem), 1e-9);
    }

    @Test
    void twoSidesMeetStartToStartHoweverTheirLinesWereDrawn() {
        Lap lap = only(MADE, Lap.class);
        assertEquals(
                MADE.trace(lap.over()).at(0).y(), MADE.trace(lap.under()).at(0).y());
        Zip zip = only(MADE, Zip.class);
        assertEquals(
                MADE.trace(zip.a().get(0)).at(0).y(),
                MADE.trace(zip.b().get(0)).at(0).y());

        Pattern strap = Marking.guide(
                PLAIN.withPieces(Lists.plus(PLAIN.pieces(), Waistcoat.rectangle("tab", 0.1, 0.04))),
                BACK,
                line(0.1, 0.3, 0.2, 0.3));
        Pattern stitched = Steps.stitching(strap, List.of(Track.onEdge(3, TOP)), List.of(Track.onLine(BACK, "line")));
        assertAt(
                0.2,
                0.3,
                stitched.trace(only(stitched, Stitching.class).onto().get(0)).at(0));
    }

    @Test
    void anEditThatSpoilsThePatternIsRefusedEvenBesideUnfinishedWork() {
        Pattern unfinished = Shaping.move(MADE, Set.of(new Corner(POCKET, 0)), new Point(0.3, 0.05));
        assertTrue(Soundness.fault(unfinished).isPresent());
        for (Pattern before : List.of(MADE, unfinished)) {
            Pattern across = Marking.slit(before, BACK, line(0.5, 0, 0.5, 0.6));
            assertTrue(assertThrows(PatternException.class, () -> Soundness.kept(before, across))
                    .reason()
                    .contains("cut it in two"));
            Pattern sound = Marking.point(before, spot(LEFT, 0.2, 0.5));
            assertEquals(sound, Soundness.kept(before, sound));
        }
        Pattern circular = Plies.lay(MADE, new Ply(LEFT, POCKET, true));
        assertTrue(assertThrows(PatternException.class, () -> Soundness.kept(MADE, circular))
                .reason()
                .contains("circular"));
        assertThrows(
                PatternException.class,
                () -> Seams.sew(MADE, List.of(Part.forward(LEFT, WEST)), List.of(Part.forward(BACK, TOP))));
    }

    @Test
    void stepsFollowALineThatIsRenamedAndGoWithOneThatIsDeleted() {
        Detail centre = Detail.ofLine(MADE, Track.onLine(LEFT, "line"));
        Pattern renamed = PatternCheck.check(centre.set(MADE, Marking.named(centre.line(MADE), "centre")));
        assertEquals("centre", only(renamed, Lap.class).over().line());
        Pattern without = PatternCheck.check(centre.remove(MADE));
        assertEquals(MADE.construction().size() - 2, without.construction().size());
        Detail.all(MADE)
                .forEach(detail -> assertTrue(
                        Detail.all(PatternCheck.check(detail.remove(MADE))).size()
                                < Detail.all(MADE).size()));
    }

    @Test
    void aDraggedLineStaysOnTheOutlineAndTakesItsFoldAlong() {
        Detail fold = Detail.ofStep(MADE, MADE.construction().indexOf(only(MADE, Fold.class)));
        Pattern moved = new Grips(MADE, fold)
                .whole(LEFT, new Point(0.05, 0.5))
                .orElseThrow()
                .drag()
                .apply(new Point(0, -0.06));
        Trace line = PatternCheck.check(moved).trace(only(moved, Fold.class).along());
        assertAt(0, 0.39, line.at(0));
        assertAt(0.14, 0.6, line.at(1));
    }

    @Test
    void aSeamOverAPleatIsShorterByWhatItTakesUp() {
        Pattern yoked = Seams.sew(
                MADE.withPieces(Lists.plus(MADE.pieces(), Waistcoat.rectangle("yoke", 0.52, 0.1))),
                List.of(Part.forward(BACK, TOP)),
                List.of(Part.forward(MADE.pieces().size(), BOTTOM)));
        Seam seam = yoked.seams().get(2);
        assertEquals(0, Seams.difference(yoked, seam), 1e-9);
        Pattern unfinished = Marking.pleat(yoked, BACK, line(2, 0, 2, 1), Pleat.Kind.BOX);
        assertEquals(0.04, Seams.difference(unfinished, seam), 1e-9);
    }

    @Test
    void everythingIsUnfastenedAndFastenedAtOnce() {
        Pattern open = MADE.withFastened(false);
        assertFalse(only(open, Zip.class).fastened()
                || only(open, Construction.Button.class).fastened());
        assertEquals(MADE, open.withFastened(true));
    }
}
