package org.toile.patterns.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Scale;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.dxf.Contents.Layer;

/** Reads DXF-AAMA and ASTM, where each block is a piece, and plain DXF, where pieces are told by their outlines. */
public final class DxfReader {
    private static final Pattern START = Pattern.compile("\\s*(0\\s+SECTION|999\\s|" + Groups.BINARY + ")");

    private DxfReader() {}

    /** Whether a file that starts with this text is DXF. */
    public static boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    public static Drawing read(Path file, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        DxfFile dxf = DxfFile.parse(TextFiles.bytes(file), options.encoding(), warnings);
        PieceBlocks blocks = new PieceBlocks(dxf);
        return read(file, dxf, blocks.find(warnings), blocks.areDeclared(), options, warnings);
    }

    /** @param declared whether the file says that it is AAMA; if not, its blocks must bear that out */
    private static Drawing read(
            Path file, DxfFile dxf, List<Entity> pieces, boolean declared, ReadOptions options, List<String> earlier) {
        List<String> warnings = new ArrayList<>(earlier);
        Expander expander = new Expander(dxf);
        List<Contents> all =
                new ArrayList<>(pieces.stream().map(expander::piece).toList());
        Contents loose = expander.rest(dxf.entities(), pieces);
        all.add(0, loose);
        expander.noteHiddenLayers(warnings);
        List<Label> labels =
                all.stream().flatMap(part -> part.all(Layer::labels).stream()).toList();
        double unit = options.unit() > 0 ? options.unit() : Units.of(labels, dxf.insUnits(), all, warnings);
        all.forEach(part -> part.scale(unit));

        List<Block> nest = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Block block = Block.of(pieces.get(i).text(2), all.get(i + 1));
            Partition outlines = new Partition(block);
            if (!declared && outlines.count() > 1) {
                return read(file, dxf, List.of(), false, options, earlier);
            }
            if (!block.contents().layer(Block.CUT).strokes().isEmpty()) {
                nest.addAll(outlines.pieces());
            }
        }
        boolean inBlocks = !nest.isEmpty();
        if (!inBlocks) {
            nest.addAll(exploded(loose, warnings));
        }
        Traced traced = nest.isEmpty()
                ? PlainDxf.trace(loose, options.size(), warnings)
                : new Nest(nest, labels, file, unit).trace(options.size(), warnings);
        if (inBlocks) {
            traced = withLoosePieces(traced, nest, loose, warnings);
        }
        if (options.unit() <= 0) {
            Scale.check(traced.pieces(), unit, warnings);
        }
        String style = Label.find(labels, "stylename");
        return traced.finish(style.isEmpty() ? PatternFiles.stem(file) : style, options.allowance(), warnings);
    }

    /** The pieces of a drawing that has AAMA's layers without its blocks; none for any other. */
    private static List<Block> exploded(Contents loose, List<String> warnings) {
        if (PlainDxf.hasSizeTexts(loose)) {
            return List.of();
        }
        Partition outlines = new Partition(Block.of("", loose));
        if (outlines.followsTheStandard()) {
            warnings.add("The file has no piece blocks, but its layers are numbered as AAMA's are, and were read so.");
            return outlines.pieces();
        }
        if (outlines.count() > 0 && outlines.hasOnlyFoldsOnLayerSix()) {
            warnings.add("The file was read as a plain drawing, so the lines on layer 6 were not taken for folds.");
        }
        return List.of();
    }

    /** Adds what was drawn beside the blocks, but for a marker's border and copies of the blocks themselves. */
    private static Traced withLoosePieces(Traced traced, List<Block> nest, Contents loose, List<String> warnings) {
        List<Tracing> found = PlainDxf.pieces(loose.all(Layer::strokes), loose.all(Layer::labels));
        if (found.isEmpty()) {
            return traced;
        }
        double[] areas = nest.stream()
                .flatMap(block -> block.cutLoops().stream().limit(1))
                .mapToDouble(line -> line.ring().area())
                .toArray();
        double together =
                traced.pieces().stream().mapToDouble(piece -> piece.cut.area()).sum();
        List<Tracing> pieces = new ArrayList<>(traced.pieces());
        found.stream()
                .filter(piece -> !(piece.cut.isRectangle() && piece.cut.area() > together))
                .filter(piece -> Arrays.stream(areas).noneMatch(area -> Math.abs(piece.cut.area() / area - 1) < 1e-4))
                .forEach(pieces::add);
        int added = pieces.size() - traced.pieces().size();
        warnings.add("Of the outlines that are drawn outside the piece blocks, " + added + " of " + found.size()
                + " were read as further pieces, in one size.");
        return new Traced(traced.sizes(), traced.size(), pieces);
    }
}
