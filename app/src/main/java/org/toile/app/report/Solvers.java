package org.toile.app.report;

import java.util.List;
import java.util.Locale;
import org.toile.app.files.Json;
import org.toile.sim.Solver;

/** The solver in the words of the command line. */
public final class Solvers {
    private static final String APPROXIMATE =
            "Strain and pressure from springs are approximate; check a fit with the implicit solver.";
    private static final String SLUGGISH = "With kang, cloth falls and swings more slowly than real cloth does.";

    private Solvers() {}

    /** As in "springs, verlet, maps". */
    public static String name(Solver solver) {
        return solver instanceof Solver.Springs springs
                ? (springs.live() ? "live springs, " : "springs, ") + word(springs.integration()) + ", "
                        + word(springs.bodyCollisions())
                : "implicit";
    }

    static Json json(Solver solver) {
        if (!(solver instanceof Solver.Springs springs)) {
            return new Json().with("name", "implicit");
        }
        return new Json()
                .with("name", "springs")
                .with("integrator", word(springs.integration()))
                .with("body_collisions", word(springs.bodyCollisions()))
                .with("notes", notes(springs));
    }

    /** Adds nothing for the usual solver. */
    static void describe(Solver solver, Lines lines) {
        if (solver instanceof Solver.Springs springs) {
            lines.add("solver", name(solver));
            notes(springs).forEach(note -> lines.add("note", note));
        }
    }

    private static List<String> notes(Solver.Springs springs) {
        return springs.integration() == Solver.Integration.KANG ? List.of(APPROXIMATE, SLUGGISH) : List.of(APPROXIMATE);
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
