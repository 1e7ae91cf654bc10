package org.toile.app.dress.body;

import java.util.concurrent.CompletableFuture;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Obstacle;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;

/** The wearer as an obstacle. It is prepared in the background while the patterns are meshed and read. */
public final class Body {
    /** Cloth goes over a gap narrower than this, as between a neck and a collar or hair, m. */
    private static final double BRIDGE = 0.02;

    /** The field misses the inside of a thin part, and only dips to within this distance of it, m. */
    private static final double THIN = 0.004;

    private static final double STRIDE = 0.004;

    public final Wearer wearer;
    private final CompletableFuture<DistanceField> field;
    private final CompletableFuture<IndexedMesh> skin;
    private @Nullable DressForms forms;

    public Body(Wearer wearer) {
        this.wearer = wearer;
        field = CompletableFuture.supplyAsync(() ->
                DistanceField.standing(wearer.avatar().mesh(), wearer.marks().floor()));
        skin = field.thenApplyAsync(ready -> new IndexedMesh(wearer.avatar().mesh()));
    }

    public DistanceField field() {
        return field.join();
    }

    public DressForms forms() {
        if (forms == null) {
            forms = new DressForms(wearer);
        }
        return forms;
    }

    /** Unless {@code exact}, the field alone: coarse triangles cannot follow fingers and ears. */
    public Obstacle obstacle(boolean exact) {
        return new Obstacle(exact ? skin.join() : null, field(), wearer.marks().floor(), wearer.bones());
    }

    /** How far it is from a point inside to the outermost skin in a unit direction, up to a limit, m. */
    public double skinAlong(Vector3dc from, Vector3dc way, double limit) {
        DistanceField distances = field();
        double skinAt = 0;
        for (double reach = 0; reach < limit && reach < skinAt + BRIDGE; ) {
            double gap = distances.signedDistance(
                    from.x() + reach * way.x(), from.y() + reach * way.y(), from.z() + reach * way.z());
            if (gap < THIN) {
                skinAt = reach - gap;
            }
            reach += Math.max(STRIDE, -gap);
        }
        return Scalars.clamp(skinAt, 0, limit);
    }
}
