package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;

/** One piece of cloth in JavaFX's 3D. JavaFX lights only one side of a face, so the wrong side is a mesh of its own. */
final class PieceNode extends Group {
    /** The wrong side is darker, as the inside of a garment is. */
    private static final double WRONG_SIDE = 0.68;

    private final javafx.scene.shape.TriangleMesh right = Meshes.empty();
    private final javafx.scene.shape.TriangleMesh wrong = Meshes.empty();
    private final PhongMaterial rightMaterial = new PhongMaterial();
    private final PhongMaterial wrongMaterial = new PhongMaterial();
    private final int[] flatVertices;
    private final int[] surfaceVertices;
    private final int[] triangles;
    private final int[] corners;
    private final boolean doubled;

    /** The vertices of the cut surface that lend their normals. */
    private int[] normalVertices = new int[0];

    PieceNode(DrapedMesh cloth, int piece) {
        doubled = cloth.pieces().get(piece).features().isDoubled();
        corners = IntStream.range(0, cloth.flatTriangles().length)
                .filter(corner -> cloth.pieceOfTriangle()[corner / 3] == piece)
                .toArray();
        flatVertices = Arrays.stream(corners)
                .map(corner -> cloth.flatTriangles()[corner])
                .sorted()
                .distinct()
                .toArray();
        surfaceVertices = new int[flatVertices.length];
        triangles = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            triangles[i] = Arrays.binarySearch(flatVertices, cloth.flatTriangles()[corners[i]]);
            surfaceVertices[triangles[i]] = cloth.surface().triangles()[corners[i]];
        }
        rightMaterial.setSpecularColor(Color.gray(0.025));
        rightMaterial.setSpecularPower(6);
        MeshView outside = new MeshView(right);
        MeshView inside = new MeshView(wrong);
        outside.setMaterial(rightMaterial);
        inside.setMaterial(wrongMaterial);
        getChildren().addAll(outside, inside);
    }

    /** Joins the faces up, given the cloth's triangles as they are when cut along its creases. */
    void crease(int[] cutTriangles) {
        normalVertices = Arrays.stream(corners)
                .map(corner -> cutTriangles[corner])
                .sorted()
                .distinct()
                .toArray();
        int[] normals = Arrays.stream(corners)
                .map(corner -> Arrays.binarySearch(normalVertices, cutTriangles[corner]))
                .toArray();
        right.getFaces().setAll(Meshes.faces(triangles, normals, false));
        wrong.getFaces().setAll(Meshes.faces(triangles, normals, true));
    }

    void move(double[] positions, double[] normals) {
        float[] points = Meshes.gather(positions, surfaceVertices, 1);
        right.getPoints().setAll(points);
        wrong.getPoints().setAll(points);
        right.getNormals().setAll(Meshes.gather(normals, normalVertices, 1));
        wrong.getNormals().setAll(Meshes.gather(normals, normalVertices, -1));
    }

    /** @param layout the flat vertices with the grain upright, m */
    void wear(Color colour, @Nullable Image print, double[] layout, double repeatWidth, double repeatHeight) {
        float[] uv = new float[2 * flatVertices.length];
        for (int i = 0; i < flatVertices.length; i++) {
            uv[2 * i] = (float) (layout[2 * flatVertices[i]] / repeatWidth);
            uv[2 * i + 1] = (float) (-layout[2 * flatVertices[i] + 1] / repeatHeight);
        }
        cover(colour, print, uv);
    }

    void shade(Shading shading, Image ramp) {
        float[] uv = new float[2 * flatVertices.length];
        for (int i = 0; i < flatVertices.length; i++) {
            // Textures repeat, so the ramp's ends are kept clear of.
            uv[2 * i] = (float) (0.05 + 0.9 * shading.tightness()[surfaceVertices[i]]);
            uv[2 * i + 1] = 0.5f;
        }
        cover(Color.WHITE, ramp, uv);
    }

    /** The texture that {@link #shade} expects. */
    static Image ramp() {
        WritableImage ramp = new WritableImage(256, 1);
        for (int x = 0; x < 256; x++) {
            ramp.getPixelWriter()
                    .setColor(x, 0, Shading.colour(Math.max(0, Math.min(1, ((x + 0.5) / 256 - 0.05) / 0.9))));
        }
        return ramp;
    }

    private void cover(Color colour, @Nullable Image texture, float[] uv) {
        right.getTexCoords().setAll(uv);
        wrong.getTexCoords().setAll(uv);
        rightMaterial.setDiffuseColor(colour);
        wrongMaterial.setDiffuseColor(doubled ? colour : colour.deriveColor(0, 0.8, WRONG_SIDE, 1));
        rightMaterial.setDiffuseMap(texture);
        wrongMaterial.setDiffuseMap(texture);
    }
}
