package org.toile.app.size;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapeListener;
import org.toile.app.editor.edit.Alteration;
import org.toile.app.editor.edit.LettingOut;
import org.toile.app.editor.edit.Sizes;
import org.toile.app.editor.edit.Symmetry;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.fit.Suitability;
import org.toile.app.project.Source;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.samples.Samples;

class SizingTest {
    private static final Avatar WOMAN = Wearers.named("woman");

    private static SizeChart chart(String file, String fabric) {
        Function<String, Pattern> inSize =
                size -> Toile.garments(Wearers.inCorpus(file), ReadOptions.DEFAULT.withSize(size))
                        .get(0)
                        .withMainFabric(Toile.fabric(fabric));
        return SizeChart.of(inSize.apply(null), inSize);
    }

    private static Landmarks girths(double bust, double hips) {
        Landmarks marks = WOMAN.landmarks();
        return new Landmarks(
                marks.floor(),
                marks.crotch(),
                marks.hips(),
                marks.waist(),
                marks.bust(),
                marks.armpit(),
                marks.neckBase(),
                marks.crown(),
                bust,
                0.8 * bust,
                hips);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dxf/gerber_tank_inch.dxf", "dxf/gerber_leggings_aama.dxf"})
    void theSizeNeverFallsAsTheWearerGrowsAndIsSmallerInAKnit(String file) {
        SizeChart woven = chart(file, "cotton-poplin");
        SizeChart knit = new SizeChart(
                woven.level(),
                woven.sizes(),
                Comfort.of(woven.sizes().get(0).pattern().withFabric(Toile.fabric("cotton-jersey"))),
                List.of());
        List<Integer> chosen = IntStream.range(500, 1400)
                .mapToObj(mm -> Integer.valueOf(woven.sizes()
                        .get(woven.choose(girths(mm / 1000.0, mm / 950.0)))
                        .name()))
                .toList();
        assertEquals(chosen.stream().sorted().toList(), chosen);
        assertEquals(woven.sizes().size(), chosen.stream().distinct().count());
        assertTrue(knit.choose(girths(0.9, 0.95)) < woven.choose(girths(0.9, 0.95)));
        assertTrue(woven.reason(girths(1.5, 1.5)).contains("no size is large enough"));
    }

    /** Each is drafted for a wearer who is smaller there. */
    @ParameterizedTest
    @CsvSource({
        "dress, bust, 0.85, 0.72, 0.98",
        "dress, waist, 0.9, 0.66, 0.98",
        "trousers, hips, 0.9, 0.72, 0.88",
        "t-shirt, upper arm, 0.9, 0.72, 0.98",
        "jacket, bust, 0.78, 0.64, 0.84"
    })
    void anAdvisedAlterationRemovesItsShortfall(String sample, String level, double bust, double waist, double hips) {
        Pattern small = Samples.named(sample, WOMAN.landmarks().height(), bust, waist, hips)
                .withFabric(Toile.fabric("cotton-poplin"));
        Fitting tight = Toile.drape(List.of(small), WOMAN, 0.03);
        if (level.equals("upper arm")) {
            Ease arm = ease(tight, level);
            small = LettingOut.by(List.of(new Advice(arm, 0.01 - arm.room())), small, tight);
            tight = Toile.drape(List.of(small), WOMAN, 0.03);
        }
        Advice advice = Advice.of(tight, 0).stream()
                .filter(each -> each.ease().level().equals(level))
                .findFirst()
                .orElseThrow();
        Pattern altered = LettingOut.by(Advice.of(tight, 0), small, tight);
        Fitting eased = Toile.drape(List.of(altered), WOMAN, 0.03);
        assertEquals(List.of(), eased.problems());
        assertEquals(advice.ease().cloth() + advice.amount(), ease(eased, level).cloth(), 0.008);
        assertEquals(
                List.of(), Advice.of(eased, 0).stream().map(Advice::sentence).toList());
        assertTrue(new Symmetry(org.toile.app.project.Garment.of(altered, 0, Source.NONE))
                .of(0)
                .isPresent());
    }

    @Test
    void aFabricThatWasGuessedFromTheWearerDoesNotLowerTheSize() throws IOException {
        Path file = Path.of(Wearers.inCorpus("dxf/gerber_tank_inch.dxf"));
        Map<String, Pattern> read = new ConcurrentHashMap<>();
        Function<String, Pattern> inSize = size -> read.computeIfAbsent(
                size,
                name -> Toile.garments(file.toString(), ReadOptions.DEFAULT.withSize(name))
                        .get(0));
        Pattern drawn = PatternFiles.read(file);
        Set<String> fabrics = new HashSet<>();
        Set<Integer> sizes = new HashSet<>();
        for (double bust : new double[] {0.882, 0.883}) {
            Pattern worn = new Suitability(bust, 0.98, true).withFabric(drawn);
            fabrics.add(Comfort.shell(worn).name());
            sizes.add(Sizes.chart(org.toile.app.project.Garment.of(worn, 0, Source.of(file)), inSize)
                    .choose(girths(bust, 0.98)));
        }
        assertEquals(Set.of("cotton-poplin", "cotton-jersey"), fabrics);
        assertEquals(1, sizes.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"trousers", "wrap-dress"})
    void whatIsStillShortOnceTheLinesHaveMovedIsAddedToo(String sample, @TempDir Path folder) throws IOException {
        Avatar large = Toile.avatar(Files.writeString(folder.resolve("large.yaml"), "bust: 104\nwaist: 84\nhips: 112\n")
                .toString());
        Pattern small = Toile.pattern(sample);
        Fitting tight = Toile.drape(List.of(small), large, 0.025);
        List<Fitting> tried = new ArrayList<>();
        Alteration alteration = Alteration.tried(Advice.of(tight, 0), tight, request -> {
            tried.add(Toile.drape(request, new DrapeListener() {}));
            return tried.get(tried.size() - 1);
        });
        Fitting last = tried.get(tried.size() - 1);
        assertEquals(last.request().garments(), List.of(alteration.appliedTo(small)));
        assertEquals(
                List.of(), Advice.of(last, 0).stream().map(Advice::sentence).toList());
        assertThrows(PatternException.class, () -> Alteration.tried(Advice.of(tight, 0), tight, request -> tight));
    }

    private static Ease ease(Fitting fitting, String level) {
        return fitting.ease().stream()
                .filter(ease -> ease.level().equals(level))
                .findFirst()
                .orElseThrow();
    }
}
