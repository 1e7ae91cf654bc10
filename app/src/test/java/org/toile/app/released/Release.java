package org.toile.app.released;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where to find what the released commit left behind. */
final class Release {
    static final Path ROOT = Path.of(System.getProperty("toile.root", "..")).toAbsolutePath();

    private static final String COMMIT = "8912283";

    private Release() {}

    /** A file that this repository keeps. */
    static Path kept(String name) {
        return ROOT.resolve("app/src/test/released").resolve(COMMIT).resolve(name);
    }

    /** A user's file, beside the checkout. */
    static Path shared(String name) {
        Path file = Path.of(System.getProperty("toile.shared", "../../shared"), "released", COMMIT, name);
        if (!Files.exists(file)) {
            assertFalse("true".equals(System.getenv("CI")), "CI needs " + file);
            abort("there is no " + file);
        }
        return file.toAbsolutePath();
    }
}
