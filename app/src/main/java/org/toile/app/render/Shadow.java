package org.toile.app.render;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.surface.Bounds;
import org.toile.sim.geometry.TriangleMesh;

/** What a distant light reaches. */
final class Shadow {
    private final TriangleMesh casters;
    private final Vector3d centre;
    private final double texel;
    private final DepthMap map;
    private final Matrix4d toMap = new Matrix4d();

    Shadow(TriangleMesh casters, Bounds bounds, int resolution) {
        this.casters = casters;
        centre = bounds.centre();
        texel = Math.max(bounds.size().length(), 1e-3) / resolution;
        map = new DepthMap(resolution, resolution);
    }

    /** Moves the light to the unit direction {@code towardsLight}. */
    void lightFrom(Vector3dc towardsLight) {
        Vector3d up = Math.abs(towardsLight.y()) < 0.9 ? new Vector3d(0, 1, 0) : new Vector3d(1, 0, 0);
        toMap.translation(map.width / 2.0, map.height / 2.0, 0)
                .scale(1 / texel, 1 / texel, -1 / texel)
                .lookAt(new Vector3d(centre).add(towardsLight), centre, up);
        map.draw(DepthMap.project(casters.positions(), toMap), casters.triangles(), 0, 0);
    }

    /**
     * The share of the light that reaches a point with unit normal n.
     *
     * @param blur the penumbra's half width in texels, 1 or more
     */
    float reach(double x, double y, double z, double nx, double ny, double nz, int blur) {
        // Lifting the point by the filter's width keeps a surface from shading itself.
        double lift = texel * (blur + 0.3);
        x += lift * nx;
        y += lift * ny;
        z += lift * nz;
        float u = (float) (toMap.m00() * x + toMap.m10() * y + toMap.m20() * z + toMap.m30());
        float v = (float) (toMap.m01() * x + toMap.m11() * y + toMap.m21() * z + toMap.m31());
        float depth = (float) (toMap.m02() * x + toMap.m12() * y + toMap.m22() * z + toMap.m32());
        int left = (int) u - blur + 1, top = (int) v - blur + 1, span = 2 * blur;
        if (left < 0 || top < 0 || left > map.width - span || top > map.height - span) {
            return 1;
        }
        float lit = 0;
        for (int row = top; row < top + span; row++) {
            float rowWeight = blur - Math.abs(row - v);
            for (int column = left; column < left + span; column++) {
                if (map.depth[row * map.width + column] >= depth) {
                    lit += rowWeight * (blur - Math.abs(column - u));
                }
            }
        }
        return lit / (blur * blur * blur * blur);
    }
}
