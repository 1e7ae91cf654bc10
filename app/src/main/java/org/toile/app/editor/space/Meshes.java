package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Affine;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.toile.app.editor.ui.Palette;
import org.toile.app.surface.Bounds;
import org.toile.app.surface.Normals;
import org.toile.app.trim.Trim;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** Turns Toile's arrays into JavaFX's meshes. */
final class Meshes {
    private Meshes() {}

    static javafx.scene.shape.TriangleMesh empty() {
        return new javafx.scene.shape.TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    }

    /** Faces whose corners use one index for their point and texture coordinate, and another for their normal. */
    static int[] faces(int[] triangles, int[] normals, boolean reversed) {
        int[] faces = new int[3 * triangles.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            int source = reversed ? corner + 2 - 2 * (corner % 3) : corner;
            Arrays.fill(faces, 3 * corner, 3 * corner + 3, triangles[source]);
            faces[3 * corner + 1] = normals[source];
        }
        return faces;
    }

    /** The x, y, z triples of the listed vertices, times a factor. */
    static float[] gather(double[] triples, int[] vertices, double factor) {
        float[] gathered = new float[3 * vertices.length];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = (float) (factor * triples[3 * vertices[i / 3] + i % 3]);
        }
        return gathered;
    }

    /** Trims of one colour share a mesh. */
    static List<MeshView> trims(List<Trim> trims) {
        Map<Integer, List<TriangleMesh>> ofColour = trims.stream()
                .collect(Collectors.groupingBy(Trim::colour, Collectors.mapping(Trim::mesh, Collectors.toList())));
        return ofColour.entrySet().stream()
                .map(group -> solid(TriangleMesh.join(group.getValue()), group.getKey()))
                .toList();
    }

    /** Gives a solid's mesh the places of a shape with the same triangles. */
    static void move(javafx.scene.shape.TriangleMesh mesh, TriangleMesh shape) {
        int[] all = IntStream.range(0, shape.vertexCount()).toArray();
        mesh.getPoints().setAll(gather(shape.positions(), all, 1));
        mesh.getNormals().setAll(gather(Normals.of(shape), all, 1));
    }

    static MeshView solid(TriangleMesh shape, int colour) {
        var mesh = empty();
        move(mesh, shape);
        mesh.getTexCoords().resize(2 * shape.vertexCount());
        mesh.getFaces().setAll(faces(shape.triangles(), shape.triangles(), false));
        PhongMaterial material = new PhongMaterial(Palette.of(colour));
        material.setSpecularColor(Color.gray(0.03));
        material.setSpecularPower(18);
        MeshView view = new MeshView(mesh);
        view.setMaterial(material);
        return view;
    }

    /** A soft shadow of a body, round the origin. */
    static MeshView shadow(TriangleMesh body) {
        int side = 96;
        WritableImage blur = new WritableImage(side, side);
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            double fromMiddle = Math.min(1, Math.hypot(i % side - 47.5, row - 47.5) / 46);
            blur.getPixelWriter()
                    .setColor(i % side, row, Color.gray(0, 0.3 * Math.pow(1 - fromMiddle * fromMiddle, 3)));
        }
        Bounds box = Bounds.of(body.positions());
        float reach = (float) (0.3 * box.size().y);
        var mesh = new javafx.scene.shape.TriangleMesh();
        mesh.getPoints().setAll(-reach, 0, -reach, -reach, 0, reach, reach, 0, reach, reach, 0, -reach);
        mesh.getTexCoords().setAll(0, 0, 0, 1, 1, 1, 1, 0);
        mesh.getFaces().setAll(0, 0, 1, 1, 2, 2, 0, 0, 2, 2, 3, 3);
        MeshView view = new MeshView(mesh);
        view.setMaterial(new PhongMaterial(Color.WHITE, blur, null, null, null));
        return view;
    }

    /**
     * Narrow ribbons that lie on the cloth along seams, hems and creases, each starting at one of {@code corners}.
     *
     * @param lifts each line has a ribbon at each of these heights above the right side, m
     */
    static void ribbons(
            javafx.scene.shape.TriangleMesh mesh, TriangleMesh cloth, double[] normals, int[] corners, double[] lifts) {
        float[] points = new float[12 * corners.length * lifts.length];
        int[] faces = new int[points.length];
        for (int line = 0; line < points.length / 12; line++) {
            int corner = corners[line / lifts.length];
            Vector3d start = Sight.corner(cloth, corner, new Vector3d());
            Vector3d end = Sight.corner(cloth, Topology.next(corner), new Vector3d());
            for (int k = 0; k < 4; k++) {
                int vertex = 3 * cloth.triangles()[k < 2 ? corner : Topology.next(corner)];
                Vector3d normal = new Vector3d(normals[vertex], normals[vertex + 1], normals[vertex + 2]);
                Vector3d across = end.sub(start, new Vector3d()).cross(normal);
                Vector3d point = new Vector3d(k < 2 ? start : end)
                        .fma(lifts[line % lifts.length], normal)
                        .fma((k % 2 == 0 ? 0.0009 : -0.0009) / (across.length() + 1e-12), across);
                for (int axis = 0; axis < 3; axis++) {
                    points[12 * line + 3 * k + axis] = (float) point.get(axis);
                }
            }
            int[] quad = {0, 1, 2, 2, 1, 3};
            for (int k = 0; k < quad.length; k++) {
                faces[12 * line + 2 * k] = 4 * line + quad[k];
            }
        }
        mesh.getPoints().setAll(points);
        mesh.getTexCoords().setAll(0, 0);
        mesh.getFaces().setAll(faces);
    }

    static Affine affine(Matrix4dc m) {
        return new Affine(
                m.m00(), m.m10(), m.m20(), m.m30(), m.m01(), m.m11(), m.m21(), m.m31(), m.m02(), m.m12(), m.m22(),
                m.m32());
    }
}
