package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Outlines;
import org.toile.patterns.drawing.PieceText;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.drawing.Sketch;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.dxf.Contents.Layer;

/** Divides what is on AAMA's layers among the outlines of layer 1, where the file does not give each its own block. */
final class Partition {
    /** The layers that AAMA draws loops on. A large loop on any other is a size, or a line of a plain drawing. */
    private static final Set<String> LOOPS = Set.of("1", "8", "11", "14", "84", "85", "86", "87");

    /** Notches, the fold, the grain and the sew line. */
    private static final List<String> TELLING = List.of("4", "6", "7", "14");

    /** A mark may stick this far out of its piece, m. */
    private static final double REACH = 0.05;

    private final Block whole;
    private final List<Stroke> outlines = new ArrayList<>();
    private final List<Ring> rings = new ArrayList<>();
    private final List<Envelope> reaches = new ArrayList<>();
    private boolean nested;

    Partition(Block whole) {
        this.whole = whole;
        for (Stroke line : whole.cutLoops()) {
            Ring ring = line.ring();
            if (ring.area() < Sketch.SMALLEST_PIECE) {
                break;
            }
            if (rings.stream().anyMatch(outer -> Outlines.isInside(ring, outer))) {
                nested = true;
            } else {
                Envelope reach = ring.bounds();
                reach.expandBy(REACH);
                outlines.add(line);
                rings.add(ring);
                reaches.add(reach);
                Traced.limit(rings.size());
            }
        }
    }

    int count() {
        return outlines.size();
    }

    boolean hasOnlyFoldsOnLayerSix() {
        List<Stroke> lines = whole.contents().layer("6").strokes();
        return !lines.isEmpty() && lines.size() <= count() && lines.stream().allMatch(Stroke::isStraight);
    }

    /** Whether a drawing with no piece blocks uses its layers as AAMA does, as one whose blocks were exploded. */
    boolean followsTheStandard() {
        Contents contents = whole.contents();
        boolean telling = TELLING.stream()
                .map(contents::layer)
                .anyMatch(layer -> !layer.strokes().isEmpty() || !layer.points().isEmpty());
        return telling
                && !nested
                && !outlines.isEmpty()
                && contents.layers().entrySet().stream()
                        .allMatch(
                                layer -> suits(layer.getKey(), layer.getValue().strokes()));
    }

    private boolean suits(String layer, List<Stroke> strokes) {
        return Stroke.chain(strokes, Stroke.TOUCHING).stream().allMatch(line -> {
            Ring ring = line.ring();
            return ring.area() < Sketch.SMALLEST_PIECE
                    || (LOOPS.contains(layer) && reaches.stream().anyMatch(reach -> reach.contains(ring.bounds())));
        });
    }

    /** The block itself unless it has several outlines. Those come in the order drawn, and share its size. */
    List<Block> pieces() {
        if (outlines.size() < 2) {
            return List.of(whole);
        }
        List<Contents> parts = outlines.stream().map(unused -> new Contents()).toList();
        whole.contents().layers().forEach((name, layer) -> {
            Function<Coordinate, Layer> owner = at -> parts.get(nearest(at)).open(name);
            if (!name.equals(Block.CUT)) {
                layer.strokes()
                        .forEach(line -> owner.apply(middle(line)).strokes().add(line));
            }
            layer.points().forEach(point -> owner.apply(point).points().add(point));
            layer.labels().forEach(label -> owner.apply(label.at()).labels().add(label));
        });
        List<Coordinate> starts = whole.contents().layer(Block.CUT).strokes().stream()
                .map(Stroke::start)
                .toList();
        return IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        i -> starts.indexOf(outlines.get(i).start())))
                .map(i -> piece(parts.get(i), outlines.get(i)))
                .toList();
    }

    private Block piece(Contents part, Stroke outline) {
        part.open(Block.CUT).strokes().add(outline);
        List<Label> labels = new ArrayList<>(part.all(Layer::labels));
        if (!whole.size().isEmpty()) {
            labels.add(new Label("Size: " + whole.size(), outline.start(), 0));
        }
        // With no name of its own, a piece is named by the words on it, if it has any, or else for its block.
        boolean worded =
                labels.stream().anyMatch(label -> label.key().isEmpty() && PieceText.couldBeName(label.text()));
        return new Block(worded || whole.blockName().isEmpty() ? "" : whole.name(), part, labels);
    }

    private int nearest(Coordinate at) {
        List<Double> gaps = IntStream.range(0, rings.size())
                .mapToObj(i -> !reaches.get(i).contains(at)
                        ? REACH + reaches.get(i).distance(new Envelope(at))
                        : rings.get(i).contains(at) ? 0 : rings.get(i).distance(at))
                .toList();
        return gaps.indexOf(Collections.min(gaps));
    }

    private static Coordinate middle(Stroke line) {
        return line.length() > 0 ? line.ring().at(line.length() / 2) : line.start();
    }
}
