package org.toile.app.fit;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/**
 * How far each triangle is stretched from its flat shape; 0.05 is 5% longer.
 *
 * @param greatest in whichever direction it is most
 * @param warp along the grain
 * @param weft across the grain
 * @param flatArea m²
 */
public record Strain(double[] greatest, double[] warp, double[] weft, double[] flatArea) {
    public static Strain of(DrapedMesh cloth) {
        int count = cloth.surface().triangleCount();
        Strain strain = new Strain(new double[count], new double[count], new double[count], new double[count]);
        for (int t = 0; t < count; t++) {
            strain.measure(cloth, t);
        }
        return strain;
    }

    private void measure(DrapedMesh cloth, int t) {
        double[] flat = cloth.flat();
        int[] corners = cloth.flatTriangles();
        int a = 2 * corners[3 * t], b = 2 * corners[3 * t + 1], c = 2 * corners[3 * t + 2];
        double bx = flat[b] - flat[a], by = flat[b + 1] - flat[a + 1];
        double cx = flat[c] - flat[a], cy = flat[c + 1] - flat[a + 1];
        double determinant = bx * cy - by * cx;
        if (determinant == 0) {
            return;
        }
        Vector3d origin = Meshes.corner(cloth.surface(), 3 * t);
        Vector3d toB = Meshes.corner(cloth.surface(), 3 * t + 1).sub(origin).div(determinant);
        Vector3d toC = Meshes.corner(cloth.surface(), 3 * t + 2).sub(origin).div(determinant);
        // The columns of the deformation gradient F, turned to the grain.
        Point g = cloth.pieces().get(cloth.pieceOfTriangle()[t]).grain();
        Vector3d along = new Vector3d(toB).mul(cy * g.x() - cx * g.y()).fma(bx * g.y() - by * g.x(), toC);
        Vector3d across = new Vector3d(toB).mul(cy * g.y() + cx * g.x()).fma(-bx * g.x() - by * g.y(), toC);
        double p = along.lengthSquared(), q = across.lengthSquared(), shear = along.dot(across);
        greatest[t] = Math.sqrt((p + q) / 2 + Math.sqrt((p - q) * (p - q) / 4 + shear * shear)) - 1;
        warp[t] = Math.sqrt(p) - 1;
        weft[t] = Math.sqrt(q) - 1;
        flatArea[t] = Math.abs(determinant) / 2;
    }

    /** For each share, the greatest strain that this share of the cloth's area does not exceed. */
    public double[] quantiles(double... shares) {
        double[] sorted = greatest.clone();
        Arrays.sort(sorted);
        double[] areaUpTo = new double[sorted.length];
        for (int t = 0; t < sorted.length; t++) {
            areaUpTo[Arrays.binarySearch(sorted, greatest[t])] += flatArea[t];
        }
        for (int i = 1; i < sorted.length; i++) {
            areaUpTo[i] += areaUpTo[i - 1];
        }
        double[] result = new double[shares.length];
        for (int s = 0; s < shares.length; s++) {
            int rank = 0;
            while (rank < sorted.length - 1 && areaUpTo[rank] < shares[s] * areaUpTo[sorted.length - 1]) {
                rank++;
            }
            result[s] = sorted[rank];
        }
        return result;
    }

    /** The triangle with the greatest strain. */
    public int worstTriangle() {
        int worst = 0;
        for (int t = 1; t < greatest.length; t++) {
            worst = greatest[t] > greatest[worst] ? t : worst;
        }
        return worst;
    }

    /** The mean, by area, of the triangles round each vertex. */
    public double[] atVertices(TriangleMesh surface) {
        double[] strain = new double[surface.vertexCount()];
        double[] area = new double[strain.length];
        for (int corner = 0; corner < surface.triangles().length; corner++) {
            double weight = flatArea[corner / 3];
            strain[surface.triangles()[corner]] += weight * greatest[corner / 3];
            area[surface.triangles()[corner]] += weight;
        }
        Arrays.setAll(strain, vertex -> area[vertex] > 0 ? strain[vertex] / area[vertex] : 0);
        return strain;
    }
}
