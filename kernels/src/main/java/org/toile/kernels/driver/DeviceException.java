package org.toile.kernels.driver;

/** CUDA cannot be used, or has failed. The message gives the reason in words meant for the user. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DeviceException(String reason) {
        super(reason);
    }

    DeviceException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
