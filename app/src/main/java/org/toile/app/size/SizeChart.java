package org.toile.app.size;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.app.fit.FlatGirths;
import org.toile.app.report.Lines;
import org.toile.avatars.Landmarks;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Placement;

/**
 * A pattern's sizes, in rising order of the one girth that they are chosen by. It is read from the flat pieces and
 * knows no wearer, so a larger wearer is never given a smaller size.
 *
 * @param level "bust", "hips" or "waist"
 * @param notes on sizes that are not in it
 */
public record SizeChart(String level, List<SizeChart.Size> sizes, Comfort comfort, List<String> notes) {
    /** The girth is in metres, and NaN if a pattern of one size has none that can be read flat. */
    public record Size(Pattern pattern, double girth) {
        public String name() {
            return pattern.size().isEmpty() ? "one size" : pattern.size();
        }
    }

    /** {@code inSize} reads the same pattern in another of its sizes. */
    public static SizeChart of(Pattern base, Function<String, Pattern> inSize) {
        String level = Stream.of("bust", "hips")
                .filter(known -> girth(base, known).isPresent())
                .findFirst()
                .orElse("waist");
        Comfort comfort = Comfort.of(base);
        if (base.sizes().size() < 2) {
            return new SizeChart(
                    level, List.of(new Size(base, girth(base, level).orElse(Double.NaN))), comfort, List.of());
        }
        Map<String, String> faults = new ConcurrentHashMap<>();
        List<Size> sizes = base.sizes().parallelStream()
                .flatMap(name -> {
                    try {
                        return Stream.of(measured(name.equals(base.size()) ? base : inSize.apply(name), base, level));
                    } catch (PatternException e) {
                        faults.put(name, e.reason());
                        return Stream.empty();
                    }
                })
                .sorted(Comparator.comparingDouble(Size::girth))
                .toList();
        if (sizes.isEmpty()) {
            throw new PatternException(
                    "its sizes cannot be compared: it has no bust, hips or waist that can be measured on its pieces");
        }
        return new SizeChart(
                level,
                sizes,
                comfort,
                base.sizes().stream()
                        .filter(faults::containsKey)
                        .map(name -> "Size " + name + " was passed over: "
                                + faults.getOrDefault(name, "").replaceFirst("\\.$", "") + ".")
                        .toList());
    }

    /** The index of the smallest size that is comfortable, or of the largest. */
    public int choose(Landmarks body) {
        return IntStream.range(0, sizes.size())
                .filter(size -> suffices(size, body))
                .findFirst()
                .orElse(sizes.size() - 1);
    }

    public String reason(Landmarks body) {
        int chosen = choose(body);
        Size size = sizes.get(chosen);
        String need = String.format(
                Locale.ROOT,
                "For %s in %s, %.1f cm at the %s needs at least %.1f cm of cloth.",
                comfort.words(),
                Comfort.shell(size.pattern()).name(),
                100 * girth(body),
                level,
                100 * needed(body));
        if (sizes.size() == 1) {
            return "The pattern has one size. " + need;
        }
        String has = " Size " + size.name() + " has " + Lines.decimal(100 * size.girth(), 1) + " cm, and ";
        if (!suffices(chosen, body)) {
            return need + has + "is the largest: no size is large enough as it is.";
        }
        return need
                + has
                + (chosen == 0
                        ? "is the smallest."
                        : "size " + sizes.get(chosen - 1).name() + " only "
                                + Lines.decimal(100 * sizes.get(chosen - 1).girth(), 1) + " cm.");
    }

    private boolean suffices(int size, Landmarks body) {
        return sizes.get(size).girth() >= needed(body) - Advice.TOLERANCE;
    }

    private double needed(Landmarks body) {
        return girth(body) + comfort.least(level, girth(body)).orElseThrow();
    }

    private double girth(Landmarks body) {
        return level.equals("bust") ? body.bustGirth() : level.equals("hips") ? body.hipGirth() : body.waistGirth();
    }

    private static Size measured(Pattern pattern, Pattern base, String level) {
        if (!parts(pattern).equals(parts(base))) {
            throw new PatternException("it is made up into another garment than size " + base.size());
        }
        return new Size(
                pattern,
                girth(pattern, level).orElseThrow(() -> new PatternException("its " + level + " cannot be measured")));
    }

    /** The parts of the body that it covers. */
    private static Set<String> parts(Pattern pattern) {
        return pattern.pieces().stream()
                .filter(piece -> piece.features().role() == Features.Role.SHELL)
                .map(piece -> piece.placement() instanceof Placement.OnBody on
                        ? on.part().name()
                        : "")
                .collect(Collectors.toSet());
    }

    private static OptionalDouble girth(Pattern pattern, String level) {
        FlatGirths flat = new FlatGirths(pattern);
        return level.equals("bust") ? flat.underArms() : level.equals("hips") ? flat.hips() : flat.waist();
    }
}
