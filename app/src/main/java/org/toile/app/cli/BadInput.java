package org.toile.app.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.toile.avatars.AvatarException;
import org.toile.kernels.driver.DeviceException;
import org.toile.patterns.PatternException;

/** A fault that the user can mend. It ends in its message and exit code 2, never in a stack trace. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    static final String OUT_OF_MEMORY =
            "out of memory; choose a longer --edge, or allow more, as with TOILE_JAVA_OPTS=-Xmx16g";

    BadInput(String message) {
        super(message);
    }

    /** {@code action} completes "cannot", as in "be written". */
    BadInput(Path file, String action, IOException cause) {
        super(file + ": cannot " + action + ": " + reason(cause), cause);
    }

    static boolean covers(Throwable fault) {
        return fault instanceof BadInput
                || fault instanceof PatternException
                || fault instanceof AvatarException
                || fault instanceof DeviceException;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
