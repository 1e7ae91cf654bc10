package org.toile.patterns.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.drawing.Markings;
import org.toile.patterns.mesh.PatternMesher;

/** What is drawn and written on a piece, besides its outline. */
class MarkingsTest {
    private static final String BOX = "<path class='fabric' d='M0 0H300V500H0z'/>";
    private static final String FOLD = "<path class='note' marker-start='url(#cutonfoldFrom)' d='M0 20h15V480H0'/>";

    @TempDir
    Path folder;

    private Drawing read(String body) throws IOException {
        return Exports.read(Files.writeString(
                folder.resolve("a.svg"),
                "<svg width='1000mm' height='1000mm' viewBox='0 0 1000 1000'><g stroke='black'>" + body
                        + "</g></svg>"));
    }

    private Drawing part(String body) throws IOException {
        return read("<g id='fs-stack-x-part-x'>" + body + "</g>");
    }

    private static String text(int x, String words) {
        return "<text x='" + x + "' y='50'>" + words + "</text>";
    }

    @Test
    void aFreeSewingPartHasItsMarksOnBothHalves() throws IOException {
        DrawnPiece piece = part(BOX + FOLD + text(50, "elastic & lace &amp; more") + """
                        <use href="#button" x="0" y="100"/><use href="#button" x="40" y="200"/>
                        <use href="#buttonhole-start" x="80" y="200"/>
                        <path class="fabric" d="M150 100L160 250L150 350L140 250z"/>
                        <path class="fabric dashed" d="M180 400h100v10h-100z"/>
                        <path class="hidden" d="M180 300h100"/>
                        <path class="note" marker-start="url(#grainlineFrom)" d="M99 20V480"/>""")
                .pieces()
                .get(0);
        Markings marks = piece.markings();
        assertEquals(
                List.of(0L, 40L, -40L),
                marks.buttons().stream().map(at -> Math.round(1000 * at.x())).toList());
        assertEquals(2, marks.buttonholes().size());
        assertEquals(List.of(5, 5), marks.lines().stream().map(List::size).toList(), "the two welts");
        assertEquals(2, marks.darts().size());
        for (Features.Line dart : marks.darts()) {
            assertEquals(0.25, dart.curve().length(), 1e-6);
            assertEquals(0.02, dart.width(), 1e-6);
        }
        assertEquals(List.of(), piece.holes());
        assertEquals("elastic & lace & more", marks.words());
    }

    @Test
    void theMainFabricGivesTheQuantity() throws IOException {
        DrawnPiece piece = part(BOX + text(9, "Cut 1 from interfacing") + text(9, "Cut 2 mirrored from main fabric"))
                .pieces()
                .get(0);
        assertEquals(2, piece.quantity());
        assertEquals("Cut 2 mirrored from main fabric; Cut 1 from interfacing", piece.label());
    }

    @Test
    void aHalfWithNoFoldMarkIsCutTwice() throws IOException {
        String half = BOX + text(9, "Cut 1 on the fold from main fabric");
        assertEquals(1, part(half + FOLD).pieces().get(0).quantity());
        Drawing unmarked = part(half);
        assertEquals(2, unmarked.pieces().get(0).quantity());
        assertTrue(unmarked.warnings().get(0).contains("no fold mark"));
    }

    @Test
    void aPartMayHoldTwoPieces() throws IOException {
        List<DrawnPiece> pieces = part(BOX + FOLD + "<path class='fabric' d='M330 0H700V500H330z'/>"
                        + text(99, "Cut 1 from main fabric") + text(500, "Cut 2 from main fabric"))
                .pieces();
        assertEquals(
                List.of("xa 1 true", "xb 2 false"),
                pieces.stream()
                        .map(piece -> piece.name() + " " + piece.quantity() + " " + piece.unfolded())
                        .toList());
    }

    @Test
    void openingsInTheFabricsClassAreHoles() throws IOException {
        DrawnPiece closed = part(BOX + "<path class='fabric' d='M99 99h100v80h-100z'/>")
                .pieces()
                .get(0);
        assertEquals(0.008, closed.holes().get(0).area(), 1e-7);
        Drawing necklines = part(
                BOX + FOLD + "<path class='fabric' d='M0 150h40v200H0'/><path class='fabric' d='M0 350h90V150H0'/>");
        assertEquals(
                0.3 - 0.2 * (0.04 + 0.09), necklines.unsewn().pieces().get(0).area(), 1e-7);
    }

    @Test
    void aPlainDrawingHasRowsOfButtonsAndInnerLines() throws IOException {
        Markings marks = read(BOX + text(99, "Front") + """
                        <circle cx="20" cy="100" r="6"/><circle cx="20" cy="180" r="6"/><circle cx="20" cy="260" r="6"/>
                        <circle cx="200" cy="60" r="6"/>
                        <path d="M260 100h15M260 180h15M260 260h15"/>
                        <path d="M100 50V450"/><path d="M0 470H300"/>
                        <path d="M180 100L190 250L180 350"/><path d="M180 100L170 250L180 350"/>""").pieces().get(0).markings();
        assertEquals(
                List.of(0.02, 0.02, 0.02),
                marks.buttons().stream()
                        .map(at -> Math.rint(at.x() * 1e3) / 1e3)
                        .toList());
        assertEquals(3, marks.buttonholes().size());
        assertEquals(1, marks.lines().size(), "the hem line, and not the grain or the dart");
        assertEquals(0.02, marks.darts().get(0).width(), 1e-6);
        assertEquals("Front", marks.words());
    }

    @Test
    void theFrameOnWhichABlockIsDraftedIsNoPiece() throws IOException {
        Drawing drawing = read("""
                <path d="M20 0H250L300 200L240 900H0z"/>
                <path stroke-dasharray="5" d="M30 200H280M30 0V900M280 0V900M0 800H280"/>""");
        assertEquals(1, drawing.pieces().size());
        assertFalse(drawing.pieces().get(0).hasSewLine());
    }

    @Test
    void dartsWhoseTipsTouchStopShortOfThem() throws IOException {
        for (String darted : List.of(
                "<path d='M0 0H130L150 250L170 0H300V500H170L150 250L130 500H0z'/>",
                "<path d='M0 0H130L150 250L170 0H300V500H170L150 250.001L130 500H0z'/>",
                "<path d='M0 0H130L150 251L170 0H300V500H170L150 250L130 500H0z'/>",
                BOX + "<path d='M130 0L150 250L170 0'/><path d='M130 500L150 250L170 500'/>")) {
            Pattern loose = read(darted).unsewn();
            assertEquals(0.15 - 0.04 * 0.24, loose.pieces().get(0).area(), 5e-5, darted);
            assertEquals(1, loose.notes().size(), darted);
            assertTrue(loose.notes().get(0).contains("1 cm short"), darted);
            assertFalse(PatternMesher.levels(loose, 0.02).isEmpty());
        }
    }
}
