package org.toile.app.drape;

import org.toile.app.dress.Dressing;
import org.toile.sim.cpu.CpuBackend;

/** Dresses an avatar. */
public final class Draper {
    private Draper() {}

    public static Drape drape(DrapeRequest request, DrapeListener listener) {
        return Dressing.drape(request, CpuBackend.factory(request.threads()), listener, null);
    }

    /**
     * Drapes again after an edit, starting from an earlier state. Pieces are matched by garment and name; if the
     * pieces, the way they are sewn or the body's pose have changed too much, it starts afresh.
     */
    public static Drape redrape(DrapeRequest request, DrapedMesh earlier, DrapeListener listener) {
        return Dressing.drape(request, CpuBackend.factory(request.threads()), listener, earlier);
    }

    /** The unsewn pieces round the body, coarsely meshed, as a drape would start from them. */
    public static DrapedMesh arrange(DrapeRequest request) {
        return Dressing.arrange(request);
    }
}
