package org.toile.app.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A digest of all that a result depends on, by which a rerun knows finished work from outdated work. */
final class Fingerprint {
    private Fingerprint() {}

    /** An input that is a file counts by its contents, so folders can move; any other counts by its name. */
    static String of(String settings, List<String> inputs) {
        MessageDigest digest = sha256();
        digest.update(settings.getBytes(StandardCharsets.UTF_8));
        for (String input : inputs) {
            digest.update((byte) 0);
            if (!new File(input).isFile()) {
                digest.update(input.getBytes(StandardCharsets.UTF_8));
                continue;
            }
            try (InputStream in = new DigestInputStream(Files.newInputStream(Path.of(input)), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new BadInput(Path.of(input), "be read", e);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM must have SHA-256", e);
        }
    }
}
