package org.toile.app.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** Cuts a mesh with parallel planes. A plane's level is its distance from the origin along the normal. */
final class Slicer {
    /** The corners at which a triangle's edges rise through the plane and fall through it. */
    record Cut(int rising, int falling) {}

    final Vector3dc normal;

    private final TriangleMesh mesh;
    private final int[] corners;
    private final double[] levels;

    Slicer(TriangleMesh mesh, Vector3dc direction) {
        this.mesh = mesh;
        corners = mesh.triangles();
        normal = new Vector3d(direction).normalize();
        double[] p = mesh.positions();
        levels = new double[p.length / 3];
        for (int v = 0; v < levels.length; v++) {
            levels[v] = normal.dot(p[3 * v], p[3 * v + 1], p[3 * v + 2]);
        }
    }

    /** Each line in which a plane meets the mesh, triangle by triangle. */
    List<List<Cut>> lines(double level) {
        Map<Long, Cut> byEntry = cuts(level);
        Set<Long> exits = new HashSet<>();
        byEntry.values().forEach(cut -> exits.add(exit(cut)));
        // Open lines are followed from their starts; whatever is left then is closed.
        List<Long> starts = new ArrayList<>(byEntry.keySet());
        starts.removeIf(exits::contains);
        starts.addAll(byEntry.keySet());

        List<List<Cut>> lines = new ArrayList<>();
        for (long start : starts) {
            List<Cut> line = new ArrayList<>();
            for (Cut cut = byEntry.remove(start); cut != null; cut = byEntry.remove(exit(cut))) {
                line.add(cut);
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Where the edge that starts at a corner meets a plane. */
    Vector3d point(int corner, double level) {
        return Meshes.corner(mesh, corner).lerp(Meshes.corner(mesh, Topology.next(corner)), share(corner, level));
    }

    /** How far along that edge it does. */
    double share(int corner, double level) {
        double from = levels[corners[corner]];
        return (level - from) / (levels[corners[Topology.next(corner)]] - from);
    }

    private Map<Long, Cut> cuts(double level) {
        Map<Long, Cut> byEntry = new LinkedHashMap<>();
        for (int first = 0; first < corners.length; first += 3) {
            boolean a = levels[corners[first]] < level;
            boolean b = levels[corners[first + 1]] < level;
            boolean c = levels[corners[first + 2]] < level;
            if (a != b || b != c) {
                int rising = first + (a && !b ? 0 : b && !c ? 1 : 2), falling = first + (!a && b ? 0 : !b && c ? 1 : 2);
                byEntry.put(edge(corners[rising], corners[Topology.next(rising)]), new Cut(rising, falling));
            }
        }
        return byEntry;
    }

    private long exit(Cut cut) {
        return edge(corners[Topology.next(cut.falling())], corners[cut.falling()]);
    }

    private long edge(int below, int above) {
        return (long) below * levels.length + above;
    }
}
