package org.toile.patterns.mesh;

/** Moves single vertices of a sheet, minding the triangles round each. */
final class Stars {
    /** A vertex whose triangles are all better than this is not worth a search. */
    private static final double GOOD = 0.8;

    private final Sheet sheet;
    private final double[] flat;

    /** The far sides of the triangles round vertex v are the pairs in {@code rim} from 2 first[v] to 2 first[v + 1]. */
    private final int[] first;

    private final int[] rim;

    Stars(Sheet sheet) {
        this.sheet = sheet;
        flat = sheet.flat();
        int[] triangles = sheet.triangles();
        first = new int[sheet.vertexCount() + 1];
        for (int vertex : triangles) {
            first[vertex]++;
        }
        for (int vertex = 1; vertex < first.length; vertex++) {
            first[vertex] += first[vertex - 1];
        }
        rim = new int[2 * triangles.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            int slot = --first[triangles[corner]];
            rim[2 * slot] = triangles[Sheet.nextCorner(corner)];
            rim[2 * slot + 1] = triangles[Sheet.nextCorner(Sheet.nextCorner(corner))];
        }
    }

    /** The quality of the worst triangle at a vertex. */
    double worst(int vertex) {
        double worst = 1;
        for (int slot = first[vertex]; slot < first[vertex + 1]; slot++) {
            worst = Math.min(worst, sheet.quality(vertex, rim[2 * slot], rim[2 * slot + 1]));
        }
        return worst;
    }

    /** Moves a vertex if its worst triangle is then better than the floor, and tells whether it did. */
    boolean tryMove(int vertex, double x, double y, double floor) {
        double oldX = flat[2 * vertex];
        double oldY = flat[2 * vertex + 1];
        flat[2 * vertex] = x;
        flat[2 * vertex + 1] = y;
        if (worst(vertex) > floor) {
            return true;
        }
        flat[2 * vertex] = oldX;
        flat[2 * vertex + 1] = oldY;
        return false;
    }

    /** Centres an inner vertex among its neighbours, and searches round it if a poor triangle remains. */
    void smooth(int vertex) {
        double x = 0;
        double y = 0;
        int count = first[vertex + 1] - first[vertex];
        for (int slot = first[vertex]; slot < first[vertex + 1]; slot++) {
            x += flat[2 * rim[2 * slot]] / count;
            y += flat[2 * rim[2 * slot] + 1] / count;
        }
        double before = worst(vertex);
        if (count == 0 || before > 0.999 || tryMove(vertex, x, y, GOOD)) {
            return;
        }
        tryMove(vertex, x, y, before);
        double step = Math.sqrt(sheet.squaredLength(vertex, rim[2 * first[vertex]])) / 6;
        for (int round = 0; round < 3 && worst(vertex) < GOOD; round++, step /= 2) {
            for (int way = 0; way < 4; way++) {
                double along = way < 2 ? step : -step;
                tryMove(
                        vertex,
                        flat[2 * vertex] + (way % 2 == 0 ? along : 0),
                        flat[2 * vertex + 1] + (way % 2 == 0 ? 0 : along),
                        worst(vertex));
            }
        }
    }
}
