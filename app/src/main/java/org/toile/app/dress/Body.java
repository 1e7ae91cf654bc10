package org.toile.app.dress;

import java.util.concurrent.CompletableFuture;
import org.toile.sim.Obstacle;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;

/** The wearer as an obstacle. It is prepared in the background while the patterns are meshed and sewn. */
final class Body {
    private final Wearer wearer;
    private final CompletableFuture<DistanceField> field;
    private final CompletableFuture<IndexedMesh> skin;

    Body(Wearer wearer) {
        this.wearer = wearer;
        field = CompletableFuture.supplyAsync(() ->
                DistanceField.standing(wearer.avatar().mesh(), wearer.marks().floor()));
        skin = field.thenApplyAsync(ready -> new IndexedMesh(wearer.avatar().mesh()));
    }

    DistanceField field() {
        return field.join();
    }

    /** Unless {@code exact}, the field alone: coarse triangles cannot follow fingers and ears. */
    Obstacle obstacle(boolean exact) {
        return new Obstacle(exact ? skin.join() : null, field(), wearer.marks().floor(), wearer.bones());
    }
}
