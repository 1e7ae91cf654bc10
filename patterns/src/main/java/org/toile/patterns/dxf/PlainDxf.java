package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Penned;
import org.toile.patterns.drawing.SizeLayers;
import org.toile.patterns.drawing.SizeStyles;
import org.toile.patterns.drawing.Sketch;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.dxf.Contents.Layer;

/** A DXF file whose layers have no standard meaning. Optitex gives each size a layer, and names it in a Size text. */
final class PlainDxf {
    private PlainDxf() {}

    static Traced trace(Contents drawing, @Nullable String wanted, List<String> warnings) {
        Map<String, Layer> bySize = bySizeText(drawing);
        if (bySize.size() > 1) {
            return optitex(bySize, wanted);
        }
        // One Size text names the whole drawing, unless its layers are sizes.
        String stated = String.join("", bySize.keySet());
        SizeLayers<Map.Entry<String, Layer>> layers = new SizeLayers<>(
                List.copyOf(drawing.layers().entrySet()),
                layer -> List.of(layer.getKey()),
                layer -> layer.getValue().strokes());
        return (layers.areSizes() ? Optional.<Traced>empty() : byStyle(drawing, wanted, warnings))
                .orElseGet(() -> layers.trace(stated, wanted, PlainDxf::pieces, warnings));
    }

    private static Optional<Traced> byStyle(Contents drawing, @Nullable String wanted, List<String> warnings) {
        return SizeStyles.trace(
                drawing.all(Layer::strokes).stream()
                        .map(stroke -> new Penned<>(stroke, drawing))
                        .toList(),
                drawing.all(Layer::labels),
                wanted,
                (own, labels) -> pieces(own.stream().map(Penned::stroke).toList(), labels),
                warnings);
    }

    static boolean hasSizeTexts(Contents drawing) {
        return bySizeText(drawing).size() > 1;
    }

    private static Map<String, Layer> bySizeText(Contents drawing) {
        Map<String, Layer> bySize = new LinkedHashMap<>();
        for (Layer layer : drawing.layers().values()) {
            String size = Label.find(layer.labels(), "size");
            if (!size.isEmpty() && !layer.strokes().isEmpty()) {
                bySize.putIfAbsent(size, layer);
            }
        }
        return bySize;
    }

    private static Traced optitex(Map<String, Layer> bySize, @Nullable String wanted) {
        List<String> sizes = List.copyOf(bySize.keySet());
        List<Layer> layers = new ArrayList<>(bySize.values());
        Layer base = layers.stream()
                .filter(layer -> !Label.find(layer.labels(), "quantity").isEmpty())
                .findFirst()
                .orElse(layers.get(layers.size() / 2));
        String size = Traced.choose(sizes, Label.find(base.labels(), "size"), wanted);
        Layer layer = layers.get(sizes.indexOf(size));
        List<Tracing> pieces = pieces(layer.strokes(), layer.labels());
        if (!layer.equals(base)) {
            for (Tracing sample : pieces(base.strokes(), base.labels())) {
                pieces.stream()
                        .filter(piece -> piece.name.equals(sample.name))
                        .forEach(piece -> Grading.inherit(piece, sample));
            }
        }
        return new Traced(sizes, size, pieces);
    }

    private static List<Tracing> pieces(List<Map.Entry<String, Layer>> layers) {
        return pieces(
                layers.stream()
                        .flatMap(layer -> layer.getValue().strokes().stream())
                        .toList(),
                layers.stream()
                        .flatMap(layer -> layer.getValue().labels().stream())
                        .toList());
    }

    /** Text can lie far from a narrow piece. With one Piece Name a piece, their order settles those left over. */
    static List<Tracing> pieces(List<Stroke> strokes, List<Label> labels) {
        List<Tracing> pieces = new Sketch(strokes, labels).trace();
        List<String> names = new ArrayList<>(labels.stream()
                .filter(label -> label.key().equals("piecename"))
                .map(Label::value)
                .toList());
        if (names.size() == pieces.size()) {
            List<Tracing> unnamed =
                    pieces.stream().filter(piece -> !names.remove(piece.name)).toList();
            unnamed.forEach(piece -> piece.name = names.remove(0));
        }
        return pieces;
    }
}
