package org.toile.app.export;

import java.util.List;
import org.toile.app.look.Look;

/**
 * What an exported file holds, whatever its format.
 *
 * @param flat x, y on the cutting table, m
 * @param flatSide the side of the square that holds {@code flat}, m
 */
record Model(double[] positions, double[] normals, double[] flat, double flatSide, List<Part> parts) {
    /**
     * A piece, a trim or the avatar.
     *
     * @param name unique in the model
     * @param corners indices of positions, three for each triangle
     * @param normalCorners the same corners in {@code normals}
     * @param flatCorners the same corners in {@code flat}; empty but for a piece
     */
    record Part(String name, Material material, int[] corners, int[] normalCorners, int[] flatCorners) {}

    record Material(String name, Look look) {}

    List<Material> materials() {
        return parts.stream().map(Part::material).distinct().toList();
    }
}
