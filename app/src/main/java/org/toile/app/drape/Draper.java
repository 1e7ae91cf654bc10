package org.toile.app.drape;

import org.jspecify.annotations.Nullable;
import org.toile.app.dress.Dressing;
import org.toile.kernels.Backends;

/** Dresses an avatar. */
public final class Draper {
    private Draper() {}

    public static Drape drape(DrapeRequest request, DrapeListener listener) {
        return dress(request, listener, null);
    }

    /**
     * Drapes again after an edit, starting from an earlier state. Pieces are matched by garment and name; if the
     * pieces, the way they are sewn or the body's pose have changed too much, it starts afresh.
     */
    public static Drape redrape(DrapeRequest request, DrapedMesh earlier, DrapeListener listener) {
        return dress(request, listener, earlier);
    }

    private static Drape dress(DrapeRequest request, DrapeListener listener, @Nullable DrapedMesh earlier) {
        try (Backends backends = Backends.open(request.backend(), request.threads(), Draper::warn)) {
            return Dressing.drape(request, backends, listener, earlier);
        }
    }

    private static void warn(String message) {
        System.getLogger("org.toile").log(System.Logger.Level.WARNING, message);
    }

    /** The unsewn pieces round the body, coarsely meshed, as a drape would start from them. */
    public static DrapedMesh arrange(DrapeRequest request) {
        return Dressing.arrange(request);
    }
}
