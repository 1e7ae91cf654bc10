package org.toile.kernels.driver;

/** CUDA cannot be used, or has failed. The message gives the reason in words meant for the user. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private boolean sticky;

    public DeviceException(String reason) {
        super(reason);
    }

    DeviceException(String reason, Throwable cause) {
        super(reason, cause);
    }

    static DeviceException sticky(String reason) {
        DeviceException fault = new DeviceException(reason);
        fault.sticky = true;
        return fault;
    }

    /** Whether only a new process can use the GPU again. */
    public boolean isSticky() {
        return sticky;
    }
}
