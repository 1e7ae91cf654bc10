package org.toile.kernels.driver;

import java.nio.file.Path;

/** Where Toile keeps what belongs to the user and to no project. */
public final class Home {
    private Home() {}

    /** It may not exist yet. */
    public static Path folder() {
        String chosen = System.getenv("TOILE_HOME");
        return chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".toile")
                : Path.of(chosen);
    }
}
