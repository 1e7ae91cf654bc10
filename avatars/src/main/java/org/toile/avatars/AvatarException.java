package org.toile.avatars;

/** Input that gives no avatar. The message is a plain sentence for the user: the file, the place and the cause. */
public final class AvatarException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public AvatarException(String message) {
        super(message);
    }

    public AvatarException(String message, Throwable cause) {
        super(message, cause);
    }
}
