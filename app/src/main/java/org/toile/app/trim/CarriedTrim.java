package org.toile.app.trim;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Bounds;
import org.toile.app.surface.Nearest;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** A trim that goes with its piece as the cloth moves. Made afresh for each frame, it would change its triangles. */
public final class CarriedTrim {
    private final Trim trim;

    /** The triangles of its piece. */
    private final int[] corners;

    private final Nearest anchors;
    private final boolean stiff;

    /** Of each vertex from its anchor, along the axes of the anchor's triangle, m. */
    private final double[] offsets;

    public CarriedTrim(Trim trim, DrapedMesh cloth) {
        this.trim = trim;
        int[] all = cloth.surface().triangles();
        corners = IntStream.range(0, all.length)
                .filter(corner -> cloth.pieceOfTriangle()[corner / 3] == trim.piece())
                .map(corner -> all[corner])
                .toArray();
        double[] x = cloth.surface().positions(), own = trim.mesh().positions();
        stiff = trim.kind() == Trim.Kind.BUTTON || trim.kind() == Trim.Kind.ZIP_SLIDER;
        Vector3d middle = Bounds.of(own).centre();
        anchors = Nearest.on(new TriangleMesh(x, corners), stiff ? new double[] {middle.x, middle.y, middle.z} : own);
        offsets = new double[own.length];
        for (int vertex = 0; vertex < own.length / 3; vertex++) {
            Vector3d offset = Vertices.get(own, vertex).sub(anchor(vertex, x));
            Vertices.add(offsets, vertex, 1, axes(vertex, x).transformTranspose(offset));
        }
    }

    /** With the cloth's vertices elsewhere. */
    public Trim on(double[] cloth) {
        double[] moved = new double[offsets.length];
        for (int vertex = 0; vertex < moved.length / 3; vertex++) {
            Vector3d offset = axes(vertex, cloth).transform(Vertices.get(offsets, vertex));
            Vertices.add(moved, vertex, 1, offset.add(anchor(vertex, cloth)));
        }
        return new Trim(
                trim.kind(),
                trim.piece(),
                trim.colour(),
                new TriangleMesh(moved, trim.mesh().triangles()));
    }

    /** A value of the cloth's vertices, under one of the trim's. */
    public double under(int vertex, IntToDoubleFunction ofCloth) {
        return anchors.blend(stiff ? 0 : vertex, corners, ofCloth);
    }

    private Vector3d anchor(int vertex, double[] x) {
        return new Vector3d(
                under(vertex, v -> x[3 * v]), under(vertex, v -> x[3 * v + 1]), under(vertex, v -> x[3 * v + 2]));
    }

    private Matrix3d axes(int vertex, double[] x) {
        int triangle = anchors.triangles()[stiff ? 0 : vertex];
        Vector3d along =
                Vertices.unit(Vertices.get(x, corners[3 * triangle + 1]).sub(Vertices.get(x, corners[3 * triangle])));
        Vector3d up = Vertices.unit(Vertices.areaNormal(x, corners, triangle));
        return new Matrix3d(along, up.cross(along, new Vector3d()), up);
    }
}
