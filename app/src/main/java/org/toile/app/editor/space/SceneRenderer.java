package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Translate;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.ui.Palette;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.render.Camera;
import org.toile.app.surface.FlatLayout;
import org.toile.app.surface.Normals;
import org.toile.app.trim.Finish;
import org.toile.sim.geometry.TriangleMesh;

/** Draws with JavaFX's 3D. The lights go round with the camera, so every side is as well lit as the front. */
final class SceneRenderer implements Renderer {
    /** Coarse triangles cut corners of the body, so moving cloth is drawn this much nearer the eye, m. */
    private static final double BIAS = 0.008;

    /** How far lines stand off the right side, m. Between close plies they keep lower, and show on both faces. */
    private static final double[] LIFT = {0.0006};

    private static final double[] PLY_LIFTS = {0.0002, -0.0002};

    private final Affine view = new Affine();
    private final Translate bias = new Translate();
    private final BodyNode body = new BodyNode();
    private final Group cloth = new Group();
    private final Group trims = new Group();
    private final GadgetNodes gadgets = new GadgetNodes(view);
    private final Finishes finishes = new Finishes();
    private final javafx.scene.shape.TriangleMesh seams = new javafx.scene.shape.TriangleMesh();
    private final MeshView seamView = new MeshView(seams);
    private final Image ramp = PieceNode.ramp();
    private final Map<Print, Image> prints = new WeakHashMap<>();
    private final SubScene scene;
    private List<PieceNode> pieces = List.of();
    private int[] seamCorners = new int[0];
    private int[] cutTriangles = new int[0];
    private Finish finish = Finish.NONE;
    private double[] layout = new double[0];
    private Subject shown = new Subject(null, null, List.of(), List.of(), null, -1, true);
    private @Nullable Camera shownFrom;

    SceneRenderer() {
        seamView.setCullFace(CullFace.NONE);
        seamView.setMaterial(new PhongMaterial(Color.gray(0.1, 0.35)));
        // What is translucent comes last, to be blended over the rest.
        Group clothed = new Group(cloth, trims, seamView);
        clothed.getTransforms().add(bias);
        Group world = new Group(body, clothed, body.shadow);
        world.getTransforms().add(view);
        Group root = new Group(
                gadgets,
                world,
                new AmbientLight(Color.gray(0.44)),
                light(0.52, 0.7, 0.45, 0.55),
                light(0.24, -0.7, 0.05, 0.7),
                light(0.16, -0.3, 0.8, -0.5));
        scene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
        scene.setFill(Color.web("#f1f1f0"));
        PerspectiveCamera lens = new PerspectiveCamera(true);
        lens.setFieldOfView(Math.toDegrees(Orbit.FIELD_OF_VIEW));
        lens.setNearClip(0.1);
        lens.setFarClip(40);
        scene.setCamera(lens);
    }

    @Override
    public Node node() {
        return scene;
    }

    @Override
    public void show(Subject subject, Camera camera) {
        if (!camera.equals(shownFrom)) {
            shownFrom = camera;
            scene.setWidth(camera.width());
            scene.setHeight(camera.height());
            // JavaFX looks along +Z with Y down.
            view.setToTransform(Meshes.affine(new Matrix4d().scale(1, -1, -1).mul(camera.view())));
        }
        Vector3d nearer = camera.view().positiveZ(new Vector3d()).mul(subject.still() ? 0 : BIAS);
        bias.setX(nearer.x);
        bias.setY(nearer.y);
        bias.setZ(nearer.z);
        body.show(subject.body());
        DrapedMesh mesh = subject.cloth();
        cloth.setVisible(mesh != null);
        trims.setVisible(mesh != null);
        seamView.setVisible(mesh != null);
        if (mesh != null) {
            showCloth(subject, mesh);
        }
        shown = subject;
    }

    @Override
    public boolean show(Gadgets wanted) {
        gadgets.show(wanted);
        return true;
    }

    private void showCloth(Subject subject, DrapedMesh mesh) {
        DrapedMesh before = shown.cloth();
        boolean remeshed = before == null
                || !Arrays.equals(before.surface().triangles(), mesh.surface().triangles())
                || !Arrays.equals(before.flat(), mesh.flat())
                || !before.pieces().equals(mesh.pieces());
        if (remeshed) {
            pieces = IntStream.range(0, mesh.pieces().size())
                    .mapToObj(piece -> new PieceNode(mesh, piece))
                    .toList();
            cloth.getChildren().setAll(pieces);
            layout = FlatLayout.of(mesh).points();
        }
        Finish wanted = finishes.of(subject, mesh);
        if (!mesh.equals(before) || !wanted.equals(finish)) {
            finish = wanted;
            shape(mesh, remeshed);
        }
        if (remeshed
                || !subject.looks().equals(shown.looks())
                || !Objects.equals(subject.shading(), shown.shading())
                || subject.selected() != shown.selected()) {
            for (int piece = 0; piece < pieces.size(); piece++) {
                dress(
                        pieces.get(piece),
                        Look.of(subject.looks(), mesh.pieces().get(piece)),
                        subject.shading(),
                        piece == subject.selected());
            }
        }
    }

    private void shape(DrapedMesh mesh, boolean remeshed) {
        TriangleMesh cut = finish.creases().cut(mesh.surface());
        if (remeshed || !Arrays.equals(cut.triangles(), cutTriangles)) {
            cutTriangles = cut.triangles();
            pieces.forEach(piece -> piece.crease(cutTriangles));
            seamCorners = finish.lines(mesh);
        }
        double[] normals = Normals.of(cut);
        pieces.forEach(piece -> piece.move(cut.positions(), normals));
        Meshes.ribbons(seams, cut, normals, seamCorners, finish.plied() ? PLY_LIFTS : LIFT);
        trims.getChildren().setAll(Meshes.trims(finish.trims()));
    }

    private void dress(PieceNode piece, Look look, @Nullable Shading shading, boolean selected) {
        Print print = look.print();
        Color colour = (print == null ? Palette.of(look.colour()) : Color.WHITE)
                .interpolate(Subject.SELECTED, selected ? Subject.TINT : 0);
        if (shading != null) {
            piece.shade(shading, ramp);
        } else if (print == null) {
            piece.wear(colour, null, layout, 1, 1);
        } else {
            piece.wear(
                    colour, prints.computeIfAbsent(print, SceneRenderer::image), layout, print.width(), print.height());
        }
    }

    private static Image image(Print print) {
        WritableImage image = new WritableImage(print.columns(), print.rows());
        int[] opaque =
                Arrays.stream(print.pixels()).map(pixel -> pixel | 0xFF000000).toArray();
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        print.columns(),
                        print.rows(),
                        PixelFormat.getIntArgbInstance(),
                        opaque,
                        0,
                        print.columns());
        return image;
    }

    /** Shines to the right, down and into the picture by the given amounts. */
    private static DirectionalLight light(double strength, double right, double down, double in) {
        DirectionalLight light = new DirectionalLight(Color.gray(strength));
        light.setDirection(new Point3D(right, down, in).normalize());
        return light;
    }
}
