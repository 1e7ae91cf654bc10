package org.toile.patterns;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Bad input. The message is for the user, and names the file and the piece where they are known. */
public final class PatternException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String file;
    private final @Nullable String piece;
    private final String reason;

    public PatternException(String reason) {
        this(null, null, reason);
    }

    public PatternException(@Nullable String file, @Nullable String piece, String reason) {
        super((file == null ? "" : file + ": ") + (piece == null ? "" : "piece \"" + piece + "\": ") + reason);
        this.file = file;
        this.piece = piece;
        this.reason = reason;
    }

    public static PatternException inPiece(String piece, String reason) {
        return new PatternException(null, piece, reason);
    }

    /** The same fault with its file named, unless it names one already. */
    public PatternException in(Path path) {
        if (file != null) {
            return this;
        }
        PatternException located = new PatternException(path.toString(), piece, reason);
        located.initCause(this);
        return located;
    }

    public @Nullable String file() {
        return file;
    }

    public @Nullable String piece() {
        return piece;
    }

    public String reason() {
        return reason;
    }
}
