package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;

/** The last resort against impacts: vertices that keep colliding move as one. */
final class ImpactZones {
    private final State state;
    private final Workspace gpu;
    private final double heaviest;
    private final DeviceArray ofCloth;
    private final DeviceArray ofObstacle;
    private final Struct zones;
    /** How many zones the last round joined, and how many of the cloth's vertices are in zones. */
    private final DeviceArray counts;

    private int size;

    ImpactZones(State state) {
        this.state = state;
        gpu = state.gpu;
        heaviest = Arrays.stream(state.model.mass).max().orElse(1);
        ofCloth = gpu.array(4 * Long.BYTES).resize(state.clothCount);
        ofObstacle = gpu.array(4 * Long.BYTES).resize(state.clothCount);
        int points = state.pointCount;
        zones = Struct.of(
                gpu.ints().resize(points),
                gpu.flags().resize(points),
                gpu.vectors().resize(points),
                ofCloth,
                ofObstacle);
        counts = gpu.ints().resize(2);
    }

    /** Starts with no zones, from the motion in {@code state.moved}. */
    void begin() {
        gpu.launch("zonesBegin", state.pointCount, zones, state.moved);
    }

    /** Merges the impacts into the zones and moves those that grew; returns false if none did. */
    boolean absorb(DeviceArray impacts, DeviceArray changed) {
        List.of(counts, ofCloth, ofObstacle).forEach(DeviceArray::clear);
        gpu.launch("zonesJoin", impacts.size(), zones, impacts, changed, counts.slice(0, 1));
        gpu.launch("zonesSum", state.pointCount, zones, state.mass, heaviest);
        gpu.launch("zonesMove", state.clothCount, zones, state, changed, counts.slice(1, 1));
        int[] counted = counts.ints();
        size = counted[1];
        return counted[0] > 0;
    }

    int size() {
        return size;
    }
}
