package org.toile.patterns.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;

/**
 * The piece blocks of an AAMA file in all their sizes.
 *
 * @param style all the file's text
 * @param unit metres per unit of the file
 */
record Nest(List<Block> blocks, List<Label> style, Path file, double unit) {
    /** The size asked for: from its own blocks if the file has them, or else graded by the rule table. */
    Traced trace(@Nullable String wanted, List<String> warnings) {
        List<String> drawn = blocks.stream()
                .map(Block::size)
                .filter(size -> !size.isEmpty())
                .distinct()
                .toList();
        String declared = Label.find(style, "samplesize");
        String sample = drawn.isEmpty() || drawn.contains(declared) ? declared : drawn.get(drawn.size() / 2);
        if (drawn.size() <= 1) {
            String tableName = Label.find(style, "graderuletable", "gradingruletable");
            Optional<Path> table = RuleTable.beside(file, tableName);
            if (table.isPresent()) {
                return byRules(RuleTable.read(table.get(), unit), sample, wanted, warnings);
            }
            if (!tableName.isEmpty()
                    && style.stream().anyMatch(label -> label.text().startsWith("#"))) {
                warnings.add(
                        "The grade rule table \"" + tableName + "\" is not beside the file, so it has one size only.");
            }
        }
        return byBlocks(drawn.isEmpty() && !sample.isEmpty() ? List.of(sample) : drawn, sample, wanted, warnings);
    }

    /** Moves count from the size that is drawn, which need not be the table's own sample size. */
    private Traced byRules(RuleTable table, String drawn, @Nullable String wanted, List<String> warnings) {
        String named = drawn.isEmpty() ? table.sample() : drawn;
        String base = table.sizes().stream()
                .filter(named::equalsIgnoreCase)
                .findFirst()
                .orElse(named);
        boolean listed = table.sizes().contains(base);
        String size = listed || !base.equalsIgnoreCase(wanted) ? Traced.choose(table.sizes(), base, wanted) : base;
        if (!listed) {
            String reason = "the drawing is in size " + base + ", which the SIZE LIST lacks, so it cannot be graded";
            if (!size.equals(base)) {
                throw table.fault(reason);
            }
            warnings.add("In " + table.file().getFileName() + ": " + reason + ".");
        }
        List<Tracing> pieces = new ArrayList<>();
        for (Block block : blocks) {
            Tracing piece = block.trace(warnings);
            if (!size.equals(base) && !Grading.apply(piece, table.moves(block, base, size))) {
                warnings.add("Piece \"" + piece.name + "\" has no grade points, so it stays in size " + base + ".");
            }
            pieces.add(piece);
        }
        return new Traced(listed ? table.sizes() : List.of(base), size, pieces);
    }

    private Traced byBlocks(List<String> sizes, String sample, @Nullable String wanted, List<String> warnings) {
        String size = Traced.choose(sizes, sample, wanted);
        List<Tracing> pieces = new ArrayList<>();
        Map<String, List<Block>> byName = blocks.stream().collect(Collectors.groupingBy(Block::name));
        for (Block block : blocks) {
            List<Block> grades = byName.getOrDefault(block.name(), List.of());
            if (block.size().equals(size) || block.size().isEmpty()) {
                Tracing piece = block.trace(warnings);
                if (!size.equals(sample)) {
                    inSize(grades, sample).ifPresent(base -> Grading.inherit(piece, base.trace(new ArrayList<>())));
                }
                pieces.add(piece);
            } else if (block.size().equals(sample) && inSize(grades, size).isEmpty()) {
                warnings.add("Piece \"" + block.name() + "\" has no size " + size + ", so " + sample + " is used.");
                pieces.add(block.trace(warnings));
            }
        }
        return new Traced(sizes, size, pieces);
    }

    private static Optional<Block> inSize(List<Block> grades, String size) {
        return grades.stream().filter(block -> block.size().equals(size)).findFirst();
    }
}
