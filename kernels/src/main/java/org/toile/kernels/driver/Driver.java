package org.toile.kernels.driver;

import java.util.Set;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;

/** Starts the driver and checks its answers. */
final class Driver {
    /** The faults of a running kernel, after which the driver refuses every call of this process. */
    private static final Set<Integer> STICKY = Set.of(
            CUresult.CUDA_ERROR_ILLEGAL_ADDRESS,
            CUresult.CUDA_ERROR_LAUNCH_TIMEOUT,
            CUresult.CUDA_ERROR_ASSERT,
            CUresult.CUDA_ERROR_HARDWARE_STACK_ERROR,
            CUresult.CUDA_ERROR_ILLEGAL_INSTRUCTION,
            CUresult.CUDA_ERROR_MISALIGNED_ADDRESS,
            CUresult.CUDA_ERROR_INVALID_ADDRESS_SPACE,
            CUresult.CUDA_ERROR_INVALID_PC,
            CUresult.CUDA_ERROR_LAUNCH_FAILED);

    private Driver() {}

    /** Returns the newest CUDA version that the driver knows: 13000 for 13.0. */
    static int start() {
        int result;
        try {
            Natives.load();
            result = JCudaDriver.cuInit(0);
        } catch (LinkageError e) {
            throw new DeviceException("the NVIDIA driver cannot be loaded", e);
        }
        if (result == CUresult.CUDA_ERROR_NO_DEVICE) {
            throw new DeviceException("the NVIDIA driver finds no device");
        }
        check(result, "starting the driver");
        int[] version = new int[1];
        check(JCudaDriver.cuDriverGetVersion(version), "reading the driver's version");
        return version[0];
    }

    static void check(int result, String action) {
        if (result == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
            throw new DeviceException("the GPU is out of memory");
        }
        if (STICKY.contains(result)) {
            throw DeviceException.sticky(CUresult.stringFor(result) + " while " + action
                    + "; the GPU cannot be used until Toile is started again");
        }
        if (result != CUresult.CUDA_SUCCESS) {
            throw new DeviceException(CUresult.stringFor(result) + " while " + action);
        }
    }

    static String version(int number) {
        return number / 1000 + "." + number % 1000 / 10;
    }
}
