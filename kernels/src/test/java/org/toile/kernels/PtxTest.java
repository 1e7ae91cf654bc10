package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The PTX in the repository is that of the sources, and asks no more of a machine than the docs say. */
class PtxTest {
    private static final Path MAIN = StandIn.MODULE.resolve("src/main");
    static final Path PTX = MAIN.resolve("resources/org/toile/kernels/driver/toile.ptx");

    @Test
    void itWasGeneratedFromTheSourcesAsTheyAre() throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (Stream<Path> sources = Files.list(MAIN.resolve("cuda"))) {
            for (Path source : sources.sorted().toList()) {
                digest.update(Files.readAllBytes(source));
            }
        }
        String[] parts = Files.readString(PTX).split("\n", 3);
        String sum = HexFormat.of().formatHex(digest.digest(parts[2].getBytes(StandardCharsets.UTF_8)));
        assertTrue(parts[1].endsWith(": " + sum), "run scripts/generate-ptx");
    }

    @Test
    void itIsForOldDriversAndCards() throws IOException {
        assertTrue(Files.readString(PTX).contains("\n.version 6.0\n.target sm_35\n"));
    }
}
