package org.toile.app.drape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Pose;
import org.toile.kernels.BackendChoice;
import org.toile.patterns.Pattern;
import org.toile.sim.Solver;

/**
 * What to drape.
 *
 * @param garments layered, the first innermost
 * @param edge the mean mesh edge, m
 * @param runOn seconds to go on simulating after rest is reached
 * @param supports whether Toile may add a belt, elastic or tape to hold up a garment that would otherwise slip off
 * @param pose what the avatar moves to once it is dressed; null to leave it standing as it is
 * @param solver what moves the cloth
 */
public record DrapeRequest(
        List<Pattern> garments,
        Avatar avatar,
        double edge,
        int threads,
        double runOn,
        BackendChoice backend,
        boolean supports,
        @Nullable Pose pose,
        Solver solver) {
    public DrapeRequest {
        garments = List.copyOf(garments);
        if (garments.isEmpty() || !(edge > 0) || threads < 1 || !(runOn >= 0)) {
            throw new IllegalArgumentException(
                    "a drape needs a garment, a positive edge and thread count, and no negative run-on");
        }
    }

    /** With the implicit solver. */
    public DrapeRequest(
            List<Pattern> garments,
            Avatar avatar,
            double edge,
            int threads,
            double runOn,
            BackendChoice backend,
            boolean supports,
            @Nullable Pose pose) {
        this(garments, avatar, edge, threads, runOn, backend, supports, pose, Solver.IMPLICIT);
    }

    /** With no pose. */
    public DrapeRequest(
            List<Pattern> garments,
            Avatar avatar,
            double edge,
            int threads,
            double runOn,
            BackendChoice backend,
            boolean supports) {
        this(garments, avatar, edge, threads, runOn, backend, supports, null);
    }

    /** With supports. */
    public DrapeRequest(
            List<Pattern> garments, Avatar avatar, double edge, int threads, double runOn, BackendChoice backend) {
        this(garments, avatar, edge, threads, runOn, backend, true);
    }

    /** With supports, on a GPU if one is usable and otherwise on the CPU. */
    public DrapeRequest(List<Pattern> garments, Avatar avatar, double edge, int threads, double runOn) {
        this(garments, avatar, edge, threads, runOn, BackendChoice.AUTO);
    }

    public DrapeRequest withGarments(List<Pattern> garments) {
        return new DrapeRequest(garments, avatar, edge, threads, runOn, backend, supports, pose, solver);
    }

    public DrapeRequest withSupports(boolean supports) {
        return new DrapeRequest(garments, avatar, edge, threads, runOn, backend, supports, pose, solver);
    }

    public DrapeRequest withPose(@Nullable Pose pose) {
        return new DrapeRequest(garments, avatar, edge, threads, runOn, backend, supports, pose, solver);
    }

    public DrapeRequest withSolver(Solver solver) {
        return new DrapeRequest(garments, avatar, edge, threads, runOn, backend, supports, pose, solver);
    }

    public DrapeRequest withEdge(double edge) {
        return new DrapeRequest(garments, avatar, edge, threads, runOn, backend, supports, pose, solver);
    }

    public DrapeRequest withRunOn(double runOn) {
        return new DrapeRequest(garments, avatar, edge, threads, runOn, backend, supports, pose, solver);
    }
}
