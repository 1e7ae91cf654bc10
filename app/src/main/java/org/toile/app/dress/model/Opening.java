package org.toile.app.dress.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toile.app.dress.arrange.SewnLayout;
import org.toile.app.dress.mesh.Surface;
import org.toile.avatars.Side;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Topology;

/**
 * A loop of unsewn edge: a neckline, a cuff, a hem. Its extent is that in the {@link SewnLayout}.
 *
 * @param length of the cloth along it, m
 */
public record Opening(int[] vertices, double length, double left, double right, double top, double bottom) {
    /** No limb goes through a shorter loop, m. */
    private static final double SHORTEST = 0.08;

    static List<Opening> all(Surface shell, SewnLayout layout) {
        Topology topology = shell.topology();
        int[] rim = IntStream.range(0, topology.edgeCount())
                .filter(topology::isBoundary)
                .toArray();
        DisjointSets loops = new DisjointSets(topology.vertexCount());
        Arrays.stream(rim).forEach(edge -> loops.join(topology.from(edge), topology.to(edge)));
        return Arrays.stream(rim)
                .boxed()
                .collect(Collectors.groupingBy(
                        edge -> loops.find(topology.from(edge)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(edges -> of(edges, shell, layout))
                .filter(opening -> opening.length > SHORTEST)
                .toList();
    }

    private static Opening of(List<Integer> edges, Surface shell, SewnLayout layout) {
        int[] vertices = edges.stream()
                .flatMapToInt(edge -> IntStream.of(
                        shell.topology().from(edge), shell.topology().to(edge)))
                .distinct()
                .toArray();
        DoubleSummaryStatistics x =
                Arrays.stream(vertices).mapToDouble(layout::x).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(vertices).mapToDouble(layout::y).summaryStatistics();
        double length =
                edges.stream().mapToDouble(edge -> shell.edgeLength()[edge]).sum();
        return new Opening(vertices, length, x.getMax(), x.getMin(), y.getMax(), y.getMin());
    }

    double x() {
        return (left + right) / 2;
    }

    double y() {
        return (top + bottom) / 2;
    }

    /** How far it reaches to one side of a middle; negative if it stops short. */
    double reach(Side side, double middle) {
        return side == Side.LEFT ? left - middle : middle - right;
    }

    boolean straddles(double middle) {
        return left > middle && right < middle;
    }
}
