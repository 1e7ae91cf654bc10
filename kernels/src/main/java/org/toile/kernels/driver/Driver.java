package org.toile.kernels.driver;

import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;

/** Starts the driver and checks its answers. */
final class Driver {
    private Driver() {}

    /** Returns the newest CUDA version that the driver knows: 13000 for 13.0. */
    static int start() {
        int result;
        try {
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
        if (result != CUresult.CUDA_SUCCESS) {
            throw new DeviceException(CUresult.stringFor(result) + " while " + action);
        }
    }

    static String version(int number) {
        return number / 1000 + "." + number % 1000 / 10;
    }
}
