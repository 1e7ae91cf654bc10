package org.toile.app.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Solver;
import picocli.CommandLine.Option;

/** The options that choose the solver. */
final class SolverFlags {
    enum Kind {
        IMPLICIT,
        SPRINGS
    }

    @Option(
            names = "--solver",
            paramLabel = "implicit|springs",
            description = "Default: implicit. With springs, strain and pressure are approximate.")
    private @Nullable Kind kind;

    @Option(names = "--integrator", paramLabel = "verlet|rk4|kang", description = "For springs; default: verlet.")
    private Solver.@Nullable Integration integration;

    @Option(names = "--body-collisions", paramLabel = "maps|rays", description = "For springs; default: maps.")
    private Solver.@Nullable BodyCollisions bodyCollisions;

    boolean isGiven() {
        return kind != null || integration != null || bodyCollisions != null;
    }

    Solver solver() {
        if (kind == Kind.SPRINGS) {
            return new Solver.Springs(
                    Objects.requireNonNullElse(integration, Solver.Integration.VERLET),
                    Objects.requireNonNullElse(bodyCollisions, Solver.BodyCollisions.MAPS));
        }
        if (integration != null || bodyCollisions != null) {
            throw new BadInput(
                    (integration != null ? "--integrator" : "--body-collisions") + " needs --solver springs");
        }
        return Solver.IMPLICIT;
    }
}
