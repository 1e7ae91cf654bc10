package org.toile.patterns.pdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Nesting;
import org.toile.patterns.drawing.Penned;
import org.toile.patterns.drawing.SizeLayers;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.pdf.content.Layer;
import org.toile.patterns.pdf.content.Text;

/** The layers of a sheet. One that is switched off is left out, unless it is a size's: those are there to be switched. */
final class PdfLayers {
    /** Finds the pieces among the lines and texts of one size. */
    interface Tracer extends BiFunction<List<Penned<List<Layer>>>, List<Label>, List<Tracing>> {}

    private final List<Penned<List<Layer>>> lines;
    private final List<Text> texts;
    private final List<String> warnings;

    /** The lines in each nesting of layers that occurs. */
    private final Map<List<Layer>, List<Stroke>> contents = new LinkedHashMap<>();

    PdfLayers(List<Penned<List<Layer>>> lines, List<Text> texts, List<String> warnings) {
        this.lines = lines;
        this.texts = texts;
        this.warnings = warnings;
        lines.forEach(line -> contents.computeIfAbsent(line.owner(), layers -> new ArrayList<>())
                .add(line.stroke()));
        texts.forEach(text -> contents.computeIfAbsent(text.layers(), layers -> new ArrayList<>()));
    }

    /** Empty unless the layers are named for sizes. */
    Optional<Traced> byName(@Nullable String wanted, Tracer tracer) {
        SizeLayers<List<Layer>> named = new SizeLayers<>(
                List.copyOf(contents.keySet()),
                layers -> layers.stream().map(Layer::name).toList(),
                layers -> contents.getOrDefault(layers, List.of()));
        List<String> sizes = named.trace("", null, parts -> List.of(), warnings).sizes();
        Map<String, Set<List<Layer>>> bySize = new LinkedHashMap<>();
        for (String size : sizes) {
            named.trace(
                    "",
                    size,
                    parts -> {
                        bySize.put(size, Set.copyOf(parts));
                        return List.of();
                    },
                    new ArrayList<>());
        }
        return trace(bySize, wanted, tracer);
    }

    /** Empty unless the layers, whatever their names, hold a nest. */
    Optional<Traced> byLook(@Nullable String wanted, Tracer tracer) {
        Map<String, List<Stroke>> byName = new LinkedHashMap<>();
        contents.forEach((layers, strokes) -> byName.computeIfAbsent(innermost(layers), name -> new ArrayList<>())
                .addAll(strokes));
        byName.remove("");
        List<String> sizes = Nesting.sizes(byName);
        Map<String, Set<List<Layer>>> bySize = new LinkedHashMap<>();
        for (String size : sizes) {
            bySize.put(
                    size,
                    contents.keySet().stream()
                            .filter(layers -> innermost(layers).equals(size) || !sizes.contains(innermost(layers)))
                            .collect(Collectors.toSet()));
        }
        if (!sizes.isEmpty()) {
            warnings.add("The layers " + String.join(", ", sizes)
                    + " were taken for sizes, since their lines run beside one another.");
        }
        return trace(bySize, wanted, tracer);
    }

    List<Penned<List<Layer>>> shownLines() {
        noteHidden(layers -> true);
        return lines(PdfLayers::isShown);
    }

    List<Label> shownLabels() {
        return labels(PdfLayers::isShown);
    }

    private Optional<Traced> trace(Map<String, Set<List<Layer>>> bySize, @Nullable String wanted, Tracer tracer) {
        if (bySize.isEmpty()) {
            return Optional.empty();
        }
        List<String> sizes = List.copyOf(bySize.keySet());
        Predicate<List<Layer>> common = layers -> bySize.values().stream().allMatch(parts -> parts.contains(layers));
        List<String> showing = sizes.stream()
                .filter(size -> own(bySize, size, common).anyMatch(PdfLayers::isShown))
                .toList();
        String size = Traced.choose(sizes, showing.size() == 1 ? showing.get(0) : sizes.get(sizes.size() / 2), wanted);
        Set<List<Layer>> parts = bySize.getOrDefault(size, Set.of());
        Predicate<List<Layer>> chosen = layers -> parts.contains(layers) && (isShown(layers) || !common.test(layers));
        noteHidden(common);
        return Optional.of(new Traced(sizes, size, tracer.apply(lines(chosen), labels(chosen))));
    }

    private void noteHidden(Predicate<List<Layer>> among) {
        String names = lines.stream()
                .map(Penned::owner)
                .distinct()
                .filter(among)
                .flatMap(List::stream)
                .filter(layer -> !layer.shown())
                .map(layer -> "\"" + layer.name() + "\"")
                .distinct()
                .collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            warnings.add("Layers that the PDF has switched off were left out: " + names + ".");
        }
    }

    private static Stream<List<Layer>> own(
            Map<String, Set<List<Layer>>> bySize, String size, Predicate<List<Layer>> common) {
        return bySize.getOrDefault(size, Set.of()).stream().filter(common.negate());
    }

    private List<Penned<List<Layer>>> lines(Predicate<List<Layer>> chosen) {
        return lines.stream().filter(line -> chosen.test(line.owner())).toList();
    }

    private List<Label> labels(Predicate<List<Layer>> chosen) {
        return texts.stream()
                .filter(text -> chosen.test(text.layers()))
                .map(Text::label)
                .toList();
    }

    private static boolean isShown(List<Layer> layers) {
        return layers.stream().allMatch(Layer::shown);
    }

    private static String innermost(List<Layer> layers) {
        return layers.isEmpty() ? "" : layers.get(layers.size() - 1).name();
    }
}
