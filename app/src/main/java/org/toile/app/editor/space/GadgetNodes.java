package org.toile.app.editor.space;

import java.util.List;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.Shape3D;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Scale;
import org.fxyz3d.shapes.composites.PolyLine3D;
import org.fxyz3d.shapes.primitives.ConeMesh;
import org.fxyz3d.shapes.primitives.SpheroidMesh;
import org.fxyz3d.shapes.primitives.TorusMesh;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.toile.app.editor.space.Gadgets.Cord;
import org.toile.app.editor.space.Gadgets.Knob;

/** The gadgets as FXyz3D's shapes. */
final class GadgetNodes extends Group {
    /** Of an arrow's shaft and a ring's tube, m. */
    private static final double STROKE = 0.005;

    private final Group cords = new Group();
    private final Group knobs = new Group();
    private Gadgets shown = new Gadgets(List.of(), List.of());

    /** @param view from the world to the eye's own frame */
    GadgetNodes(Affine view) {
        cords.setId("cords");
        cords.getTransforms().add(view);
        // Shrunk towards the eye, the knobs look the same but are in front of everything.
        knobs.getTransforms().addAll(new Scale(0.4, 0.4, 0.4), view);
        AmbientLight glow = new AmbientLight(Color.gray(0.4));
        glow.getScope().add(knobs);
        getChildren().addAll(cords, knobs, glow);
    }

    void show(Gadgets gadgets) {
        if (!gadgets.cords().equals(shown.cords())) {
            cords.getChildren()
                    .setAll(gadgets.cords().stream().map(GadgetNodes::cord).toList());
        }
        if (!gadgets.knobs().equals(shown.knobs())) {
            knobs.getChildren()
                    .setAll(gadgets.knobs().stream().map(GadgetNodes::knob).toList());
        }
        shown = gadgets;
    }

    private static Node cord(Cord cord) {
        PolyLine3D line = new PolyLine3D(
                cord.points().stream()
                        .map(point -> new org.fxyz3d.geometry.Point3D(point.x, point.y, point.z))
                        .toList(),
                (float) cord.width(),
                cord.colour(),
                PolyLine3D.LineType.TRIANGLE);
        line.meshView.setCullFace(CullFace.NONE);
        return line;
    }

    private static Node knob(Knob knob) {
        Group group = new Group();
        List<Shape3D> parts = switch (knob.shape()) {
            case BALL -> List.of(new SpheroidMesh(12, knob.size(), knob.size()));
            case RING -> List.of(new TorusMesh(48, 6, knob.size(), STROKE / 2));
            case ARROW -> arrow(knob.size());
        };
        for (Shape3D part : parts) {
            part.setMaterial(new PhongMaterial(knob.colour()));
            part.setCullFace(knob.shape() == Gadgets.Shape.BALL ? CullFace.BACK : CullFace.NONE);
            group.getChildren().add(part);
        }
        // A torus lies round Z, and a cone points down Y.
        Vector3d own = knob.shape() == Gadgets.Shape.RING ? new Vector3d(0, 0, 1) : new Vector3d(0, -1, 0);
        group.getTransforms()
                .add(Meshes.affine(
                        new Matrix4d().translation(knob.at()).rotate(new Quaterniond().rotationTo(own, knob.axis()))));
        group.setId(knob.name());
        return group;
    }

    private static List<Shape3D> arrow(double length) {
        ConeMesh head = new ConeMesh(12, 3 * STROKE, 8 * STROKE);
        head.setTranslateY(-length);
        Cylinder shaft = new Cylinder(STROKE * 0.6, length - 8 * STROKE, 8);
        shaft.setTranslateY(-shaft.getHeight() / 2);
        return List.of(shaft, head);
    }
}
