package org.toile.app.surface;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;

/** Indexes bodies for searches. Dressing, the verdict and the fit maps all ask for the same, so the last is kept. */
public final class Skins {
    private static @Nullable IndexedMesh last;

    private Skins() {}

    /** The result is shared, and must not be changed or refitted. */
    public static IndexedMesh of(TriangleMesh body) {
        IndexedMesh kept = recall();
        if (kept == null
                || !Arrays.equals(kept.positions(), body.positions())
                || !Arrays.equals(kept.topology().triangles, body.triangles())) {
            // A copy, since the caller may go on to change its arrays.
            kept = new IndexedMesh(
                    new TriangleMesh(body.positions().clone(), body.triangles().clone()));
            keep(kept);
        }
        return kept;
    }

    private static synchronized @Nullable IndexedMesh recall() {
        return last;
    }

    private static synchronized void keep(IndexedMesh skin) {
        last = skin;
    }
}
