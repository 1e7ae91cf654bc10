package org.toile.patterns.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.SmallFiles;

class StylesTest extends SmallFiles {
    private static final String OUTER = "<path d='M0 0H300V500H0z'/>";

    /** The inner loop is the sew line if it shows. */
    private Drawing nested(String css, String onGroup, String onPath) {
        return read(page("<style>" + css + "</style>" + OUTER + "<g id='old' class='a b' " + onGroup
                + "><path class='in' d='M10 10H290V490H10z' " + onPath + "/></g>"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "opacity='0'",
                "opacity='0%'",
                "visibility='collapse'",
                "stroke-opacity='0.0'",
                "stroke='transparent'",
                "stroke='rgba(0, 0, 0, 0)'",
                "stroke='#11223300'",
                "stroke-width='0'",
                "style='DISPLAY: None'"
            })
    void anUnseenLineIsNoSewLine(String hiding) {
        assertAreas(nested("", "", hiding), 1500);
        assertAreas(nested("", hiding, ""), 1500);
    }

    @Test
    void aChildMayShowAgainUnlessItsGroupIsTransparent() {
        assertAreas(nested("", "visibility='hidden'", "visibility='visible'"), 1344);
        assertAreas(nested("", "visibility='hidden'", "visibility='inherit'"), 1500);
        assertAreas(nested("", "opacity='0'", "opacity='1'"), 1500);
        assertAreas(nested("", "opacity='0.3'", "stroke='rgb(9, 9, 0)'"), 1344);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#old path{display:none}",
                "svg > g > .in{opacity:0}",
                ".a.b{display:none}",
                "path + g *{stroke:none}",
                "[class~=b]{display:none}",
                "g:not(.c) :first-child{display:none}",
                "#old{display:none} .a{display:inline}",
                ".a{display:none !important} #old{display:inline}",
                "@media screen, print{.x{stroke:red}.in{display:none}}",
                "@media print{.x{stroke:red}} .in{display:none}",
                "@font-face{src:url(a;b}c)} .x::after, .in{display:none}"
            })
    void rulesThatHide(String css) {
        assertAreas(nested(css, "", ""), 1500);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@media print{.x{stroke:red}.in{display:none}}",
                "@media (max-width:9px){.x{fill:red} .in{display:none}}",
                "@keyframes k{from{opacity:0} g{opacity:0}}",
                ".in:hover{display:none}",
                "svg > .in{display:none}",
                "g .in{display:inline} .in{display:none}",
                "/* .in{display:none} */",
                "g >>[{display:none}"
            })
    void rulesThatDoNot(String css) {
        assertAreas(nested(css, "", ""), 1344);
    }

    @Test
    void aSwitchShowsOneChild() {
        assertAreas(
                read(page("<switch><foreignObject/><g requiredExtensions='x'><rect width='50' height='400'/></g>"
                        + "<rect systemLanguage='fr' width='90' height='400'/>" + OUTER
                        + "<rect x='500' width='300' height='300'/></switch>")),
                1500);
    }

    @Test
    void aFilledShapeMayBeAPieceBesideAStrokedOne() {
        Drawing drawing = read(page("<g stroke='none' fill='pink'><rect width='2000' height='1000'/>" + OUTER
                + "<path d='M400 0H700L600 400H500'/><path d='M900 0h40v40z'/><path d='M990 0h50v50z'/>"
                + "<rect x='1200' width='200' height='200' fill='#fff'/></g>" + OUTER));
        assertAreas(drawing, 800, 1500);
        assertNoted(drawing, "taken for lettering");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<title>tip</title>Back",
                "Back<desc>more</desc>",
                "<tspan display='none'>old </tspan>Back",
                "Back<tspan style='visibility:hidden'> 2</tspan>",
                "<tspan opacity='0'>old</tspan><a>Back</a>"
            })
    void onlyWordsThatShowNameAPiece(String words) {
        assertEquals(List.of("Back"), names(read(page(OUTER + "<text x='99' y='99'>" + words + "</text>"))));
    }
}
