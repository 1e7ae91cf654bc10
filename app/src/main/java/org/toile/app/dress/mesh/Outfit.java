package org.toile.app.dress.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.surface.FlatPieces;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Track;
import org.toile.patterns.mesh.PatternMesh;
import org.toile.patterns.mesh.PatternMesher;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.TriangleMesh;

/**
 * All the garments at one mesh size, numbered as one mesh. Flat vertices belong to one piece each; welded vertices are
 * what they become when the seams are closed.
 */
public final class Outfit {
    public final double edge;
    public final List<Pattern> garments;
    public final List<Piece> pieces = new ArrayList<>();
    public final List<DrapedPiece> labels = new ArrayList<>();
    public final double[] flat;
    public final int[] pieceOfVertex;
    public final int[] flatTriangles;
    public final int[] weldedOf;
    public final int weldedCount;
    public final int[] triangles;
    /** Pairs of flat vertices that are sewn together. */
    public final int[] stitches;

    public final FlatPieces places;

    private final int[] parents;
    private final int[] firstPieces;

    /** The pieces that a drape of it names, and which of those each of its own is. */
    private List<DrapedPiece> shown;

    private int[] shownAs;

    /** The nested meshes of the garments, coarsest first. */
    public static List<Outfit> levels(List<Pattern> garments, double edge) {
        return levels(garments, edge, PatternMesher.COARSE);
    }

    /** The same, from a mesh whose edges are longer than {@code least}, m. */
    public static List<Outfit> levels(List<Pattern> garments, double edge, double least) {
        List<List<PatternMesh>> meshes = garments.stream()
                .map(garment -> PatternMesher.levels(garment, edge, least))
                .toList();
        List<Outfit> levels = new ArrayList<>();
        int[] coarserCounts = new int[garments.size()];
        for (int level = 0; level < meshes.get(0).size(); level++) {
            List<PatternMesh> atLevel = new ArrayList<>();
            for (List<PatternMesh> ofGarment : meshes) {
                atLevel.add(ofGarment.get(level));
            }
            levels.add(new Outfit(garments, atLevel, coarserCounts));
            coarserCounts = atLevel.stream().mapToInt(PatternMesh::vertexCount).toArray();
        }
        return levels;
    }

    private Outfit(List<Pattern> garments, List<PatternMesh> meshes, int[] coarserCounts) {
        this.garments = garments;
        firstPieces = new int[garments.size()];
        edge = meshes.get(0).edge();
        flat = meshes.stream()
                .flatMapToDouble(mesh -> Arrays.stream(mesh.flat()))
                .toArray();
        IntList owners = new IntList();
        IntList corners = new IntList();
        IntList sewn = new IntList();
        IntList ancestors = new IntList();
        IntList welds = new IntList();
        int coarserFirst = 0;
        int count = 0;
        for (int garment = 0; garment < garments.size(); garment++) {
            PatternMesh mesh = meshes.get(garment);
            int first = owners.size();
            firstPieces[garment] = pieces.size();
            int[] welded = mesh.welded();
            append(welds, welded, count);
            count += Arrays.stream(welded).max().orElseThrow() + 1;
            append(corners, mesh.triangles(), first);
            append(ancestors, mesh.parents(), coarserFirst);
            append(owners, mesh.pieceOfVertex(), pieces.size());
            coarserFirst += coarserCounts[garment];
            for (PatternMesh.SewnPath path : mesh.seams()) {
                for (int i = 0; i < path.a().length; i++) {
                    append(sewn, new int[] {path.a()[i], path.b()[i]}, first);
                }
            }
            List<Piece> own = garments.get(garment).pieces();
            for (int index = 0; index < own.size(); index++) {
                Piece piece = own.get(index);
                pieces.add(piece);
                labels.add(DrapedPiece.of(garment, index, piece));
            }
        }
        pieceOfVertex = owners.toArray();
        flatTriangles = corners.toArray();
        stitches = sewn.toArray();
        parents = ancestors.toArray();
        weldedOf = welds.toArray();
        weldedCount = count;
        triangles = Arrays.stream(flatTriangles).map(vertex -> weldedOf[vertex]).toArray();
        shown = List.copyOf(labels);
        shownAs = IntStream.range(0, pieces.size()).toArray();
        places = new FlatPieces(flat, flatTriangles, owners(), pieces.size());
    }

    private static void append(IntList list, int[] values, int offset) {
        for (int value : values) {
            list.add(value + offset);
        }
    }

    /** The number among all the pieces of one garment's. */
    public int piece(int garment, int index) {
        return firstPieces[garment] + index;
    }

    /** The sides of triangles that lie along one of a garment's edges or lines. */
    public int[] sidesAlong(int garment, Track track) {
        return places.sidesAlong(
                piece(garment, track.piece()), garments.get(garment).trace(track));
    }

    /** Makes its drapes name each of its pieces as one of some others, which it is a part of. */
    public void showAs(List<DrapedPiece> others, int[] partOf) {
        shown = List.copyOf(others);
        shownAs = partOf;
    }

    /** The piece that a drape names for a flat vertex. */
    public DrapedPiece shownAt(int flatVertex) {
        return shown.get(shownAs[pieceOfVertex[flatVertex]]);
    }

    private int[] owners() {
        return IntStream.range(0, triangles.length / 3)
                .map(triangle -> shownAs[pieceOfTriangle(triangle)])
                .toArray();
    }

    public int flatCount() {
        return pieceOfVertex.length;
    }

    public int pieceOfTriangle(int triangle) {
        return pieceOfVertex[flatTriangles[3 * triangle]];
    }

    public double flatDistance(int a, int b) {
        double x = flat[2 * a] - flat[2 * b];
        double y = flat[2 * a + 1] - flat[2 * b + 1];
        return Math.sqrt(x * x + y * y);
    }

    /** Puts each welded vertex at the mean of its flat vertices' positions. */
    public double[] weld(double[] apart) {
        double[] welded = new double[3 * weldedCount];
        int[] count = new int[weldedCount];
        for (int vertex = 0; vertex < flatCount(); vertex++) {
            int to = weldedOf[vertex];
            count[to]++;
            for (int axis = 0; axis < 3; axis++) {
                welded[3 * to + axis] += (apart[3 * vertex + axis] - welded[3 * to + axis]) / count[to];
            }
        }
        return welded;
    }

    /** Carries positions over from the next coarser level. The surface stays the same, so nothing starts to cross. */
    public double[] refine(Outfit coarser, double[] positions) {
        double[] refined = new double[3 * weldedCount];
        for (int vertex = 0; vertex < flatCount(); vertex++) {
            int a = coarser.weldedOf[parents[2 * vertex]];
            int b = coarser.weldedOf[parents[2 * vertex + 1]];
            for (int axis = 0; axis < 3; axis++) {
                refined[3 * weldedOf[vertex] + axis] = (positions[3 * a + axis] + positions[3 * b + axis]) / 2;
            }
        }
        return refined;
    }

    /** Follows welded vertices of the next coarser level into this one. */
    public int[] descend(Outfit coarser, int[] vertices) {
        int[] kept = new int[coarser.weldedCount];
        for (int vertex = 0; vertex < flatCount(); vertex++) {
            if (parents[2 * vertex] == parents[2 * vertex + 1]) {
                kept[coarser.weldedOf[parents[2 * vertex]]] = weldedOf[vertex];
            }
        }
        return Arrays.stream(vertices).map(vertex -> kept[vertex]).toArray();
    }

    /** The piece that a flat vertex belongs to. */
    public Piece pieceAt(int flatVertex) {
        return pieces.get(pieceOfVertex[flatVertex]);
    }

    /** Pairs positions, of the flat vertices or of the welded ones, with the pieces. */
    public DrapedMesh draped(double[] positions) {
        int[] corners = positions.length == 3 * weldedCount ? triangles : flatTriangles;
        return new DrapedMesh(new TriangleMesh(positions, corners), flat, flatTriangles, owners(), shown);
    }
}
