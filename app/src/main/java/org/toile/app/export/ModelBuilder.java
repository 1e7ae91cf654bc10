package org.toile.app.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.export.Model.Material;
import org.toile.app.export.Model.Part;
import org.toile.app.look.Look;
import org.toile.app.surface.FlatLayout;
import org.toile.app.surface.Normals;
import org.toile.app.surface.Outlines;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** Applies the export options to a drape. */
final class ModelBuilder {
    private final DrapedMesh cloth;
    private final Names names = new Names();
    private double[] positions;
    private double[] normals;
    private int[] corners;
    private int[] flatCorners;
    private int[] pieceOfTriangle;

    private ModelBuilder(DrapedMesh cloth) {
        this.cloth = cloth;
        positions = cloth.surface().positions();
        normals = Normals.of(cloth.surface());
        corners = cloth.surface().triangles();
        flatCorners = cloth.flatTriangles();
        pieceOfTriangle = cloth.pieceOfTriangle();
    }

    /** The model is in metres, turned by {@code rotation}. */
    static Model build(DrapedMesh cloth, TriangleMesh body, Matrix4dc rotation, ExportOptions options) {
        ModelBuilder builder = new ModelBuilder(cloth);
        if (!options.welded()) {
            builder.unweld();
        }
        if (options.thick()) {
            builder.thicken();
        }
        List<Part> parts = builder.pieces(options.looks());
        if (options.withAvatar()) {
            parts.add(builder.append(body));
        }
        FlatLayout layout = FlatLayout.of(cloth);
        return new Model(
                turned(builder.positions, rotation),
                turned(builder.normals, rotation),
                layout.points(),
                layout.side(),
                parts);
    }

    private void unweld() {
        double[] ownPositions = new double[cloth.flat().length / 2 * 3], ownNormals = new double[ownPositions.length];
        for (int corner = 0; corner < corners.length; corner++) {
            System.arraycopy(positions, 3 * corners[corner], ownPositions, 3 * flatCorners[corner], 3);
            System.arraycopy(normals, 3 * corners[corner], ownNormals, 3 * flatCorners[corner], 3);
        }
        positions = ownPositions;
        normals = ownNormals;
        corners = flatCorners;
    }

    /** Moves the surface out by half the thickness, adds a reversed copy as far in, and closes the rims. */
    private void thicken() {
        int vertices = positions.length / 3;
        double[] half = new double[vertices];
        for (int corner = 0; corner < corners.length; corner++) {
            double thickness =
                    cloth.pieces().get(pieceOfTriangle[corner / 3]).fabric().thickness();
            half[corners[corner]] = Math.max(half[corners[corner]], thickness / 2);
        }
        positions = concat(positions, positions);
        normals = concat(normals, Arrays.stream(normals).map(n -> -n).toArray());
        for (int i = 0; i < positions.length; i++) {
            positions[i] += half[i / 3 % vertices] * normals[i];
        }

        // Each new corner is an old one, on the outer face, or its complement, on the inner face.
        IntStream.Builder shell = IntStream.builder();
        for (int c = 0; c < corners.length; c += 3) {
            shell.add(c).add(c + 1).add(c + 2).add(~c).add(~(c + 2)).add(~(c + 1));
        }
        for (int from : Outlines.corners(corners)) {
            int to = Topology.next(from);
            shell.add(to).add(from).add(~from).add(to).add(~from).add(~to);
        }
        int[] sources = shell.build().toArray();
        int[] oldCorners = corners, oldFlat = flatCorners, oldPieces = pieceOfTriangle;
        corners = Arrays.stream(sources)
                .map(c -> c < 0 ? oldCorners[~c] + vertices : oldCorners[c])
                .toArray();
        flatCorners = Arrays.stream(sources).map(c -> oldFlat[Math.max(c, ~c)]).toArray();
        pieceOfTriangle = IntStream.range(0, sources.length / 3)
                .map(t -> oldPieces[Math.max(sources[3 * t], ~sources[3 * t]) / 3])
                .toArray();
    }

    private List<Part> pieces(List<Look> looks) {
        int[] filled = new int[cloth.pieces().size()];
        for (int piece : pieceOfTriangle) {
            filled[piece] += 3;
        }
        Names materialNames = new Names();
        Map<String, Material> materials = new HashMap<>();
        List<Part> parts = new ArrayList<>();
        for (DrapedPiece piece : cloth.pieces()) {
            String fabric = piece.fabric().name();
            Material material = materials.computeIfAbsent(
                    piece.garment() + " " + fabric,
                    key -> new Material(materialNames.claim(Names.word(fabric)), Look.of(looks, piece.garment())));
            int count = filled[parts.size()];
            parts.add(new Part(names.claim(piece, cloth.pieces()), material, new int[count], new int[count]));
        }
        Arrays.fill(filled, 0);
        for (int corner = 0; corner < corners.length; corner++) {
            int piece = pieceOfTriangle[corner / 3];
            parts.get(piece).corners()[filled[piece]] = corners[corner];
            parts.get(piece).flatCorners()[filled[piece]++] = flatCorners[corner];
        }
        parts.removeIf(part -> part.corners().length == 0);
        return parts;
    }

    private Part append(TriangleMesh body) {
        int first = positions.length / 3;
        positions = concat(positions, body.positions());
        normals = concat(normals, Normals.of(body));
        int[] shifted = Arrays.stream(body.triangles()).map(v -> v + first).toArray();
        Material skin = new Material("avatar_skin", new Look(Look.BODY_COLOUR, null));
        return new Part(names.claim("avatar"), skin, shifted, new int[0]);
    }

    private static double[] concat(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private static double[] turned(double[] vectors, Matrix4dc rotation) {
        double[] result = new double[vectors.length];
        Vector3d v = new Vector3d();
        for (int i = 0; i < vectors.length; i += 3) {
            rotation.transformDirection(v.set(vectors[i], vectors[i + 1], vectors[i + 2]));
            result[i] = v.x;
            result[i + 1] = v.y;
            result[i + 2] = v.z;
        }
        return result;
    }
}
