package org.toile.app.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.surface.Bounds;
import org.toile.app.surface.Normals;
import org.toile.app.trim.Finish;
import org.toile.app.trim.Trim;
import org.toile.sim.geometry.TriangleMesh;

/** Cloth on a body, with everything that does not depend on the view worked out. Any thread may render it. */
public final class Scene {
    /** The cloth's vertices and triangles, then the body's, then the trims'. */
    final TriangleMesh mesh;

    final int clothTriangles;
    final double[] normals;
    final float[] openness;
    final Bounds body;

    /** The corners of {@link #mesh} at which a stretch of seam, hem or crease starts. */
    final int[] seamCorners;

    /** See {@link Finish#plied}. */
    final boolean plied;

    private final Bounds bounds;
    private final DrapedMesh cloth;
    private final boolean[] doubled;

    /** For each triangle after the cloth's. */
    private final Paint[] paints;

    /** Takes about as long as two pictures; {@code occlusion} false makes it quick, for cloth that is moving. */
    public Scene(DrapedMesh cloth, TriangleMesh body, boolean occlusion) {
        this(cloth, Finish.NONE, body, occlusion);
    }

    public Scene(DrapedMesh cloth, Finish finish, TriangleMesh body, boolean occlusion) {
        this.cloth = cloth;
        doubled = new boolean[cloth.pieces().size()];
        for (int piece = 0; piece < doubled.length; piece++) {
            doubled[piece] = cloth.pieces().get(piece).features().isDoubled();
        }
        plied = finish.plied();
        List<TriangleMesh> parts = new ArrayList<>(List.of(finish.creases().cut(cloth.surface()), body));
        finish.trims().forEach(trim -> parts.add(trim.mesh()));
        mesh = TriangleMesh.join(parts);
        clothTriangles = cloth.surface().triangleCount();
        paints = new Paint[mesh.triangleCount() - clothTriangles];
        int painted = body.triangleCount();
        Arrays.fill(paints, 0, painted, Paint.plain(Look.BODY_COLOUR));
        for (Trim trim : finish.trims()) {
            Arrays.fill(paints, painted, painted + trim.mesh().triangleCount(), Paint.plain(trim.colour()));
            painted += trim.mesh().triangleCount();
        }
        normals = Normals.of(mesh);
        bounds = Bounds.of(mesh.positions());
        this.body = Bounds.of(body.positions());
        seamCorners = finish.lines(cloth);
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

    /** That of the body or a trim, or else the cloth's. */
    Paint paint(int triangle, Paint ofCloth) {
        return triangle < clothTriangles ? ofCloth : paints[triangle - clothTriangles];
    }

    /** Whether a triangle is cloth whose back is not a right side too. */
    boolean hasWrongSide(int triangle) {
        return triangle < clothTriangles && !doubled[cloth.pieceOfTriangle()[triangle]];
    }
}
