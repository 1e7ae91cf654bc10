package org.toile.kernels.cuda;

import java.util.function.Consumer;
import org.toile.kernels.driver.DeviceArray;
import org.toile.sim.cpu.Constants;
import org.toile.sim.cpu.StageClock.Stage;

/**
 * Changes the step's end until nothing meets on the way there: by inelastic projection, and where a few rounds of that
 * do not do, by impact zones. Each round retests only the pairs of the vertices that it moved.
 */
final class Response {
    final ContinuousDetection detection;
    final Impacts all;
    final ImpactZones zones;
    final DeviceArray changed;
    int impacts;
    int zoneVertices;

    private final State state;
    private final Consumer<Stage> finished;

    Response(State state, Consumer<Stage> finished) {
        this.state = state;
        this.finished = finished;
        detection = new ContinuousDetection(state);
        all = new Impacts(state);
        zones = new ImpactZones(state);
        changed = state.gpu.flags().resize(state.pointCount).clear();
    }

    /** Returns false if the step is too long to be resolved, which only a moving obstacle can bring about. */
    boolean resolve(Candidates candidates) {
        candidates.cover(state.end);
        DeviceArray found = detection.detect(candidates.pairs(), state.noMarks);
        finished.accept(Stage.CONTINUOUS_DETECTION);
        impacts = found.size();
        zoneVertices = 0;
        all.clear();
        for (int round = 0; round < Constants.PROJECTION_ROUNDS && found.size() > 0; round++) {
            all.add(found);
            all.project(changed);
            found = retest(candidates);
        }
        if (found.size() > 0) {
            zones.begin();
            while (found.size() > 0 && zones.absorb(found, changed)) {
                found = retest(candidates);
            }
            zoneVertices = zones.size();
        }
        finished.accept(Stage.RESPONSE);
        return found.size() == 0;
    }

    private DeviceArray retest(Candidates candidates) {
        candidates.cover(state.end);
        DeviceArray found = detection.detect(candidates.pairs(), changed);
        changed.clear();
        return found;
    }
}
