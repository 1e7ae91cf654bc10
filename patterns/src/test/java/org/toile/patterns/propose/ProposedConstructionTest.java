package org.toile.patterns.propose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.propose.Joins.piece;
import static org.toile.patterns.propose.Joins.real;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Point;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.making.Course;

class ProposedConstructionTest {
    @Test
    void aShirtButtonsAndItsCollarTurns() {
        Pattern shirt = real("freesewing_simon.svg");
        List<Button> down = shirt.construction(Button.class).stream()
                .filter(button -> name(shirt, button.hole().piece()).equals("simon.frontLeft"))
                .toList();
        assertEquals(7, down.size());
        assertTrue(down.stream()
                .allMatch(button -> name(shirt, button.button().piece()).equals("simon.frontRight")));
        assertEquals(Set.of("simon.collar"), folded(shirt));
        assertEquals(
                "simon.collarStand",
                name(shirt, shirt.construction(Lap.class).get(0).over().piece()));
        assertEquals(
                2,
                piece(shirt, "simon.back").features().lines().stream()
                        .filter(line -> line.kind() == Features.Line.Kind.DART)
                        .count());
        // Its fronts are drawn 5 cm apart in width, all of which is folded back.
        assertEquals(
                piece(shirt, "simon.frontLeft").area(),
                piece(shirt, "simon.frontRight").area(),
                1e-3);
    }

    @Test
    void aCoatIsDoubleBreastedWithLapelsPocketsAndPleats() {
        Pattern coat = real("freesewing_carlton.svg");
        List<Button> buttons = coat.construction(Button.class);
        assertEquals(6, buttons.size());
        // Every hole comes onto its button by one and the same shift.
        Point shift =
                buttons.get(0).hole().point().minus(buttons.get(0).button().point());
        buttons.forEach(button -> assertEquals(
                0, button.hole().point().minus(button.button().point()).distance(shift), 0.003));
        assertEquals(Set.of("carlton.collar", "carlton.front (left)", "carlton.front (right)"), folded(coat));
        assertEquals(
                Set.of(
                        "carlton.pocket (left) over carlton.front (left)",
                        "carlton.pocket (right) over carlton.front (right)"),
                plies(coat));
        assertEquals(
                0.041,
                piece(coat, "carlton.tail (left)").features().pleats().get(0).depth(),
                1e-3);
    }

    @Test
    void aPoloHasItsPlacketAndNoPleatsAtItsStripes() {
        Pattern polo = real("gerber_raglan_polo.dxf");
        assertEquals(Set.of("GMX1416S18YP over GMX1416S18FR"), plies(polo));
        assertEquals(Set.of("GMX1416S18CO"), folded(polo));
        assertTrue(polo.pieces().stream()
                .allMatch(piece -> piece.features().pleats().isEmpty()));
        assertEquals(Role.RIBBING, piece(polo, "GMX1416S18CU (left)").features().role());
    }

    @Test
    void linesBesideAShoulderAreNoPleatsIntoTheNeckband() {
        assertTrue(PatternFiles.read(Exports.path("dxf/gerber_tee_inch.dxf")).pieces().stream()
                .allMatch(piece -> piece.features().pleats().isEmpty()));
    }

    @Test
    void pullOnTrousersHaveElasticAndChinosDoNot() {
        Pattern pullOn = real("freesewing_paco.svg");
        assertEquals(
                Set.of("paco.waistband", "paco.cuff (left)", "paco.cuff (right)"),
                pullOn.construction(Elastic.class).stream()
                        .map(elastic -> name(pullOn, elastic.along().get(0).piece()))
                        .collect(Collectors.toSet()));
        assertEquals(1.053 * 0.04, piece(pullOn, "paco.waistband").area(), 1e-3);
        assertEquals(List.of(), real("freesewing_charlie.svg").construction(Elastic.class));
    }

    @Test
    void frontsThatAreFarWiderThanTheBackWrap() {
        Pattern top = real("valentina_wrap_top.dxf");
        assertEquals(1, top.construction(Lap.class).size());
        assertEquals(Role.FACING, piece(top, "Detail 7").features().role());
    }

    @Test
    void aFacingAndALiningThatAreAskedForLieInside() {
        Pattern waistcoat = real(
                "freesewing_wahid.svg",
                Hints.NONE.wearing("wahid.frontFacing", true).wearing("wahid.frontLining", true));
        assertEquals(
                Set.of(
                        "wahid.frontFacing (left) under wahid.front (left)",
                        "wahid.frontFacing (right) under wahid.front (right)",
                        "wahid.frontLining (left) under wahid.front (left)",
                        "wahid.frontLining (right) under wahid.front (right)"),
                plies(waistcoat));
        assertEquals(
                "viscose-lining",
                piece(waistcoat, "wahid.frontLining (left)").fabric().name());
        for (Stitching stitching : waistcoat.construction(Stitching.class)) {
            assertEquals(
                    new Course(waistcoat, stitching.sewn()).length,
                    new Course(waistcoat, stitching.onto()).length,
                    0.012);
        }
        assertEquals(Set.of(), plies(real("freesewing_wahid.svg")));
    }

    private static Set<String> folded(Pattern pattern) {
        return pattern.construction(Fold.class).stream()
                .map(fold -> name(pattern, fold.along().piece()))
                .collect(Collectors.toSet());
    }

    private static Set<String> plies(Pattern pattern) {
        return pattern.construction(Ply.class).stream()
                .map(ply ->
                        name(pattern, ply.piece()) + (ply.over() ? " over " : " under ") + name(pattern, ply.host()))
                .collect(Collectors.toSet());
    }

    private static String name(Pattern pattern, int piece) {
        return pattern.pieces().get(piece).name();
    }
}
