package org.toile.app.dress.make;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.dress.make.ShellSurface.Foot;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.surface.FlatPieces;
import org.toile.patterns.Point;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * Spreads cloth over the shell from where it has been laid, a vertex at a time and the nearest first, as a hand
 * smooths a collar down.
 *
 * @param turned for each triangle, 0 if it faces as the shell does; otherwise 1 if it is turned back over the shell and
 *     -1 if under it
 */
record Spreading(RestShapes shapes, ShellSurface shell, int garment, Layup layup, IntUnaryOperator turned) {
    /** Turned cloth rises from its fold at this slope, up to this height, m. */
    private static final double WEDGE = 0.35;

    private static final double HIGHEST = 0.012;

    /** Under the shell there is less room. */
    private static final double LOWEST = 0.004;

    /** Cloth that is this far past an edge of the shell goes straight on, m. */
    private static final double OFF_SHELL = 0.004;

    private record Next(int vertex, double distance) {}

    /** Lays whichever of these vertices can be reached. */
    void spread(IntPredicate wanted) {
        Topology topology = shapes.topology;
        double[] reach = new double[topology.vertexCount()];
        PriorityQueue<Next> queue = new PriorityQueue<>(Comparator.comparingDouble(Next::distance));
        IntStream.range(0, reach.length).filter(layup::has).forEach(vertex -> offer(vertex, reach, wanted, queue));
        while (!queue.isEmpty()) {
            Next next = queue.remove();
            if (!layup.has(next.vertex) && lay(next.vertex, reach)) {
                offer(next.vertex, reach, wanted, queue);
            }
        }
    }

    private IntStream corners(int vertex) {
        Incidence corners = shapes.topology.cornersOfVertex;
        return Arrays.stream(corners.places(), corners.start()[vertex], corners.start()[vertex + 1]);
    }

    private void offer(int vertex, double[] reach, IntPredicate wanted, PriorityQueue<Next> queue) {
        corners(vertex).forEach(corner -> {
            for (int other : new int[] {Topology.next(corner), Topology.previous(corner)}) {
                int neighbour = shapes.topology.triangles[other];
                if (!layup.has(neighbour) && wanted.test(neighbour)) {
                    double length = shapes.outfit.places.at(corner).distance(shapes.outfit.places.at(other));
                    queue.add(new Next(neighbour, reach[vertex] + length));
                }
            }
        });
    }

    /** At the mean of where its triangles with two laid corners put it. */
    private boolean lay(int vertex, double[] reach) {
        FlatPieces flat = shapes.outfit.places;
        Vector3d point = new Vector3d(), normal = new Vector3d();
        double total = 0, lift = 0, distance = 0;
        for (int corner : corners(vertex).toArray()) {
            int a = shapes.topology.triangles[Topology.next(corner)];
            int b = shapes.topology.triangles[Topology.previous(corner)];
            if (layup.has(a) && layup.has(b)) {
                Point from = flat.at(Topology.next(corner)), to = flat.at(Topology.previous(corner));
                Point way = to.minus(from).unit(), own = flat.at(corner).minus(from.towards(to, 0.5));
                Vector3d up = Vertices.unit(layup.normal(a).add(layup.normal(b)));
                Vector3d along = Vertices.unit(layup.foot(b).sub(layup.foot(a)));
                int side = turned.applyAsInt(corner / 3);
                double across = way.cross(own), weight = from.distance(to) / own.length();
                double before = (reach[a] + reach[b]) / 2;
                point.fma(weight / 2, layup.foot(a).add(layup.foot(b)))
                        .fma(weight * way.dot(own), along)
                        .fma(weight * (side == 0 ? across : -across), Vertices.unit(up.cross(along, new Vector3d())));
                normal.fma(weight, up);
                lift += weight
                        * ((layup.lifts[a] + layup.lifts[b]) / 2 + rise(side, before + across) - rise(side, before));
                distance += weight * (before + across);
                total += weight;
            }
        }
        if (total > 0) {
            reach[vertex] = distance / total;
            layup.add(vertex, onShell(point.div(total), Vertices.unit(normal)), lift / total);
        }
        return total > 0;
    }

    /** How far turned cloth is above its fold, at a distance from it, m. */
    static double rise(int side, double distance) {
        return side * Math.min(WEDGE * distance, side > 0 ? HIGHEST : LOWEST);
    }

    private Foot onShell(Vector3d point, Vector3d normal) {
        Foot foot = shell.nearest(garment, point, normal);
        Vector3d miss = point.sub(foot.point(), new Vector3d());
        double height = miss.dot(foot.normal());
        boolean beside = miss.fma(-height, foot.normal()).length() > OFF_SHELL + Math.abs(height) / 2;
        return beside ? new Foot(point, normal) : foot;
    }
}
