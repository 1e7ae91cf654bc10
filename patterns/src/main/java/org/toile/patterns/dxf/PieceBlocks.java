package org.toile.patterns.dxf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.toile.patterns.drawing.Label;

/** Tells the piece blocks of AAMA from the blocks of a plain drawing, which may have lines on a layer 1 by chance. */
final class PieceBlocks {
    private static final String[] PIECE_KEYS = {"piecename", "size", "sizename", "quantity"};
    private static final String[] STYLE_KEYS = {"stylename", "samplesize", "units"};

    private final DxfFile dxf;
    private final List<Entity> candidates;
    private final Set<String> inserted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** Scaled or repeated, as a symbol is. */
    private final Set<String> stamped = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** Of the lines that are shown outside the candidates. It takes three to enclose anything. */
    private long looseSides;

    PieceBlocks(DxfFile dxf) {
        this.dxf = dxf;
        candidates = dxf.blocks().stream().filter(PieceBlocks::hasCutLine).toList();
        survey();
    }

    /** Whether the file has AAMA's own text, for the style or for a piece. Valentina writes none. */
    boolean areDeclared() {
        return !Label.find(labels(dxf.entities()), STYLE_KEYS).isEmpty()
                || candidates.stream().anyMatch(block -> isInserted(block) && isKeyed(block));
    }

    /** Empty for a plain drawing. */
    List<Entity> find(List<String> warnings) {
        List<Entity> shown = candidates.stream().filter(this::isInserted).toList();
        boolean drawnElsewhere = looseSides >= 3;
        if (shown.isEmpty() && !drawnElsewhere) {
            return candidates; // some programs write no INSERT at all
        }
        if (!areDeclared() && (drawnElsewhere || !shown.stream().allMatch(this::isLaidOutAsAPiece))) {
            shown = List.of();
        }
        Set<String> names = shown.stream().map(block -> texts(block).name()).collect(Collectors.toSet());
        List<Entity> pieces = new ArrayList<>();
        Set<String> unused = new TreeSet<>();
        for (Entity block : candidates) {
            Block texts = texts(block);
            if (isInserted(block)) {
                if (!shown.isEmpty() && (isKeyed(block) || isLaidOutAsAPiece(block))) {
                    pieces.add(block);
                }
            } else if (names.contains(texts.name()) && !texts.size().isEmpty()) {
                pieces.add(block); // a nest may insert its sample size alone
            } else if (isKeyed(block)) {
                unused.add(texts.name());
            }
        }
        if (!unused.isEmpty()) {
            warnings.add("Pieces that the file defines but does not place in its drawing were left out: "
                    + String.join(", ", unused) + ".");
        }
        return pieces;
    }

    /** Follows the drawing's inserts down to the candidates, each block once. */
    private void survey() {
        Map<String, Entity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        dxf.blocks().forEach(block -> blocks.put(block.text(2), block));
        candidates.forEach(block -> blocks.remove(block.text(2)));
        Deque<Entity> waiting = new ArrayDeque<>(dxf.entities());
        for (Entity entity = waiting.poll(); entity != null; entity = waiting.poll()) {
            if (Visibility.isAbsent(entity) || dxf.visibility().hides(entity, entity.layer())) {
                continue;
            }
            if (isLine(entity)) {
                looseSides += entity.is("LINE") ? 1 : 3;
            } else if (entity.is("INSERT")) {
                String name = entity.text(2);
                boolean first = inserted.add(name);
                if (!first || !isOneTrueCopy(entity)) {
                    stamped.add(name);
                }
                Entity block = blocks.get(name);
                if (first && block != null) {
                    waiting.addAll(block.parts());
                }
            }
        }
        // Valentina gives several blocks one name, and inserts that name once for each.
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        candidates.stream()
                .map(block -> block.text(2))
                .filter(name -> !seen.add(name))
                .forEach(stamped::remove);
    }

    private static boolean isOneTrueCopy(Entity insert) {
        return Expander.columns(insert) == 1
                && Expander.rows(insert) == 1
                && Math.abs(insert.number(41, 1)) == 1
                && Math.abs(insert.number(42, 1)) == 1;
    }

    private boolean isInserted(Entity block) {
        return inserted.contains(block.text(2));
    }

    private boolean isLaidOutAsAPiece(Entity block) {
        return !stamped.contains(block.text(2))
                && block.parts().stream().filter(PieceBlocks::isLine).allMatch(line -> Block.isStandard(line.layer()));
    }

    private static boolean hasCutLine(Entity block) {
        return !block.text(2).startsWith("*")
                && block.parts().stream()
                        .anyMatch(part ->
                                isLine(part) && Contents.key(part.layer()).equals(Block.CUT));
    }

    private static boolean isLine(Entity entity) {
        return switch (entity.type()) {
            case "LINE", "POLYLINE", "LWPOLYLINE", "SPLINE", "ARC", "CIRCLE", "ELLIPSE" -> true;
            default -> false;
        };
    }

    private static boolean isKeyed(Entity block) {
        return !Label.find(labels(block.parts()), PIECE_KEYS).isEmpty();
    }

    private static Block texts(Entity block) {
        return new Block(block.text(2), new Contents(), labels(block.parts()));
    }

    private static List<Label> labels(List<Entity> entities) {
        return entities.stream()
                .flatMap(entity -> Texts.labels(entity).stream())
                .toList();
    }
}
