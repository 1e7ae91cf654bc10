package org.toile.patterns.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.PatternException;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.drawing.Exports;

class SvgReaderTest {
    private static final String BOX = "<path stroke='black' d='M0 0H300V500H0z'/>";

    @TempDir
    Path folder;

    private Drawing read(String svg) throws IOException {
        return Exports.read(Files.writeString(folder.resolve("a b.SVG"), svg));
    }

    private static String page(String body) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='100cm' height='1000mm' viewBox='0 0 1000 1000'>" + body
                + "</svg>";
    }

    private void assertRefused(String svg, String words) {
        String message = assertThrows(PatternException.class, () -> read(svg)).getMessage();
        assertTrue(message.contains("a b.SVG") && message.contains(words), message);
    }

    @Test
    void readsSeamlyGroupsWithAllowanceNotchesAndGrain() throws IOException {
        List<DrawnPiece> pieces = read(page("""
                <g fill="none" stroke="black"><g/>
                 <g id="Back" transform="matrix(0,1,-1,0,600,0)">
                  <path d=""/><path d="M0,0"/>
                  <path d="M10,10 L310,10 L310,510 L10,510 L10,10"/><path d="M0,0 L320,0 L320,520 L0,520 L0,0"/>
                  <path d="M100,0 L100,6 M320,200 L314,200"/>
                  <path d="M150,100 L150,400 L147,390 L153,390 L150,400"/>
                  <path stroke="none" fill="black" d="M30,30 h40 v40 h-40z"/>
                 </g>
                 <g id="Cuff_x20_A"><rect y="500" width="200" height="50"/></g>
                </g>""")).pieces();
        assertEquals(
                List.of("Back", "Cuff A"), pieces.stream().map(DrawnPiece::name).toList());
        assertEquals(0.15, pieces.get(0).area(), 1e-6);
        assertEquals(2, pieces.get(0).notches().size());
        assertEquals(0, Math.sin(pieces.get(0).grain()), 1e-6);
    }

    @Test
    void joinsInkscapeStrokesThatMissAndOvershoot() throws IOException {
        List<DrawnPiece> pieces = read(page("""
                <g id="layer1" inkscape:label="Layer 1" style="fill:none;stroke:#000;stroke-width:0.5">
                 <path id="path1" d="m 0,0 h 199.2"/><path id="path2" d="M 200,500 V -8"/>
                 <path id="path3" d="M 200.5,500.6 C 150,500 50,500 0,500"/>
                 <path id="path4" style="stroke-dasharray:4,2" d="M 0,0 V 500"/>
                 <path d="M 100,100 v 200"/><path d="M 30,420 h 120"/>
                 <path d="M 90,0 100,60"/><path d="M 110,0 100,60"/>
                 <rect x="400" width="50" height="50"/>
                </g>
                <text x="104" y="200">Grain Line</text><text x="8" y="250">Place on fold</text>
                <text x="405" y="20">5 cm</text>
                <text><tspan x="60" y="350">Skirt front</tspan><tspan x="60" y="365">Cut 1</tspan></text>""")).pieces();
        assertEquals(1, pieces.size());
        DrawnPiece piece = pieces.get(0);
        assertEquals("Skirt front", piece.name());
        assertTrue(piece.unfolded());
        assertEquals(0.2, piece.area(), 0.001);
        assertEquals(Math.PI / 2, piece.grain(), 1e-6);
        assertEquals(2, piece.darts().size());
    }

    @Test
    void readsIllustratorInPointsAndIgnoresConstructionLines() throws IOException {
        DrawnPiece piece = read("""
                <?xml version="1.0" encoding="utf-8"?>
                <!-- Generator: Adobe Illustrator 15.0.0, SVG Export Plug-In -->
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY pen "stroke:#000;">]>
                <svg id="Layer_1" width="1684px" height="2384px" viewBox="0 0 1684 2384">
                <style>.st0{stroke:#000;stroke-width:2} .st1{stroke:#999;stroke-width:.25} .off{display:none}</style>
                <line class="st0" x1="0" y1="1440" x2="720" y2="1440"/><line class="st0" x1="720" y1="1440" x2="720"/>
                <polyline class="st0" points="720,0 360,0 0,360"/><line style="&pen;" stroke-width="2" y1="360" y2="1440"/>
                <line class="st1" x2="900"/><line class="st1" y2="1600"/><line class="st1" x1="-50" y1="700" x2="900" y2="700"/>
                <rect class="st0 off" x="1000" width="500" height="500"/>
                <text transform="matrix(1 0 0 1 300 900)"><tspan x="0" y="0">FR</tspan><tspan x="20" y="0">ONT</tspan></text>
                </svg>""").pieces().get(0);
        assertEquals("FRONT", piece.name());
        assertEquals((200 - 12.5) * 0.0254 * 0.0254, piece.area(), 1e-5);
    }

    @Test
    void partsPiecesThatShareAnEdgeAndSkipsThePageBorder() throws IOException {
        List<DrawnPiece> pieces = read(page("""
                <g stroke="black"><rect x="-20" y="-20" width="900" height="900"/>
                <path d="M0,0 H500 L550,500"/><path d="M0,0 V500 H550"/><path d="M200,0 V500"/><path d="M200,150 H515"/></g>
                <text x="50" y="300">Back</text><text x="300" y="300">Front</text>""")).pieces();
        assertEquals(2, pieces.size());
        for (DrawnPiece piece : pieces) {
            assertEquals(piece.name().equals("Back") ? 0.1 : 0.1625, piece.area(), 1e-5);
        }
    }

    @Test
    void aFreeSewingSeamMayHaveNoClassAndItsTextMayBeTranslated() throws IOException {
        DrawnPiece piece = read(page("""
                <g id="fs-stack-x.leg-part-x.leg"><path d="M0 0H300V500H0z"/>
                <path class="fabric sa" d="M-10 -10H310V510H-10z"/><text x="9" y="9">Cut 2 mirrored from Fabric</text></g>""")).pieces().get(0);
        assertEquals(0.15, piece.area(), 1e-6);
        assertEquals(2, piece.quantity());
    }

    @Test
    void layersNamedForSizesAreReadOneAtATime() throws IOException {
        Path file = Files.writeString(folder.resolve("nest.svg"), page("""
                <g stroke="black"><g id="Size_36"><path d="M20 20H280V480H20z"/></g>
                <g data-name="Size 38"><path d="M10 10H290V490H10z"/></g>
                <g id="XL"><path d="M0 0H300V500H0z"/></g><text x="99" y="99">Front</text></g>"""));
        Drawing middle = Exports.read(file);
        assertEquals(List.of("36", "38", "XL"), middle.sizes());
        assertEquals(0.28 * 0.48, middle.pieces().get(0).area(), 1e-6);
        DrawnPiece largest =
                Exports.read(file, ReadOptions.DEFAULT.withSize("XL")).pieces().get(0);
        assertEquals(0.15, largest.area(), 1e-6);
        assertEquals("Front", largest.name());
    }

    @Test
    void followsUsesAndKeepsHoles() throws IOException {
        List<DrawnPiece> pieces = read(page("""
                <defs><path id="p" stroke="red" d="M0 0H300V500H0z M100 100h30v30h-30z"/></defs>
                <use href="#p"/><use xlink:href="#p" x="800" transform="scale(0.5)"/>""")).pieces();
        assertEquals(0.0375, pieces.get(1).area(), 1e-6);
        assertEquals(9e-4, pieces.get(0).holes().get(0).area(), 1e-7);
    }

    @Test
    void aFileWithNoRealSizeSaysSo() throws IOException {
        Drawing drawing = read("<svg viewBox='0 0 1000 1000'>" + BOX + "</svg>");
        assertEquals(1600 * 0.0254 / 96, drawing.pieces().get(0).perimeter(), 1e-6);
        assertTrue(drawing.warnings().get(0).contains("96 pixels"));
    }

    @Test
    void readsUtf16UnderAUtf8Declaration() throws IOException {
        String svg = "<?xml version='1.0' encoding='UTF-8'?>" + page("<g id='Ärmel'>" + BOX + "</g>");
        Path file = Files.write(folder.resolve("wide.svg"), svg.getBytes(StandardCharsets.UTF_16));
        assertEquals("Ärmel", Exports.read(file).pieces().get(0).name());
    }

    /** Each outside file would add a piece, a name or an error if it were loaded. */
    @Test
    void loadsNothingFromOutside() throws IOException {
        var name = Files.writeString(folder.resolve("name.txt"), "Secret").toUri();
        var dtd = Files.writeString(folder.resolve("broken.dtd"), "<!not a DTD").toUri();
        var css = Files.writeString(folder.resolve("hide.css"), "path{display:none}")
                .toUri();
        String far = "<path id='p' stroke='black' d='M600 0h300v500h-300z'/>";
        var other = Files.writeString(folder.resolve("other.svg"), page(far)).toUri();
        Drawing drawing = read("<?xml-stylesheet href='" + css + "'?><!DOCTYPE svg SYSTEM '" + dtd + "' ["
                + "<!ENTITY name SYSTEM '" + name + "'><!ENTITY % more SYSTEM '" + dtd + "'>%more;]>"
                + page("<style>@import url(" + css + ");</style>" + BOX + "<text x='9' y='9'>&name;</text>"
                        + "<use href='" + other + "#p'/><image href='" + other + "'/>"
                        + "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='" + other + "'/>"));
        assertEquals(1, drawing.pieces().size());
        assertFalse(drawing.pieces().get(0).name().contains("Secret"));
    }

    @Test
    void refusesWhatWouldNeverEnd() {
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'x'>");
        StringBuilder uses = new StringBuilder("<defs><g id='u0'/>");
        for (int i = 1; i <= 10; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
            uses.append("<g id='u" + i + "'>" + ("<use href='#u" + (i - 1) + "'/>").repeat(10) + "</g>");
        }
        assertRefused("<!DOCTYPE svg [" + entities + "]>" + page("<text>&e10;</text>"), "broken XML");
        assertRefused(page(uses + "</defs><use href='#u10'/>"), "more than 2000000 points");
        assertRefused(page("<g id='g'><use href='#g'/></g>"), "refers to itself");
        assertRefused(page("<g>".repeat(300) + "</g>".repeat(300)), "nested more than 200");
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        assertRefused(page("\n\n<path d='M0 0 L oops'/>"), "line 3: <path> has path data");
        assertRefused(page("\n<g transform='spin(3)'/>"), "line 2: <g> has a transform");
        assertRefused(page("<path d='M0 0H300' stroke='red'/>"), "found no piece");
        assertRefused("<pattern/>", "not SVG");
    }
}
