package org.toile.app.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.toile.app.Toile;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.print.Paper;
import org.toile.patterns.print.PrintOptions;
import org.toile.patterns.samples.Samples;

class CuttingPatternTest {
    @TempDir
    Path folder;

    static Stream<Arguments> samples() {
        Stream<Arguments> withAllowance = Samples.names().stream()
                .flatMap(name -> Stream.of("pdf", "dxf").map(format -> Arguments.of(name, format, Paper.A4, 0.015)));
        // With no allowance, the stitching round a pocket must not be taken for its sew line.
        return Stream.concat(
                withAllowance,
                Stream.of(Arguments.of("shirt", "pdf", Paper.LETTER, 0), Arguments.of("joggers", "pdf", Paper.A0, 0)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleReadsBackWithItsAreasAndCounts(String name, String format, Paper paper, double allowance)
            throws IOException {
        Pattern sample = Samples.named(name);
        Path file = folder.resolve("sample." + format);
        Toile.writeCuttingPattern(List.of(sample), new PrintOptions(paper, allowance, null, List.of(), false), file);
        List<DrawnPiece> read =
                DrawingFiles.read(file, ReadOptions.DEFAULT).orElseThrow().pieces();

        Map<String, Integer> wanted = new TreeMap<>(), found = new TreeMap<>();
        read.forEach(piece -> found.merge(piece.name(), piece.quantity(), Integer::sum));
        for (Piece piece : sample.pieces()) {
            String stencil = found.containsKey(piece.name())
                    ? piece.name()
                    : piece.name().replaceAll("-(left|right)", "");
            wanted.merge(stencil, piece.features().isDoubled() ? 2 : 1, Integer::sum);
            read.stream()
                    .filter(drawn -> drawn.name().equals(stencil))
                    .forEach(drawn -> assertEquals(piece.area(), drawn.area(), 0.005 * piece.area(), stencil));
        }
        assertEquals(wanted, found);
    }

    @Test
    void aDollsPatternIsNotTakenForCentimetres() throws IOException {
        Piece bib = Piece.of("bib", Outline.polygon(List.of(new Point(0, 0), new Point(0.1, 0), new Point(0, 0.08))));
        Path file = folder.resolve("bib.dxf");
        Toile.writeCuttingPattern(List.of(Pattern.of("doll", List.of(bib), List.of())), PrintOptions.DEFAULT, file);
        assertEquals(
                0.004,
                DrawingFiles.read(file, ReadOptions.DEFAULT)
                        .orElseThrow()
                        .pieces()
                        .get(0)
                        .area(),
                1e-7);
    }
}
