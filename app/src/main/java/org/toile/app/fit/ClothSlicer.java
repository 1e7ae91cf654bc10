package org.toile.app.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.sim.geometry.Topology;

/** Cuts cloth with parallel planes, and follows each cut through the flat pieces. */
final class ClothSlicer {
    /** The corners at which a triangle's edges rise through the plane and fall through it. */
    private record Cut(int rising, int falling) {}

    private final DrapedMesh cloth;
    private final int[] corners;
    private final Vector3dc normal;
    private final double[] levels;

    ClothSlicer(DrapedMesh cloth, Vector3dc direction) {
        this.cloth = cloth;
        corners = cloth.surface().triangles();
        normal = new Vector3d(direction).normalize();
        double[] p = cloth.surface().positions();
        levels = new double[p.length / 3];
        for (int v = 0; v < levels.length; v++) {
            levels[v] = normal.dot(p[3 * v], p[3 * v + 1], p[3 * v + 2]);
        }
    }

    /** The rings in the plane through {@code centre} that go round it. */
    List<Ring> around(Vector3dc centre) {
        double level = normal.dot(centre);
        Map<Long, Cut> byEntry = cuts(level);
        Set<Long> exits = new HashSet<>();
        byEntry.values().forEach(cut -> exits.add(exit(cut)));
        // Open lines are followed from their starts; whatever is left then is closed.
        List<Long> starts = new ArrayList<>(byEntry.keySet());
        starts.removeIf(exits::contains);
        starts.addAll(byEntry.keySet());

        List<Ring> rings = new ArrayList<>();
        for (long start : starts) {
            List<Ring.Step> steps = new ArrayList<>();
            for (Cut cut = byEntry.remove(start); cut != null; cut = byEntry.remove(exit(cut))) {
                steps.add(step(cut, level));
            }
            if (!steps.isEmpty()) {
                rings.add(new Ring(cloth.pieces().get(steps.get(0).piece()).garment(), normal, steps));
            }
        }
        rings.removeIf(ring -> !ring.surrounds(centre));
        return rings;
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

    private Ring.Step step(Cut cut, double level) {
        return new Ring.Step(
                cloth.pieceOfTriangle()[cut.rising() / 3],
                inSpace(cut.rising(), level),
                inSpace(cut.falling(), level),
                flat(cut.rising(), level),
                flat(cut.falling(), level));
    }

    private Vector3d inSpace(int corner, double level) {
        Vector3d end = Meshes.corner(cloth.surface(), Topology.next(corner));
        return Meshes.corner(cloth.surface(), corner).lerp(end, share(corner, level));
    }

    private Vector2d flat(int corner, double level) {
        double[] flat = cloth.flat();
        int from = 2 * cloth.flatTriangles()[corner], to = 2 * cloth.flatTriangles()[Topology.next(corner)];
        return new Vector2d(flat[from], flat[from + 1])
                .lerp(new Vector2d(flat[to], flat[to + 1]), share(corner, level));
    }

    private double share(int corner, double level) {
        double from = levels[corners[corner]];
        return (level - from) / (levels[corners[Topology.next(corner)]] - from);
    }
}
