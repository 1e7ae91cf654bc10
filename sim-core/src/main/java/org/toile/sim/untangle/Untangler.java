package org.toile.sim.untangle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Backend;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.untangle.IntersectionPath.Crossing;

/**
 * Works out, before each step, the pulls that undo the crossings in a cloth.
 *
 * <p>Where an intersection path cuts off a small region, that region is drawn back through the other sheet. A path that
 * cuts off nothing, such as one from the boundary of one sheet to that of the other, is pushed the way that shortens it.
 */
public final class Untangler {
    /**
     * What to give the back end for the next step.
     *
     * @param inCloth edges through cloth
     * @param inObstacle edges of either the cloth or the obstacle through the other
     */
    public record Remedy(List<Tie> ties, byte[] marks, int inCloth, int inObstacle) {
        public boolean clean() {
            return inCloth + inObstacle == 0;
        }
    }

    /** N/m at first. It grows wherever a crossing lasts. */
    private static final double STIFFNESS = 10;

    private static final double GROWTH = 1.4;
    private static final int MOST_AGE = 18;

    private final IndexedMesh cloth;
    private final @Nullable IndexedMesh obstacle;
    private final Regions regions;
    private final double stride;
    /** For how many steps running each vertex has been at a crossing. */
    private final int[] age;

    private List<Tie> ties = new ArrayList<>();
    private byte[] marks = new byte[0];

    /** Prepares for a cloth whose mean edge is {@code edge} metres long. */
    public Untangler(TriangleMesh mesh, @Nullable IndexedMesh obstacle, double edge) {
        cloth = new IndexedMesh(new TriangleMesh(mesh.positions().clone(), mesh.triangles()));
        this.obstacle = obstacle;
        regions = new Regions(cloth.topology());
        stride = 0.2 * edge;
        age = new int[mesh.vertexCount()];
    }

    public Remedy examine(double[] positions) {
        System.arraycopy(positions, 0, cloth.positions(), 0, positions.length);
        cloth.tree().refit(positions);
        ties = new ArrayList<>();
        marks = new byte[age.length];
        IndexedMesh body = obstacle;
        List<IntList> found = IntStream.range(0, body == null ? 1 : 3)
                .parallel()
                .mapToObj(search -> body == null || search == 0
                        ? Crossings.find(cloth, cloth)
                        : search == 1 ? Crossings.find(cloth, body) : Crossings.find(body, cloth))
                .toList();
        IntList within = found.get(0);
        IntersectionPath.trace(within, cloth.topology()).forEach(this::undo);
        int inObstacle = body == null ? 0 : liftOff(body, found.get(1), found.get(2));
        for (int vertex = 0; vertex < age.length; vertex++) {
            age[vertex] = marks[vertex] != 0 ? Math.min(MOST_AGE, age[vertex] + 1) : Math.max(0, age[vertex] - 1);
        }
        return new Remedy(ties, marks, within.size() / 2, inObstacle);
    }

    private void undo(IntersectionPath path) {
        int[] wrong = regions.wrongEnds(path);
        List<Piercing> piercings = new ArrayList<>();
        boolean cutsOff = false;
        Vector3d overall = new Vector3d();
        for (int i = 0; i < wrong.length; i++) {
            Crossing crossing = path.crossings().get(i);
            Piercing piercing = Piercing.of(cloth, crossing.edge(), cloth, crossing.face());
            piercings.add(piercing);
            overall.fma(crossing.sheet(), piercing.shortening());
            cutsOff |= wrong[i] >= 0;
            mark(Backend.IN_CLOTH, piercing.from(), piercing.to());
            mark(Backend.IN_CLOTH, piercing.corners());
        }
        Vertices.unit(overall);
        for (int i = 0; i < wrong.length; i++) {
            Piercing piercing = piercings.get(i);
            if (wrong[i] >= 0) {
                drawBack(wrong[i], piercing);
            } else if (!cutsOff) {
                Vector3d way = new Vector3d(overall)
                        .mul(path.crossings().get(i).sheet())
                        .fma(0.5, piercing.shortening());
                push(piercing.nearEnd(), piercing, Vertices.unit(way), stride);
            }
        }
    }

    private void drawBack(int vertex, Piercing piercing) {
        double[] x = cloth.positions();
        double height = Vertices.get(x, vertex)
                .sub(Vertices.get(x, piercing.corners()[0]))
                .dot(piercing.normal());
        Vector3d way = new Vector3d(piercing.normal()).mul(-Math.signum(height));
        push(vertex, piercing, way, Math.min(Math.abs(height) + stride / 2, 2 * stride));
    }

    /** Moves a vertex relative to the pierced point of the face. */
    private void push(int vertex, Piercing piercing, Vector3dc way, double distance) {
        int[] corners = piercing.corners();
        double[] shares = piercing.shares();
        tie(
                new int[] {vertex, corners[0], corners[1], corners[2]},
                new double[] {1, -shares[0], -shares[1], -shares[2]},
                way,
                distance);
    }

    private void tie(int[] vertices, double[] weights, Vector3dc way, double distance) {
        Vector3d target = new Vector3d(way).mul(distance);
        for (int k = 0; k < vertices.length; k++) {
            target.fma(weights[k], Vertices.get(cloth.positions(), vertices[k]));
        }
        ties.add(new Tie(vertices, weights, target, way, STIFFNESS * Math.pow(GROWTH, age[vertices[0]])));
    }

    /** An obstacle has an outside, so its crossings need no analysis: the cloth goes out along its normals. */
    private int liftOff(IndexedMesh body, IntList clothEdges, IntList bodyEdges) {
        for (int i = 0; i < clothEdges.size(); i += 2) {
            Piercing piercing = Piercing.of(cloth, clothEdges.get(i), body, clothEdges.get(i + 1));
            int[] ends = {piercing.from(), piercing.to()};
            mark(Backend.IN_OBSTACLE, ends);
            Vector3d way = Vertices.unit(new Vector3d(piercing.normal()).add(piercing.shortening()));
            tie(ends, new double[] {1 - piercing.along(), piercing.along()}, way, stride / 2);
        }

        for (int i = 0; i < bodyEdges.size(); i += 2) {
            Piercing piercing = Piercing.of(body, bodyEdges.get(i), cloth, bodyEdges.get(i + 1));
            mark(Backend.IN_OBSTACLE, piercing.corners());
            Vector3d way = new Vector3d();
            for (int triangle : IntersectionPath.trianglesOf(body.topology(), bodyEdges.get(i))) {
                way.add(Vertices.unit(Vertices.areaNormal(body.positions(), body.topology().triangles, triangle)));
            }
            tie(
                    piercing.corners(),
                    piercing.shares(),
                    Vertices.unit(Vertices.unit(way).sub(piercing.shortening())),
                    stride / 2);
        }
        return (clothEdges.size() + bodyEdges.size()) / 2;
    }

    private void mark(byte mark, int... vertices) {
        for (int vertex : vertices) {
            marks[vertex] |= mark;
        }
    }
}
