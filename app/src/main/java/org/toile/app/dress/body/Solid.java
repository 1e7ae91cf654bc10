package org.toile.app.dress.body;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.toile.app.surface.Skins;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;

/** A body's distance field and indexed skin, made in the background. The last two are kept for the next drape. */
final class Solid {
    /** One standing, and one in a pose. */
    private static final int KEPT = 2;

    private static final Deque<Solid> RECENT = new ArrayDeque<>();

    private final TriangleMesh mesh;
    private final double floor;
    private final CompletableFuture<DistanceField> field;
    private final CompletableFuture<IndexedMesh> skin;

    private Solid(TriangleMesh given, double floor) {
        // A copy, since the caller may go on to change its arrays.
        mesh = new TriangleMesh(given.positions().clone(), given.triangles().clone());
        this.floor = floor;
        field = CompletableFuture.supplyAsync(() -> DistanceField.standing(mesh, floor));
        skin = field.thenApplyAsync(ready -> Skins.of(mesh));
    }

    static synchronized Solid of(Wearer wearer) {
        TriangleMesh mesh = wearer.avatar().mesh();
        double floor = wearer.marks().floor();
        RECENT.removeIf(solid -> solid.skin.isCompletedExceptionally());
        Solid solid = RECENT.stream()
                .filter(kept -> kept.floor == floor
                        && Arrays.equals(kept.mesh.positions(), mesh.positions())
                        && Arrays.equals(kept.mesh.triangles(), mesh.triangles()))
                .findFirst()
                .orElseGet(() -> new Solid(mesh, floor));
        RECENT.remove(solid);
        RECENT.addFirst(solid);
        if (RECENT.size() > KEPT) {
            RECENT.removeLast();
        }
        return solid;
    }

    DistanceField field() {
        return field.join();
    }

    IndexedMesh skin() {
        return skin.join();
    }
}
