package org.toile.app.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.export.Model.Material;
import org.toile.app.export.Model.Part;
import org.toile.app.look.Look;
import org.toile.app.surface.Creases;
import org.toile.app.surface.FlatLayout;
import org.toile.app.surface.Normals;
import org.toile.app.surface.Outlines;
import org.toile.app.trim.Finish;
import org.toile.app.trim.Trim;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** Applies the export options to a drape. */
final class ModelBuilder {
    private final DrapedMesh cloth;
    private final Names names = new Names();
    private final Names materialNames = new Names();
    private final Map<String, Material> materials = new HashMap<>();
    private double[] positions;
    private double[] normals;
    private int[] corners;
    private int[] normalCorners;
    private int[] flatCorners;
    private int[] pieceOfTriangle;

    private ModelBuilder(DrapedMesh cloth, Creases creases) {
        this.cloth = cloth;
        positions = cloth.surface().positions();
        normals = creases.bisectors(cloth.surface());
        corners = cloth.surface().triangles();
        normalCorners = corners;
        flatCorners = cloth.flatTriangles();
        pieceOfTriangle = cloth.pieceOfTriangle();
    }

    /** The model is in metres, turned by {@code rotation}. */
    static Model build(DrapedMesh cloth, Finish finish, TriangleMesh body, Matrix4dc rotation, ExportOptions options) {
        ModelBuilder builder = new ModelBuilder(cloth, finish.creases());
        if (!options.welded()) {
            builder.unweld();
        }
        double[] outward = builder.normals;
        builder.sharpen(finish.creases());
        if (options.thick()) {
            builder.thicken(outward);
        }
        List<Part> parts = builder.pieces(options.looks());
        finish.trims().forEach(trim -> parts.add(builder.append(trim)));
        if (options.withAvatar()) {
            parts.add(builder.append("avatar", new Material("avatar_skin", new Look(Look.BODY_COLOUR, null)), body));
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
        normalCorners = corners;
    }

    /** A position on a crease stays one, and has a normal for each side. */
    private void sharpen(Creases creases) {
        if (!creases.isEmpty()) {
            TriangleMesh cut = creases.cut(cloth.surface());
            normals = Normals.of(cut);
            normalCorners = cut.triangles();
        }
    }

    /** Moves the surface out by half the thickness, adds a reversed copy as far in, and closes the rims. */
    private void thicken(double[] outward) {
        int vertices = positions.length / 3, outerNormals = normals.length / 3;
        double[] half = new double[vertices];
        for (int corner = 0; corner < corners.length; corner++) {
            double thickness =
                    cloth.pieces().get(pieceOfTriangle[corner / 3]).fabric().thickness();
            half[corners[corner]] = Math.max(half[corners[corner]], thickness / 2);
        }
        positions = concat(positions, positions);
        normals = concat(normals, Arrays.stream(normals).map(n -> -n).toArray());
        for (int i = 0; i < positions.length; i++) {
            positions[i] += half[i / 3 % vertices] * (i < outward.length ? outward[i] : -outward[i - outward.length]);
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
        int[] oldFlat = flatCorners, oldPieces = pieceOfTriangle;
        corners = onBothFaces(corners, sources, vertices);
        normalCorners = onBothFaces(normalCorners, sources, outerNormals);
        flatCorners = Arrays.stream(sources).map(c -> oldFlat[Math.max(c, ~c)]).toArray();
        pieceOfTriangle = IntStream.range(0, sources.length / 3)
                .map(t -> oldPieces[Math.max(sources[3 * t], ~sources[3 * t]) / 3])
                .toArray();
    }

    private static int[] onBothFaces(int[] old, int[] sources, int innerOffset) {
        return Arrays.stream(sources)
                .map(c -> c < 0 ? old[~c] + innerOffset : old[c])
                .toArray();
    }

    private List<Part> pieces(List<Look> looks) {
        int[] filled = new int[cloth.pieces().size()];
        for (int piece : pieceOfTriangle) {
            filled[piece] += 3;
        }
        List<Part> parts = new ArrayList<>();
        for (DrapedPiece piece : cloth.pieces()) {
            Look look = Look.of(looks, piece);
            String fabric = piece.fabric().name() + (piece.features().colour() == null ? "" : suffix(look.colour()));
            Material material = material(piece.garment(), fabric, look);
            int count = filled[parts.size()];
            parts.add(new Part(
                    names.claim(piece, cloth.pieces()), material, new int[count], new int[count], new int[count]));
        }
        Arrays.fill(filled, 0);
        for (int corner = 0; corner < corners.length; corner++) {
            int piece = pieceOfTriangle[corner / 3];
            parts.get(piece).corners()[filled[piece]] = corners[corner];
            parts.get(piece).normalCorners()[filled[piece]] = normalCorners[corner];
            parts.get(piece).flatCorners()[filled[piece]++] = flatCorners[corner];
        }
        parts.removeIf(part -> part.corners().length == 0);
        return parts;
    }

    private Material material(int garment, String name, Look look) {
        return materials.computeIfAbsent(
                garment + " " + look.colour() + " " + name,
                key -> new Material(materialNames.claim(Names.word(name)), look));
    }

    private static String suffix(int colour) {
        return String.format(Locale.ROOT, "_%06X", colour);
    }

    /** Comes after the pieces, so that they keep their names whatever those are. */
    private Part append(Trim trim) {
        DrapedPiece piece = cloth.pieces().get(trim.piece());
        String kind = "trim_" + trim.kind().name().toLowerCase(Locale.ROOT);
        Material material = material(piece.garment(), kind + suffix(trim.colour()), new Look(trim.colour(), null));
        return append(kind + "_" + piece.name(), material, trim.mesh());
    }

    private Part append(String name, Material material, TriangleMesh mesh) {
        Part part = new Part(names.claim(name), material, shifted(mesh, positions), shifted(mesh, normals), new int[0]);
        positions = concat(positions, mesh.positions());
        normals = concat(normals, Normals.of(mesh));
        return part;
    }

    private static int[] shifted(TriangleMesh mesh, double[] before) {
        return Arrays.stream(mesh.triangles()).map(v -> v + before.length / 3).toArray();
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
