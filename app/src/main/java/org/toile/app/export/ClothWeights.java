package org.toile.app.export;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Nearest;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;
import org.toile.avatars.rig.Skin;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/**
 * How far each vertex of the cloth follows each segment. It takes after the nearest skin, and is evened out along the
 * cloth the more the further it hangs from that skin, so that a skirt stretches between the legs and does not tear.
 */
final class ClothWeights {
    /** Weights are evened out over this length, m, and over so many times the distance from the skin besides. */
    private static final double CLOSE_SPREAD = 0.003;

    private static final double SPREAD_BY_DISTANCE = 1.5;

    /** An arm has no hold on cloth that is further off, such as a full skirt under the hand, m. */
    private static final double ARM_REACH = 0.06;

    /** A loose part this near to the garment, such as a pocket, is sewn onto it, m. */
    private static final double SEWN_ON = 0.01;

    /** Smoothing makes a pass for each edge along this length, m. */
    private static final double CARRIED = 3;

    private static final double OVER_RELAXATION = 1.8;

    private ClothWeights() {}

    /** By segment, then by vertex of the surface. */
    static double[][] of(DrapedMesh cloth, Rig rig) {
        TriangleMesh surface = cloth.surface(), body = rig.avatar().mesh();
        double[] x = surface.positions();
        Topology topology = new Topology(surface.triangles(), surface.vertexCount());
        double edge = IntStream.range(0, topology.edgeCount())
                .mapToDouble(e -> Scalars.distance(x, topology.from(e), x, topology.to(e)))
                .average()
                .orElseThrow();
        Nearest skin = Nearest.on(body, x);
        double[] pull = new double[surface.vertexCount()];
        Arrays.setAll(pull, vertex -> {
            double distance = skin.distances()[vertex];
            boolean onArm = rig.skin()
                    .owner(body.triangles()[3 * skin.triangles()[vertex]])
                    .isOnArm();
            return onArm && distance > ARM_REACH
                    ? 0
                    : Math.pow(edge / (CLOSE_SPREAD + SPREAD_BY_DISTANCE * distance), 2);
        });
        Incidence neighbours = topology.neighbours();
        double[][] shares = Arrays.stream(ofBody(rig))
                .parallel()
                .map(ofSkin -> IntStream.range(0, pull.length)
                        .mapToDouble(vertex -> skin.blend(vertex, body.triangles(), v -> ofSkin[v]))
                        .toArray())
                .map(nearest -> evened(nearest, pull, neighbours, (int) (CARRIED / edge)))
                .toArray(double[][]::new);
        followHosts(cloth, topology, shares);
        return shares;
    }

    /** By segment, then by vertex of the body. */
    static double[][] ofBody(Rig rig) {
        Skin skin = rig.skin();
        double[][] shares = new double[Segment.ALL.size()][rig.avatar().mesh().vertexCount()];
        for (int i = 0; i < skin.weights().length; i++) {
            shares[skin.segments()[i]][i / Skin.INFLUENCES] += skin.weights()[i];
        }
        return shares;
    }

    /** Each value becomes the mean of its neighbours' and of its goal, which counts {@code pull} times. */
    private static double[] evened(double[] goals, double[] pull, Incidence neighbours, int passes) {
        double[] values = goals.clone();
        for (int pass = 0; pass < passes; pass++) {
            for (int vertex = 0; vertex < values.length; vertex++) {
                int first = neighbours.start()[vertex], end = neighbours.start()[vertex + 1];
                double gap = pull[vertex] * (goals[vertex] - values[vertex]);
                for (int i = first; i < end; i++) {
                    gap += values[neighbours.places()[i]] - values[vertex];
                }
                values[vertex] += OVER_RELAXATION * gap / Math.max(1, pull[vertex] + end - first);
            }
        }
        return values;
    }

    /** What is sewn onto a garment's largest part without sharing its vertices has to move exactly as that does. */
    private static void followHosts(DrapedMesh cloth, Topology topology, double[][] shares) {
        int[] corners = cloth.surface().triangles();
        double[] x = cloth.surface().positions();
        DisjointSets joined = new DisjointSets(topology.vertexCount());
        IntStream.range(0, topology.edgeCount()).forEach(e -> joined.join(topology.from(e), topology.to(e)));
        Map<Integer, Map<Integer, List<Integer>>> partsOfGarment = IntStream.range(0, corners.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        corner -> cloth.pieces()
                                .get(cloth.pieceOfTriangle()[corner / 3])
                                .garment(),
                        Collectors.groupingBy(
                                corner -> joined.find(corners[corner]),
                                Collectors.mapping(corner -> corners[corner], Collectors.toList()))));
        for (Map<Integer, List<Integer>> parts : partsOfGarment.values()) {
            List<int[]> bySize = parts.values().stream()
                    .map(part -> part.stream().mapToInt(Integer::intValue).toArray())
                    .sorted(Comparator.comparingInt(part -> -part.length))
                    .toList();
            TriangleMesh host = new TriangleMesh(x, bySize.get(0));
            bySize.stream()
                    .skip(1)
                    .forEach(part -> follow(host, Arrays.stream(part).distinct().toArray(), shares));
        }
    }

    private static void follow(TriangleMesh host, int[] vertices, double[][] shares) {
        double[] points = new double[3 * vertices.length];
        Arrays.setAll(points, i -> host.positions()[3 * vertices[i / 3] + i % 3]);
        Nearest under = Nearest.on(host, points);
        if (Arrays.stream(under.distances()).anyMatch(distance -> distance < SEWN_ON)) {
            for (double[] share : shares) {
                for (int i = 0; i < vertices.length; i++) {
                    share[vertices[i]] = under.blend(i, host.triangles(), v -> share[v]);
                }
            }
        }
    }
}
