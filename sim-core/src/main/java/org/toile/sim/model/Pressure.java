package org.toile.sim.model;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** Turns the normal force on each vertex into a pressure. */
public final class Pressure {
    private Pressure() {}

    /**
     * The force on the corners of the triangles round each vertex, over those corners' area as the cloth lies, Pa. One
     * vertex alone would not do: under taut cloth, a bump of a hair's breadth shifts load between neighbours.
     */
    public static double[] of(double[] normalForces, double[] positions, int[] triangles) {
        double[] area = new double[normalForces.length];
        for (int first = 0; first < triangles.length; first += 3) {
            share(positions, triangles, first, area);
        }
        double[] forceAround = around(normalForces, triangles), areaAround = around(area, triangles);
        double[] pressure = new double[area.length];
        Arrays.setAll(pressure, vertex -> areaAround[vertex] > 0 ? forceAround[vertex] / areaAround[vertex] : 0);
        return pressure;
    }

    /**
     * Gives each corner its Voronoi cell; in an obtuse triangle, half to the blunt corner and a quarter to the others.
     * Thirds, as for the mass, would make an even pressure look higher wherever fewer triangles meet.
     */
    private static void share(double[] positions, int[] triangles, int first, double[] area) {
        Vector3d[] sides = new Vector3d[3];
        for (int k = 0; k < 3; k++) {
            sides[k] = Vertices.get(positions, triangles[Topology.next(first + k)])
                    .sub(Vertices.get(positions, triangles[first + k]));
        }
        double whole = sides[0].cross(sides[1], new Vector3d()).length() / 2;
        double[] dots = {-sides[2].dot(sides[0]), -sides[0].dot(sides[1]), -sides[1].dot(sides[2])};
        boolean obtuse = dots[0] < 0 || dots[1] < 0 || dots[2] < 0;
        for (int k = 0; whole > 0 && k < 3; k++) {
            int next = (k + 1) % 3, last = (k + 2) % 3;
            double cell =
                    (sides[k].lengthSquared() * dots[last] + sides[last].lengthSquared() * dots[next]) / (16 * whole);
            area[triangles[first + k]] += !obtuse ? cell : dots[k] < 0 ? whole / 2 : whole / 4;
        }
    }

    private static double[] around(double[] values, int[] triangles) {
        double[] sums = new double[values.length];
        for (int first = 0; first < triangles.length; first += 3) {
            double sum = values[triangles[first]] + values[triangles[first + 1]] + values[triangles[first + 2]];
            for (int k = first; k < first + 3; k++) {
                sums[triangles[k]] += sum;
            }
        }
        return sums;
    }
}
