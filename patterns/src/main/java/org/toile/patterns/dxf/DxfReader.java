package org.toile.patterns.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Label;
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
        Contents.Expander expander = new Contents.Expander(dxf.blocks());
        List<Entity> pieces = dxf.blocks().stream().filter(DxfReader::isPiece).toList();
        List<Contents> blocks =
                pieces.stream().map(block -> expander.expand(block.parts())).toList();
        Contents loose = expander.expand(dxf.entities().stream()
                .filter(entity -> pieces.isEmpty() || !entity.is("INSERT"))
                .toList());

        List<Contents> all = new ArrayList<>(List.of(loose));
        all.addAll(blocks);
        List<Label> labels =
                all.stream().flatMap(part -> part.all(Layer::labels).stream()).toList();
        double unit = options.unit() > 0
                ? options.unit()
                : Units.of(
                        labels,
                        dxf.insUnits(),
                        all.stream()
                                .flatMap(part -> part.all(Layer::strokes).stream())
                                .toList(),
                        warnings);
        all.forEach(part -> part.scale(unit));

        List<Block> nest = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (!blocks.get(i).layer(Block.CUT).strokes().isEmpty()) {
                nest.add(Block.of(pieces.get(i).text(2), blocks.get(i)));
            }
        }
        Traced traced = nest.isEmpty()
                ? PlainDxf.trace(loose, options.size())
                : graded(nest, labels, file, unit, options, warnings);
        String style = Label.find(labels, "stylename");
        return traced.finish(style.isEmpty() ? PatternFiles.stem(file) : style, options.allowance(), warnings);
    }

    private static boolean isPiece(Entity block) {
        return !block.text(2).startsWith("*")
                && block.parts().stream()
                        .anyMatch(part -> part.layer().equals(Block.CUT)
                                && (part.type().endsWith("LINE") || part.is("ARC") || part.is("CIRCLE")));
    }

    /** The size asked for: from its own blocks if the file has them, or else graded by the rule table. */
    private static Traced graded(
            List<Block> nest, List<Label> style, Path file, double unit, ReadOptions options, List<String> warnings) {
        List<String> drawn = nest.stream()
                .map(Block::size)
                .filter(size -> !size.isEmpty())
                .distinct()
                .toList();
        String declared = Label.find(style, "samplesize");
        String sample = drawn.isEmpty() || drawn.contains(declared) ? declared : drawn.get(drawn.size() / 2);
        String tableName = Label.find(style, "graderuletable", "gradingruletable");
        Optional<RuleTable> table = drawn.size() > 1
                ? Optional.empty()
                : RuleTable.beside(file, tableName).map(path -> RuleTable.read(path, unit));
        List<String> sizes =
                table.map(RuleTable::sizes).orElse(drawn.isEmpty() && !sample.isEmpty() ? List.of(sample) : drawn);
        boolean numbered = style.stream().anyMatch(label -> label.text().startsWith("#"));
        if (drawn.size() <= 1 && table.isEmpty() && numbered && !tableName.isEmpty()) {
            warnings.add("The grade rule table \"" + tableName + "\" is not beside the file, so it has one size only.");
        }
        String size = Traced.choose(sizes, sample, options.size());

        List<Tracing> pieces = new ArrayList<>();
        Map<String, List<Block>> byName = nest.stream().collect(Collectors.groupingBy(Block::name));
        for (Block block : nest) {
            List<Block> grades = byName.getOrDefault(block.name(), List.of());
            if (drawn.size() <= 1 || block.size().equals(size) || block.size().isEmpty()) {
                Tracing piece = block.trace();
                if (table.isPresent() && !size.equals(sample)) {
                    Grading.apply(piece, table.get().moves(block.contents().all(Layer::labels), size));
                } else if (!size.equals(sample)) {
                    inSize(grades, sample).ifPresent(base -> Grading.inherit(piece, base.trace()));
                }
                pieces.add(piece);
            } else if (block.size().equals(sample) && inSize(grades, size).isEmpty()) {
                warnings.add("Piece \"" + block.name() + "\" has no size " + size + ", so " + sample + " is used.");
                pieces.add(block.trace());
            }
        }
        return new Traced(sizes, size, pieces);
    }

    private static Optional<Block> inSize(List<Block> grades, String size) {
        return grades.stream().filter(block -> block.size().equals(size)).findFirst();
    }
}
