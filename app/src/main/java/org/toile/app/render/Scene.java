package org.toile.app.render;

import java.util.Arrays;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Bounds;
import org.toile.app.surface.Normals;
import org.toile.app.surface.Outlines;
import org.toile.sim.geometry.TriangleMesh;

/** Cloth on a body, with everything that does not depend on the view worked out. Any thread may render it. */
public final class Scene {
    /** The cloth's vertices and triangles, then the body's. */
    final TriangleMesh mesh;

    final int clothTriangles;
    final double[] normals;
    final float[] openness;
    final Bounds body;

    /** The corners of {@link #mesh} at which a stretch of seam or hem starts. */
    final int[] seamCorners;

    private final Bounds bounds;

    /** Takes about as long as two pictures; {@code occlusion} false makes it quick, for cloth that is moving. */
    public Scene(DrapedMesh cloth, TriangleMesh body, boolean occlusion) {
        mesh = join(cloth.surface(), body);
        clothTriangles = cloth.surface().triangleCount();
        normals = Normals.of(mesh);
        bounds = Bounds.of(mesh.positions());
        this.body = Bounds.of(body.positions());
        seamCorners = Outlines.corners(cloth.flatTriangles());
        if (occlusion) {
            openness = SkyLight.openness(mesh, normals, bounds);
        } else {
            openness = new float[2 * mesh.vertexCount()];
            Arrays.fill(openness, 0.85f);
        }
    }

    public Bounds bounds() {
        return bounds;
    }

    public Picture render(Camera camera, Paint paint) {
        return new Rendering(this, camera, paint).draw();
    }

    private static TriangleMesh join(TriangleMesh first, TriangleMesh second) {
        double[] positions = Arrays.copyOf(first.positions(), first.positions().length + second.positions().length);
        System.arraycopy(second.positions(), 0, positions, first.positions().length, second.positions().length);
        int[] triangles = Arrays.copyOf(first.triangles(), first.triangles().length + second.triangles().length);
        for (int i = 0; i < second.triangles().length; i++) {
            triangles[first.triangles().length + i] = first.vertexCount() + second.triangles()[i];
        }
        return new TriangleMesh(positions, triangles);
    }
}
