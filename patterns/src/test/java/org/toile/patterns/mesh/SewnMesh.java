package org.toile.patterns.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toile.patterns.DisjointSets;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** A mesh with its seams welded, and the promises that the mesher makes of it. */
public final class SewnMesh {
    private record Pair(int low, int high) {}

    private final PatternMesh mesh;
    private final int[] triangles;
    private final DisjointSets weld;
    private final Map<Pair, Integer> uses = new HashMap<>();

    public SewnMesh(PatternMesh mesh) {
        this.mesh = mesh;
        triangles = mesh.triangles();
        weld = new DisjointSets(mesh.vertexCount());
        for (PatternMesh.SewnPath path : mesh.seams()) {
            assertEquals(path.a().length, path.b().length);
            for (int i = 0; i < path.a().length; i++) {
                weld.join(path.a()[i], path.b()[i]);
            }
        }
        for (int corner = 0; corner < triangles.length; corner++) {
            uses.merge(edge(corner), 1, Integer::sum);
        }
    }

    /** Meshes a pattern and holds every level to being a surface, and each to being nested in the one before. */
    public static List<SewnMesh> sound(Pattern pattern, double edge) {
        List<SewnMesh> levels =
                PatternMesher.levels(pattern, edge).stream().map(SewnMesh::new).toList();
        for (int i = 0; i < levels.size(); i++) {
            levels.get(i).assertSurface();
            if (i > 0) {
                levels.get(i).assertNestedIn(levels.get(i - 1).mesh);
            }
        }
        assertEquals(edge, levels.get(levels.size() - 1).mesh.edge());
        return levels;
    }

    public PatternMesh mesh() {
        return mesh;
    }

    public Point point(int vertex) {
        return new Point(mesh.flat()[2 * vertex], mesh.flat()[2 * vertex + 1]);
    }

    private Pair edge(int corner) {
        int a = weld.find(triangles[corner]);
        int b = weld.find(triangles[Sheet.nextCorner(corner)]);
        return new Pair(Math.min(a, b), Math.max(a, b));
    }

    private Point side(int corner) {
        return point(triangles[Sheet.nextCorner(corner)]).minus(point(triangles[corner]));
    }

    private void assertSurface() {
        uses.forEach((edge, count) -> assertTrue(edge.low() != edge.high() && count <= 2, "an edge is pinched"));
        Set<List<Integer>> distinct = new HashSet<>();
        for (int t = 0; t < triangles.length; t += 3) {
            assertTrue(side(t).cross(side(t + 1)) > 0, "a triangle is turned over");
            assertTrue(
                    distinct.add(Arrays.stream(triangles, t, t + 3)
                            .map(weld::find)
                            .sorted()
                            .boxed()
                            .toList()),
                    "a triangle is repeated");
        }
    }

    private void assertNestedIn(PatternMesh coarse) {
        Map<Integer, Set<Integer>> trianglesAt = new HashMap<>();
        for (int corner = 0; corner < coarse.triangles().length; corner++) {
            trianglesAt
                    .computeIfAbsent(coarse.triangles()[corner], v -> new HashSet<>())
                    .add(corner / 3);
        }
        int[] parents = mesh.parents();
        for (int t = 0; t < triangles.length; t += 3) {
            Set<Integer> hosts = new HashSet<>(trianglesAt.get(parents[2 * triangles[t]]));
            for (int i = 1; i < 6; i++) {
                hosts.retainAll(trianglesAt.get(parents[2 * triangles[t + i / 2] + i % 2]));
            }
            assertEquals(1, hosts.size(), "a triangle lies in no single coarse triangle");
        }
    }

    /** Each piece's area within 3%, the open edge within 2%, and each seam from its start to its end. */
    public void assertFaithfulTo(Pattern pattern) {
        double[] areas = new double[pattern.pieces().size()];
        double open = 0;
        for (int corner = 0; corner < triangles.length; corner++) {
            areas[mesh.pieceOfVertex()[triangles[corner]]] += side(corner).cross(side(Sheet.nextCorner(corner))) / 6;
            open += uses.get(edge(corner)) == 1 ? side(corner).length() : 0;
        }
        double free = 0;
        for (int p = 0; p < areas.length; p++) {
            Piece piece = pattern.pieces().get(p);
            assertEquals(piece.area(), areas[p], 0.03 * (piece.area() + 0.005), piece.name());
            free += piece.perimeter()
                    + piece.holes().stream().mapToDouble(hole -> hole.length()).sum();
        }
        for (int s = 0; s < pattern.seams().size(); s++) {
            Seam seam = pattern.seams().get(s);
            free -= pattern.length(seam.a()) + pattern.length(seam.b());
            assertFollows(pattern, seam.a(), mesh.seams().get(s).a());
            assertFollows(pattern, seam.b(), mesh.seams().get(s).b());
        }
        assertEquals(free, open, 0.02 * free + 0.01, "open edge");
    }

    private void assertFollows(Pattern pattern, List<Seam.Part> side, int[] vertices) {
        assertEquals(side.get(0).piece(), mesh.pieceOfVertex()[vertices[0]]);
        assertEquals(0, pattern.trace(side.get(0)).at(0).distance(point(vertices[0])), 0.004);
        Point end = pattern.trace(side.get(side.size() - 1)).at(1);
        assertEquals(0, end.distance(point(vertices[vertices.length - 1])), 0.004);
    }

    /** The smallest angle of each triangle, in degrees, in rising order. */
    public double[] smallestAngles() {
        double[] angles = new double[mesh.triangleCount()];
        Arrays.fill(angles, 180);
        for (int corner = 0; corner < triangles.length; corner++) {
            Point in = side(corner);
            Point out = side(Sheet.nextCorner(corner));
            angles[corner / 3] = Math.min(angles[corner / 3], Math.toDegrees(Math.atan2(in.cross(out), -in.dot(out))));
        }
        Arrays.sort(angles);
        return angles;
    }

    public double meanEdge() {
        double sum = 0;
        for (int corner = 0; corner < triangles.length; corner++) {
            sum += side(corner).length();
        }
        return sum / triangles.length;
    }

    /** The number of edges round each opening, in rising order. */
    public List<Integer> openings() {
        DisjointSets rims = new DisjointSets(mesh.vertexCount());
        List<Pair> open =
                uses.keySet().stream().filter(edge -> uses.get(edge) == 1).toList();
        open.forEach(edge -> rims.join(edge.low(), edge.high()));
        Map<Integer, Integer> counts = new HashMap<>();
        open.forEach(edge -> counts.merge(rims.find(edge.low()), 1, Integer::sum));
        return counts.values().stream().sorted().toList();
    }

    /** Vertices - edges + triangles: 2 less one for each opening, if the garment has no twist or handle. */
    public int eulerNumber() {
        return (int) Arrays.stream(triangles).map(weld::find).distinct().count() - uses.size() + mesh.triangleCount();
    }
}
