package org.toile.app.dress.settle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Drafts;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.dress.Dressing;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.fit.Fitting;
import org.toile.app.surface.BodyDistance;
import org.toile.avatars.Avatar;
import org.toile.patterns.Fabric;
import org.toile.patterns.Pattern;
import org.toile.sim.StepSettings;
import org.toile.sim.cpu.CpuBackend;

class SupportsTest {
    private static final Avatar WOMAN = Wearers.named("woman");

    private static DrapeRequest request(String draft) {
        return new DrapeRequest(List.of(Drafts.named(draft)), WOMAN, 0.03, 1, 0);
    }

    @Test
    void aWaistWiderThanTheHipsIsDrawnInToTheBody() {
        Fitting fitting = Toile.drape(request("wide-skirt"), DrapeListener.NONE);
        assertEquals(List.of(), fitting.problems());
        assertTrue(fitting.drape().supports().get(0).description().contains("belt"));
        DrapedMesh mesh = fitting.drape().mesh();
        double[] gaps = new BodyDistance(WOMAN.mesh()).of(mesh.surface().positions());
        double[] atWaist = IntStream.range(0, mesh.flatTriangles().length)
                .filter(corner -> mesh.flat()[2 * mesh.flatTriangles()[corner] + 1] > 0.499)
                .mapToDouble(corner -> gaps[mesh.surface().triangles()[corner]])
                .toArray();
        // Left as a hoop, 124 cm of cloth would stand 8 cm off this waist.
        assertEquals(0, Arrays.stream(atWaist).average().orElseThrow(), 0.015);
    }

    @Test
    void aGarmentThatFitsGetsNone() {
        assertEquals(
                List.of(),
                Toile.drape(request("skirt"), DrapeListener.NONE).drape().supports());
    }

    @Test
    void aWideNecklineIsTapedToTheShoulders() {
        Fabric slippery = new Fabric("slippery", 0.3, 0.0005, 1000, 1000, 100, 2e-6, 2e-6, 0.05);
        DrapeRequest request =
                new DrapeRequest(List.of(Drafts.named("off-shoulder").withFabric(slippery)), WOMAN, 0.03, 1, 0);
        Fitting fitting = Toile.drape(request, DrapeListener.NONE);
        assertEquals(List.of(), fitting.problems());
        assertTrue(fitting.drape().supports().get(0).description().contains("tape"));
        List<String> untaped =
                Toile.drape(request.withSupports(false), DrapeListener.NONE).problems();
        assertTrue(untaped.get(0).contains("slipped off"), untaped::toString);
    }

    @Test
    void withoutSupportsTheSkirtFallsAndTheDrapeSaysSo() {
        Fitting fitting = Toile.drape(request("wide-skirt").withSupports(false), DrapeListener.NONE);
        assertEquals(List.of(), fitting.drape().supports());
        assertTrue(fitting.problems().get(0).contains("fell off"), fitting.problems()::toString);
    }

    @ParameterizedTest
    @CsvSource({"wide-skirt, true", "skirt, false", "tank, false"})
    void theBodyAndTheBeltBearTheWholeWeight(String draft, boolean belted) {
        List<CpuBackend> backends = new ArrayList<>();
        DrapeRequest request = request(draft);
        Drape drape = new Dressing(
                        request,
                        (cloth, body) -> {
                            backends.add(0, new CpuBackend(cloth, body, 1));
                            return backends.get(0);
                        },
                        DrapeListener.NONE)
                .drape();
        Pattern pattern = request.garments().get(0);
        double weight = StepSettings.GRAVITY
                * pattern.area()
                * pattern.pieces().get(0).fabric().weight();
        double contact = Arrays.stream(Coordinates.of(backends.get(0).contactForces(), 1))
                .sum();
        double belt =
                drape.supports().stream().mapToDouble(Drape.Support::force).sum();
        assertEquals(belted, belt > 0.1 * weight);
        assertEquals(1, (contact + belt) / weight, 0.05);
    }
}
