package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.kernels.cuda.CudaStages;
import org.toile.kernels.driver.WithDevice;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuStages;
import org.toile.sim.view.ViewLine;

/** View-based culling on both back ends, through a run of motions that renew a few tubes or all of them. */
class ViewStagesTest extends WithDevice {
    private static final Obstacle SKELETON = new Obstacle(
            null,
            null,
            -1,
            List.of(
                    new ViewLine(new Vector3d(0, 0.3, 0), new Vector3d(0.01, 0.15, 0)),
                    new ViewLine(new Vector3d(0.01, 0.15, 0), new Vector3d(0.02, 0, 0.01)),
                    ViewLine.point(new Vector3d(0.2, 0.1, 0))));

    /** The placing takes numbers from 0 to 1. */
    private static Cloth sheet(int columns, int rows, Shapes.Placing placing) {
        Random random = new Random(1);
        return Shapes.sheet(
                0.6,
                0.3,
                columns,
                rows,
                Piles.TWILL,
                (u, v) -> new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble())
                        .mul(2e-4)
                        .add(placing.place(u / 0.6, v / 0.3)));
    }

    private static Cloth cloth(String shape) {
        return switch (shape) {
            case "flutes" ->
                sheet(
                        60,
                        10,
                        (u, v) -> new Vector3d(0.1 + 0.03 * (1 - v) * Math.sin(30 * u), 0.3 * v, 0).rotateY(6 * u));
            // The ghosts of the rolled end cut the turns round it, and part some uncut cloth from the rest.
            case "scroll" -> sheet(70, 12, (u, v) -> new Vector3d(0.1 - 0.03 * u, 0.3 * v, 0).rotateY(14 * u));
            default ->
                Shapes.join(List.of(
                        sheet(24, 10, (u, v) -> new Vector3d(0.1, 0.3 * v, 0).rotateY(6 * u)),
                        sheet(20, 10, (u, v) -> new Vector3d(0.106, 0.2 * v, 0).rotateY(1 + 5 * u))));
        };
    }

    @ParameterizedTest
    @CsvSource({"flutes, 0", "flutes, 1", "scroll, 0", "scroll, 2", "layers, 3"})
    void marksAndCandidatesAgree(String shape, int seed) {
        StandIn.control("shuffle=" + seed);
        Cloth cloth = cloth(shape);
        Stages cpu = new CpuStages(cloth, SKELETON);
        Stages gpu = new CudaStages(device, cloth, SKELETON);
        Random random = new Random(seed);
        double[] motion = new double[cloth.mesh().positions().length];
        byte[] tangled = new byte[cloth.mesh().vertexCount()];
        Set<Long> different = new HashSet<>();
        int impacts = 0;
        try (Backend one = cpu.backend();
                Backend other = gpu.backend()) {
            List.of(cpu, gpu).forEach(stages -> stages.begin(StepSettings.of(0.01)));
            for (int round = 0; round < 12; round++) {
                int moved = round % 5 == 4 ? motion.length : 90;
                int first = random.nextInt(motion.length - moved + 1);
                double size = round % 5 == 4 ? 0.001 : 0.012;
                for (int i = first; i < first + moved; i++) {
                    motion[i] = size * (random.nextDouble() + (i % 3 == 0 ? 2 : -1));
                }
                tangled[random.nextInt(tangled.length)] = Backend.IN_CLOTH;
                List.of(one, other).forEach(backend -> backend.setTangled(tangled));
                List.of(cpu, gpu).forEach(stages -> stages.aim(motion));
                assertEquals(cpu.candidates(), gpu.candidates(), "round " + round);
                assertArrayEquals(cpu.marks(), gpu.marks(), "round " + round);
                int found = cpu.newImpacts();
                assertEquals(found, gpu.newImpacts(), "round " + round);
                impacts += found;
                Arrays.stream(gpu.marks()).forEach(different::add);
            }
        }
        assertTrue(impacts > 0);
        assertTrue(different.size() > 30 && different.contains(0L), different.size() + " different marks");
        assertTrue(different.stream().anyMatch(mark -> mark >>> 26 != 0), "no bone sees anything");
    }
}
