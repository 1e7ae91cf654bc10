package org.toile.app.dress;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.dress.mesh.Outfit;
import org.toile.avatars.Avatar;
import org.toile.kernels.BackendChoice;
import org.toile.sim.Backend;
import org.toile.sim.StepSettings;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/**
 * Shows that settling does not end early: the hem of a skirt beside that of a run in which the finest mesh takes 250 short steps
 * with four Newton iterations and no yarn friction. Arguments: the pattern, the avatar, the edge in mm, and fabrics.
 */
public final class HemBenchmark {
    private static final int SLOW_STEPS = 250;
    private static final double ALLOWED = 0.02;

    private HemBenchmark() {}

    public static void main(String[] args) {
        Avatar avatar = Toile.avatar(args[1]);
        boolean within = true;
        for (String fabric : List.of(args).subList(3, args.length)) {
            DrapeRequest request = new DrapeRequest(
                    List.of(Toile.pattern(args[0]).withFabric(Toile.fabric(fabric))),
                    avatar,
                    Double.parseDouble(args[2]) / 1000,
                    Runtime.getRuntime().availableProcessors(),
                    0,
                    BackendChoice.CPU);
            double usual = girth(
                    Toile.drape(request, DrapeListener.NONE).drape().mesh().surface());
            double slow = girth(slowly(request));
            within &= Math.abs(usual / slow - 1) <= ALLOWED;
            System.out.printf(
                    Locale.ROOT,
                    "%-16s %.1f cm, slowly %.1f cm: %+.1f%%%n",
                    fabric,
                    100 * usual,
                    100 * slow,
                    100 * (usual / slow - 1));
        }
        System.exit(within ? 0 : 1);
    }

    private static TriangleMesh slowly(DrapeRequest request) {
        List<Outfit> levels = Outfit.levels(request.garments(), request.edge());
        int finest = levels.get(levels.size() - 1).weldedCount;
        Backend.Factory cpu = CpuBackend.factory(request.threads());
        List<TriangleMesh> reached = new ArrayList<>();
        boolean[] onFinest = {false};
        Backend.Factory slow = (cloth, obstacle) -> {
            Backend backend = cpu.start(cloth, obstacle);
            onFinest[0] = cloth.mesh().vertexCount() == finest;
            int[] steps = {0};
            InvocationHandler patient = (proxy, method, arguments) -> {
                if (!onFinest[0] || !method.getName().equals("step")) {
                    return method.invoke(backend, arguments);
                }
                if (steps[0]++ < SLOW_STEPS) {
                    return backend.step(StepSettings.of(0.1).withIterations(4));
                }
                reached.add(new TriangleMesh(backend.positions(), cloth.mesh().triangles()));
                throw new CancellationException();
            };
            return (Backend)
                    Proxy.newProxyInstance(Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, patient);
        };
        DrapeListener endless = new DrapeListener() {
            @Override
            public boolean keepSettling() {
                return onFinest[0];
            }
        };
        try {
            new Dressing(request, slow, endless).drape();
            throw new IllegalStateException("the slow run ended before its last step");
        } catch (CancellationException afterLastStep) {
            // The listener ends it, and has kept the cloth.
        }
        return reached.get(0);
    }

    /** Of a level tape round the free edges in the lower half: by Cauchy's formula, from the widths of their hull. */
    private static double girth(TriangleMesh cloth) {
        Topology topology = new Topology(cloth.triangles(), cloth.vertexCount());
        double middle =
                Arrays.stream(Coordinates.of(cloth.positions(), 1)).average().orElseThrow();
        List<Vector3d> hem = IntStream.range(0, topology.edgeCount())
                .filter(edge -> topology.sidesOfEdge[2 * edge + 1] < 0)
                .mapToObj(edge -> Vertices.get(cloth.positions(), topology.from(edge)))
                .filter(point -> point.y < middle)
                .toList();
        return IntStream.range(0, 360)
                        .mapToDouble(Math::toRadians)
                        .map(angle -> hem.stream()
                                .mapToDouble(point -> point.x * Math.cos(angle) + point.z * Math.sin(angle))
                                .max()
                                .orElseThrow())
                        .sum()
                * Math.toRadians(1);
    }
}
