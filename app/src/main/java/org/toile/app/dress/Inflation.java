package org.toile.app.dress;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.dress.Wear.Band;
import org.toile.app.dress.Wear.Tube;
import org.toile.sim.geometry.Vertices;

/**
 * The loads on a garment while it is sewn. Air pressure keeps every tube open and right side out. Only skirts and hoods
 * have weight: a skirt so that it hangs as a cone, clear of the legs and the hands, and a hood so that it falls behind
 * the head, which it may be too small to cover.
 */
final class Inflation {
    /** Pa. */
    private static final double PRESSURE = 2;

    private static final double SKIRT_PRESSURE = 0.9;
    /** Pa. Twice the pressure makes a cone 30 degrees from the vertical. */
    private static final double WEIGHT = 2 * SKIRT_PRESSURE;

    private static final double WAIST_ZONE = 0.08;

    private enum Role {
        FITTED,
        /** Takes the skirt's weight off the cloth above. */
        WAIST,
        SKIRT,
        HOOD
    }

    private final List<Wear> wears;
    private final RestShapes shapes;
    private final int[] triangles;
    private final Role[] roles;

    Inflation(List<Wear> wears, RestShapes shapes, Wearer wearer, double[] x) {
        this.wears = wears;
        this.shapes = shapes;
        triangles = shapes.topology.triangles;
        roles = new Role[x.length / 3];
        for (Wear wear : wears) {
            Band band = wear.band();
            int[] top = band == null
                    ? wear.arms().stream().mapToInt(Tube::root).toArray()
                    : band.opening().vertices();
            double[] depth = Geodesics.from(top, shapes);
            double waist = (band == null ? wearer.marks().neckBase() + 0.06 : band.level())
                    - wearer.marks().waist();
            for (int v : wear.vertices()) {
                boolean onArm = wear.arms().stream().anyMatch(arm -> arm.distance()[v] < arm.free() + 0.06);
                if (x[3 * v + 1] > wearer.marks().neckBase() + 0.12
                        && band == null
                        && depth[v] < waist + 0.2
                        && !onArm) {
                    roles[v] = Role.HOOD;
                } else if (onArm || !wear.legs().isEmpty() || depth[v] < waist - WAIST_ZONE) {
                    roles[v] = Role.FITTED;
                } else {
                    roles[v] = depth[v] > Math.max(0, waist) ? Role.SKIRT : Role.WAIST;
                }
            }
        }
    }

    int[] hood() {
        return IntStream.range(0, roles.length)
                .filter(v -> roles[v] == Role.HOOD)
                .toArray();
    }

    /** The loads, with the pressure scaled by {@code blowing}. */
    double[] loads(double[] x, double blowing) {
        double[] loads = new double[x.length];
        for (int triangle = 0; triangle < triangles.length / 3; triangle++) {
            // Pressure would swing a lapel open like a door.
            Vector3d share = Vertices.areaNormal(x, triangles, triangle).mul(shapes.isLapel(triangle) ? 0 : 1.0 / 6);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int vertex = triangles[corner];
                boolean heavy = roles[vertex] == Role.SKIRT || roles[vertex] == Role.HOOD;
                Vertices.add(loads, vertex, heavy ? Math.sqrt(blowing) * SKIRT_PRESSURE : blowing * PRESSURE, share);
                if (heavy) {
                    Vertices.add(
                            loads,
                            vertex,
                            -WEIGHT * share.length(),
                            new Vector3d(0, 1, roles[vertex] == Role.HOOD ? 1.5 : 0));
                }
            }
        }
        for (Wear wear : wears) {
            int[] waist = Arrays.stream(wear.vertices())
                    .filter(v -> roles[v] == Role.WAIST)
                    .toArray();
            double lift = Arrays.stream(wear.vertices())
                    .filter(v -> roles[v] == Role.SKIRT)
                    .mapToDouble(v -> loads[3 * v + 1])
                    .sum();
            for (int vertex : waist) {
                loads[3 * vertex + 1] -= 0.8 * lift / waist.length;
            }
        }
        return loads;
    }

    /** Just enough pressure, on unsewn pieces, to have them bulge the right way as their seams close. */
    static double[] bulge(double[] x, int[] triangles, RestShapes shapes) {
        double[] loads = new double[x.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            Vertices.add(
                    loads,
                    triangles[corner],
                    shapes.isLapel(corner / 3) ? 0 : 0.1,
                    Vertices.areaNormal(x, triangles, corner / 3));
        }
        return loads;
    }
}
