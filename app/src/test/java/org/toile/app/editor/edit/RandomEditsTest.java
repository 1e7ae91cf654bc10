package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Toile;
import org.toile.app.editor.document.Document;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.Source;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Whatever is done to a garment, in whatever order, is either refused with a reason or leaves a sound pattern. */
class RandomEditsTest {
    private final Document document = new Document();
    private final Random random = new Random(3);

    @ParameterizedTest
    @ValueSource(strings = {"dress", "trousers", "shirt", "joggers"})
    void anEditIsMadeOrRefused(String sample) {
        document.replace(Project.of(List.of(Garment.of(Toile.pattern(sample), 0, Source.NONE))), null);
        int made = 0;
        for (int trial = 0; trial < 40; trial++) {
            Pattern before = document.pattern();
            try {
                edit(before, random.nextInt(before.pieces().size()));
                made++;
            } catch (PatternException refused) {
                assertEquals(before, document.pattern());
            }
            PatternCheck.check(document.pattern());
        }
        assertTrue(made > 10, made + " edits");
    }

    private void edit(Pattern pattern, int piece) {
        Piece cut = pattern.pieces().get(piece);
        Spot spot = new Spot(piece, random.nextInt(cut.edges().size()), 0.05 + 0.9 * random.nextDouble());
        Point on = spot.on(cut),
                inside = on.towards(Extent.of(cut.outline().points()).centre(), 0.5);
        double amount = 0.04 * random.nextDouble() - 0.01;
        Slash slash = new Slash(piece, inside, new Point(1, 0).turned(random.nextInt(4) * Math.PI / 4));
        Symmetry symmetry = document.symmetry();
        switch (random.nextInt(10)) {
            case 0, 1 ->
                document.alter("slash", old -> Slashing.parted(old, Slashing.cuts(old, symmetry, slash, true), amount));
            case 2 ->
                document.alter(
                        "spread",
                        old -> Slashing.spread(
                                old,
                                Slashing.cuts(
                                        old,
                                        symmetry,
                                        new Slash(piece, on, inside.minus(on).unit()),
                                        false),
                                amount));
            case 3 ->
                document.alterBothSides(
                        "dart",
                        piece,
                        List.of(on, inside),
                        (old, at, points) -> Darts.make(old, at, points.get(0), points.get(1), 0.015));
            case 4 ->
                document.alterBothSides(
                        "swing",
                        piece,
                        List.of(inside, on),
                        (old, at, points) -> Darts.moved(old, Dart.nearest(old, at, points.get(0)), points.get(1)));
            case 5 ->
                document.alterBothSides(
                        "close",
                        piece,
                        List.of(inside),
                        (old, at, points) -> Darts.closed(old, Dart.nearest(old, at, points.get(0))));
            case 6 ->
                document.editSoundly(
                        "true",
                        old -> Truing.trued(old, random.nextInt(old.seams().size()), random.nextBoolean()));
            case 7 ->
                document.editSoundly(
                        "move",
                        old -> Shaping.move(old, Set.of(new Corner(piece, spot.edge())), new Point(amount / 4, 0.003)));
            case 8 ->
                document.editSoundly(
                        "line", old -> Marking.fold(old, piece, new Edge.Line(inside, inside.towards(on, 0.5))));
            default ->
                document.editSoundly(
                        "delete",
                        old -> Detail.all(old).stream()
                                .skip(random.nextInt(20))
                                .findFirst()
                                .map(detail -> detail.remove(old))
                                .orElse(old));
        }
    }
}
