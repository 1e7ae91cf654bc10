package org.toile.patterns.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Legend;
import org.toile.patterns.drawing.Nesting;
import org.toile.patterns.drawing.Penned;
import org.toile.patterns.drawing.SizeStyles;
import org.toile.patterns.drawing.Sketch;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.pdf.content.Layer;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.content.Page;
import org.toile.patterns.pdf.content.Text;
import org.toile.patterns.pdf.tiles.Sheet;

/** Finds the pieces of one size on a sheet, apart from its test square and legend. */
final class SheetTracer {
    private final Sheet sheet;
    private final List<Page> otherPages;
    private final List<String> warnings;
    private final List<Penned<List<Layer>>> lines;
    private final List<Text> texts;
    private final Optional<Legend> legend;

    /** @param otherPages the instructions, which may hold the legend and the test square */
    SheetTracer(Sheet sheet, List<Page> otherPages, List<String> warnings) {
        this.sheet = sheet;
        this.otherPages = otherPages;
        this.warnings = warnings;
        warnings.addAll(sheet.notes());
        List<TestSquare> squares = TestSquare.find(sheet.lines(), sheet.texts());
        List<TestSquare> checked = squares.isEmpty()
                ? otherPages.stream()
                        .flatMap(page -> TestSquare.find(page.lines(), page.texts()).stream())
                        .toList()
                : squares;
        // An overview shows the test square small, so one true square settles it.
        if (checked.stream().allMatch(square -> square.complaint().isPresent())) {
            checked.stream()
                    .findFirst()
                    .flatMap(TestSquare::complaint)
                    .map(Drawing.DOUBT::concat)
                    .ifPresent(warnings::add);
        }
        List<Penned<List<Layer>>> drawn = penned(sheet.lines().stream()
                .filter(line -> squares.stream().noneMatch(square -> square.covers(line)))
                .toList());
        Optional<Legend> key = Legend.find(drawn, labels(sheet.texts()));
        legend = key;
        lines = key.map(found -> found.without(drawn)).orElse(drawn);
        texts = sheet.texts().stream()
                .filter(text ->
                        squares.stream().noneMatch(square -> square.captions().contains(text.label())))
                .filter(text -> key.filter(found -> found.has(text.label())).isEmpty())
                .toList();
    }

    Traced trace(@Nullable String wanted) {
        LooseLines.refuseMisfit(sheet);
        PdfLayers layers = new PdfLayers(lines, texts, warnings);
        Optional<Traced> layered = layers.byName(wanted, this::pieces);
        if (layered.isPresent()) {
            return layered.get();
        }
        List<Legend> legends = Stream.concat(
                        legend.stream(),
                        otherPages.stream()
                                .flatMap(page -> Legend.find(penned(page.lines()), labels(page.texts())).stream()))
                .toList();
        layered = legends.isEmpty() ? layers.byLook(wanted, this::pieces) : Optional.empty();
        if (layered.isPresent()) {
            return layered.get();
        }
        List<Penned<List<Layer>>> shown = layers.shownLines();
        return SizeStyles.find(shown, legends)
                .map(styles -> styles.trace(wanted, own -> pieces(own, layers.shownLabels()), warnings))
                .orElseGet(() -> Traced.unsized(pieces(shown, layers.shownLabels()), wanted));
    }

    private List<Tracing> pieces(List<Penned<List<Layer>>> own, List<Label> labels) {
        List<Stroke> strokes = own.stream().map(Penned::stroke).toList();
        List<Tracing> pieces = new ArrayList<>(new Sketch(strokes, labels).trace());
        Legend.dropBoxes(pieces, legend);
        Nesting.refuseStacked(pieces, strokes);
        LooseLines.report(sheet, strokes, pieces, warnings);
        return pieces;
    }

    private static List<Penned<List<Layer>>> penned(List<Line> lines) {
        return lines.stream()
                .map(line -> new Penned<>(line.stroke(), line.layers()))
                .toList();
    }

    private static List<Label> labels(List<Text> texts) {
        return texts.stream().map(Text::label).toList();
    }
}
