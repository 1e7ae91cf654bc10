package org.toile.kernels;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Installation;

/** The process's GPU. It is opened and tested once, in the background, and then serves every job. */
final class Gpu {
    private static @Nullable Gpu shared;

    private final CompletableFuture<Device> tested = new CompletableFuture<>();
    private final AtomicBoolean told = new AtomicBoolean();
    private volatile @Nullable DeviceException lost;

    private Gpu() {
        Thread opener = new Thread(
                () -> {
                    try {
                        tested.complete(SelfTest.openTestedDevice());
                    } catch (RuntimeException | Error e) {
                        tested.completeExceptionally(e);
                    }
                },
                "toile-gpu");
        opener.setDaemon(true);
        opener.start();
    }

    /** Returns at once, or throws a {@link DeviceException} if there is no driver. */
    static synchronized Gpu shared() {
        if (shared == null) {
            Installation.check();
            shared = new Gpu();
        }
        return shared;
    }

    /** For tests: closes the device, as the end of the process does. */
    static synchronized void forget() {
        Gpu last = shared;
        shared = null;
        Device device =
                last == null ? null : last.tested.exceptionally(fault -> null).join();
        if (device != null) {
            device.close();
        }
    }

    /** Whether {@link #device} would answer without waiting. */
    boolean isTested() {
        return tested.isDone();
    }

    /** Waits for the self-test, and throws a {@link DeviceException} if the GPU cannot be used. */
    Device device() {
        DeviceException fatal = lost;
        if (fatal != null) {
            throw fatal;
        }
        try {
            return tested.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof DeviceException known
                    ? known
                    : new DeviceException("the self-test broke off: " + e.getCause());
        }
    }

    /** After some failures, no later job can use it either. */
    void failed(DeviceException cause) {
        if (cause.isSticky()) {
            lost = cause;
            told.set(true);
        }
    }

    /** True for the first caller, who is to tell the user that it cannot be used. */
    boolean isNews() {
        return !told.getAndSet(true);
    }
}
