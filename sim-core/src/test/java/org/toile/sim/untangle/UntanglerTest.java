package org.toile.sim.untangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuBackend;

class UntanglerTest {
    /** A 30 cm square, given as a function of coordinates about its centre. */
    private static Cloth square(Shapes.Placing placing) {
        return Shapes.sheet(0.3, 0.3, 15, 15, Fixtures.WOVEN, (u, v) -> placing.place(u - 0.1513, v - 0.1471));
    }

    private static Named<Cloth> throughLevelSheet(String name, Shapes.Placing placing) {
        return Named.of(
                name, Shapes.join(List.of(square((u, v) -> new Vector3d(u, 0, v).rotateY(0.2)), square(placing))));
    }

    static Stream<Named<Cloth>> tangles() {
        return Stream.of(
                throughLevelSheet(
                        "closed path", (u, v) -> new Vector3d(u, 0.025 * Math.exp(-(u * u + v * v) / 0.006) - 0.01, v)),
                throughLevelSheet(
                        "many closed paths",
                        (u, v) -> new Vector3d(u, 0.012 * Math.cos(50 * u) * Math.cos(50 * v) - 0.005, v)),
                throughLevelSheet(
                        "a corner through the inside",
                        (u, v) -> new Vector3d(u, v, 0.003).rotateZ(0.8).add(0, -0.16, 0)),
                throughLevelSheet("boundary to inside on both", (u, v) -> new Vector3d(u + 0.2, v, 0.003)),
                throughLevelSheet("boundary to boundary", (u, v) -> new Vector3d(u, 0.03, v).rotateX(0.5)),
                Named.of("a strip through itself", Shapes.sheet(0.6, 0.1, 30, 5, Fixtures.WOVEN, (u, v) -> {
                    double t = (u - 0.3) / 0.3 * 1.35;
                    return new Vector3d(0.12 * (t * t * t - t), 0.12 * t * t, v + 0.011 * t);
                })),
                Named.of("a fold through itself, ending at a loop vertex", square((u, v) -> {
                    double t = u / 0.1;
                    return new Vector3d(0.03 * (t * t * t - t * v / 0.1), 0.06 * t * t, v);
                })));
    }

    @ParameterizedTest
    @MethodSource("tangles")
    void endsWithNothingCrossing(Cloth cloth) {
        assertTrue(Fixtures.crossings(cloth, cloth.mesh().positions(), List.of()) > 4);
        Untangler untangler = new Untangler(cloth.mesh(), null, 0.02);
        try (Backend backend = new CpuBackend(cloth, Obstacle.NONE, 1)) {
            for (int step = 0; step < 100; step++) {
                Untangler.Remedy remedy = untangler.examine(backend.positions());
                if (remedy.clean()) {
                    break;
                }
                backend.setTies(remedy.ties());
                backend.setTangled(remedy.marks());
                // So much drag that only the untangler moves the cloth.
                backend.step(StepSettings.of(0.05).withGravity(0).withDrag(100));
            }
            assertEquals(0, Fixtures.crossings(cloth, backend.positions(), List.of()));
        }
    }
}
