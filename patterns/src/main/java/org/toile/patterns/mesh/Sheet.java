package org.toile.patterns.mesh;

/**
 * Flat triangles.
 *
 * @param flat x, y of each vertex
 * @param triangles three vertices each, counter-clockwise
 */
record Sheet(double[] flat, int[] triangles) {
    int vertexCount() {
        return flat.length / 2;
    }

    /** The corner after this one in its triangle; corners index {@code triangles}. */
    static int nextCorner(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    double squaredLength(int a, int b) {
        double dx = flat[2 * b] - flat[2 * a];
        double dy = flat[2 * b + 1] - flat[2 * a + 1];
        return dx * dx + dy * dy;
    }

    double area(int a, int b, int c) {
        return ((flat[2 * b] - flat[2 * a]) * (flat[2 * c + 1] - flat[2 * a + 1])
                        - (flat[2 * b + 1] - flat[2 * a + 1]) * (flat[2 * c] - flat[2 * a]))
                / 2;
    }

    /** 1 for an equilateral triangle, 0 for a flat one, and negative for one that is turned over. */
    double quality(int a, int b, int c) {
        return 4 * Math.sqrt(3) * area(a, b, c) / (squaredLength(a, b) + squaredLength(b, c) + squaredLength(c, a));
    }
}
