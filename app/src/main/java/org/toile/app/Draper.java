package org.toile.app;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.dress.Dressing;
import org.toile.app.fit.Fitting;
import org.toile.kernels.Backends;

/** Dresses an avatar on the back end that a request asks for, and has the result judged and measured. */
public final class Draper {
    private Draper() {}

    public static Fitting drape(DrapeRequest request, DrapeListener listener) {
        return redrape(request, null, listener);
    }

    /**
     * Drapes again after an edit, starting from an earlier state if there is one. Pieces are matched by garment and
     * name. If they or the body have changed too much, or the garment ends up wrongly worn or tangled, it starts afresh.
     */
    public static Fitting redrape(DrapeRequest request, @Nullable DrapedMesh earlier, DrapeListener listener) {
        try (Backends backends = Backends.open(request.backend(), request.threads(), Draper::warn)) {
            Dressing dressing = new Dressing(request, backends, listener);
            return Optional.ofNullable(earlier)
                    .flatMap(dressing::resume)
                    .map(drape -> Fitting.of(request, drape))
                    .filter(resumed -> resumed.drape().notWorn().isEmpty()
                            && resumed.intersections().none())
                    .orElseGet(() -> Fitting.of(request, dressing.drape()));
        }
    }

    private static void warn(String message) {
        System.getLogger("org.toile").log(System.Logger.Level.WARNING, message);
    }
}
