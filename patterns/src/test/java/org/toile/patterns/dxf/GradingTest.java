package org.toile.patterns.dxf;

import static org.toile.patterns.dxf.DxfText.block;
import static org.toile.patterns.dxf.DxfText.file;
import static org.toile.patterns.dxf.DxfText.line;
import static org.toile.patterns.dxf.DxfText.rectangle;
import static org.toile.patterns.dxf.DxfText.text;

import org.junit.jupiter.api.Test;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.SmallFiles;

class GradingTest extends SmallFiles {
    /** A panel of 20 by 50 cm whose top has the rule given. */
    private Drawing graded(String drawn, String wanted, String topRule, String reference) {
        save("small.rul", """
                UNITS: METRIC
                SAMPLE SIZE: 10
                SIZE LIST: 8 10 12 14
                RULE: DELTA 1 0,0 0,0 0,0 0,0
                RULE: DELTA 2 -20,0 0,0 20,0 50,0
                """);
        String points =
                text(2, 0, 0, "# 1") + text(2, 200, 0, "# 1") + text(2, 200, 500, topRule) + text(2, 0, 500, topRule);
        return read(
                file(
                        block("P", text("Size: " + drawn), rectangle(1, 0, 0, 200, 500), points, reference),
                        text("Units: METRIC")),
                wanted);
    }

    @Test
    void theRulesXAxisRunsAlongTheReferenceLine() {
        assertAreas(graded("10", "14", "# 2", line(5, 9, 100, 9, 400)), 1100);
        assertAreas(graded("10", "14", "# 2", line(5, 9, 400, 9, 100)), 900);
        assertAreas(graded("10", "14", "# 2", line(5, 0, 0, 80, 60)), 1060);
        assertAreas(graded("10", "14", "# 2", ""), 1000);
    }

    @Test
    void aPointMayNameAnotherReferenceLine() {
        String lines = line(5, 50, 50, 150, 50) + line(5, 9, 100, 9, 400);
        assertAreas(graded("10", "14", "# 2, A", lines + text(5, 9, 100, "A")), 1100);
        assertRefused(() -> graded("10", "14", "# 2, A", lines), "grade reference line \"A\"");
    }

    @Test
    void movesCountFromTheSizeThatIsDrawn() {
        String upright = line(5, 9, 100, 9, 400);
        assertAreas(graded("12", "12", "# 2", upright), 1000);
        assertAreas(graded("12", "14", "# 2", upright), 1060);
        assertAreas(graded("12", "10", "# 2", upright), 960);
        assertNoted(graded("M", "m", "# 2", upright), "cannot be graded");
        assertRefused(() -> graded("M", "14", "# 2", upright), "size M, which the SIZE LIST lacks");
    }
}
