package org.toile.app.drape;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.rig.Posed;

/**
 * What dressing produced, clean or not.
 *
 * @param pressure of the body on each surface vertex, Pa
 * @param supports whatever holds a garment up besides friction
 * @param notWorn one sentence for each way in which a garment is not worn as its pattern means it to be
 * @param seconds wall time by stage
 * @param solverSeconds wall time by part of the time step
 * @param backend the name of the back end that ran
 * @param inPose null if the avatar stands as it came
 */
public record Drape(
        DrapedMesh mesh,
        double[] pressure,
        Rest rest,
        List<Support> supports,
        List<String> notWorn,
        Map<Stage, Double> seconds,
        Map<String, Double> solverSeconds,
        String backend,
        @Nullable InPose inPose) {

    /** On an avatar that has not moved. */
    public Drape(
            DrapedMesh mesh,
            double[] pressure,
            Rest rest,
            List<Support> supports,
            List<String> notWorn,
            Map<Stage, Double> seconds,
            Map<String, Double> solverSeconds,
            String backend) {
        this(mesh, pressure, rest, supports, notWorn, seconds, solverSeconds, backend, null);
    }

    /** The cloth on the standing avatar, which is where a tape measure is used. */
    public DrapedMesh standing() {
        return inPose == null ? mesh : inPose.standing;
    }

    /**
     * The body that the cloth lies on now.
     *
     * @param standing the cloth before the body moved, perhaps on a coarser mesh
     */
    public record InPose(Posed body, DrapedMesh standing) {}

    /**
     * How still the cloth was at the end.
     *
     * @param speed what 99% of the vertices stayed under, m/s
     * @param residual net force out of balance, as a share of the cloth's weight
     * @param runOnMotion how far 99% of the vertices moved at most while running on, m; 0 without a run-on
     */
    public record Rest(boolean reached, int steps, double speed, double residual, double runOnMotion) {}

    /**
     * A hold that was still bearing weight at rest.
     *
     * @param force N
     */
    public record Support(int garment, String description, double force) {}
}
