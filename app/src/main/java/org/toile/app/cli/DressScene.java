package org.toile.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.toile.app.Toile;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.dress.Dressing;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.bench.Scene;

/** The benchmark scene {@code dress}: that sample, draped on the mannequin, in a breeze. */
final class DressScene {
    /** About as many as the sample has at the usual mean edge. */
    static final int USUAL_TRIANGLES = 28_000;

    private static final double USUAL_EDGE = 0.01;
    private static final double COARSEST_EDGE = 0.04;
    private static final StepSettings BREEZE = StepSettings.of(1.0 / 60).withWind(new Vector3d(1, 0, -2));
    private static final int STEPS = 60;

    private record Level(Cloth cloth, Obstacle body) {}

    private DressScene() {}

    static Scene build(int triangles, Backend.Factory backends) {
        double edge = Math.min(COARSEST_EDGE, USUAL_EDGE * Math.sqrt((double) USUAL_TRIANGLES / triangles));
        DrapeRequest request = new DrapeRequest(List.of(Toile.pattern("dress")), Toile.avatar("woman"), edge, 1, 0);
        List<Level> levels = new ArrayList<>();
        Backend.Factory noting = (cloth, body) -> {
            levels.add(new Level(cloth, body));
            return backends.start(cloth, body);
        };
        Drape drape = new Dressing(request, noting, DrapeListener.NONE).drape();
        Level last = levels.get(levels.size() - 1);
        Cloth draped = new Cloth(drape.mesh().surface(), last.cloth.rest(), last.cloth.materials());
        return new Scene(draped, 1, List.of(), last.body, null, BREEZE, STEPS);
    }
}
