package org.toile.kernels.driver;

import static org.toile.kernels.driver.Driver.check;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdevice_attribute;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;

/** The first GPU with the kernels loaded, for any number of workspaces on any threads. */
public final class Device implements AutoCloseable {
    /** The first with every entry point that is called here: CUDA 11.0, which came with driver 450. */
    private static final int OLDEST_DRIVER = 11_000;

    private final Ptx ptx = Ptx.packed();
    private final CUdevice device = new CUdevice();
    private final CUcontext context = new CUcontext();
    private final CUmodule module = new CUmodule();
    private final Map<String, Kernel> kernels = new ConcurrentHashMap<>();
    private final int driverVersion;
    private final String description;

    /**
     * Opens the device, or throws a {@link DeviceException} that says why not.
     *
     * @param constants the value of each of the kernels' constants, by name
     */
    public Device(Map<String, Double> constants) {
        driverVersion = Driver.start();
        // Such a driver may even lack entry points, and calling one of those would end the process.
        if (driverVersion < OLDEST_DRIVER) {
            throw driverTooOld();
        }
        check(JCudaDriver.cuDeviceGet(device, 0), "finding the device");
        if (capability() < ptx.capability()) {
            throw new DeviceException("the GPU has compute capability " + capability() / 10.0
                    + ", and the kernels need " + ptx.capability() / 10.0);
        }
        description = describe();
        check(JCudaDriver.cuDevicePrimaryCtxRetain(context, device), "opening the device");
        try {
            load(constants);
        } catch (DeviceException e) {
            release();
            throw e;
        }
    }

    private void load(Map<String, Double> constants) {
        enter();
        int result = JCudaDriver.cuModuleLoadData(module, (ptx.text() + '\0').getBytes(StandardCharsets.UTF_8));
        if (result == CUresult.CUDA_ERROR_UNSUPPORTED_PTX_VERSION) {
            throw driverTooOld();
        }
        check(result, "loading the kernels");
        constants.forEach((name, value) -> {
            CUdeviceptr address = new CUdeviceptr();
            check(JCudaDriver.cuModuleGetGlobal(address, new long[1], module, name), name);
            check(JCudaDriver.cuMemcpyHtoD(address, Pointer.to(new double[] {value}), Double.BYTES), name);
        });
    }

    private DeviceException driverTooOld() {
        return new DeviceException("the NVIDIA driver is too old: it knows CUDA " + Driver.version(driverVersion)
                + ", and Toile needs " + Driver.version(OLDEST_DRIVER) + "; update the driver");
    }

    private int capability() {
        return 10 * attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
                + attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
    }

    private int attribute(int which) {
        int[] value = new int[1];
        check(JCudaDriver.cuDeviceGetAttribute(value, which, device), "examining the device");
        return value[0];
    }

    /** Its name, compute capability, memory and driver. */
    public String description() {
        return description;
    }

    private String describe() {
        byte[] name = new byte[256];
        long[] bytes = new long[1];
        check(JCudaDriver.cuDeviceGetName(name, name.length, device), "examining the device");
        check(JCudaDriver.cuDeviceTotalMem(bytes, device), "examining the device");
        String text = new String(name, StandardCharsets.UTF_8) + '\0';
        return text.substring(0, text.indexOf('\0')) + "; compute capability " + capability() / 10.0 + ", "
                + (bytes[0] >> 20) + " MiB, driver for CUDA " + Driver.version(driverVersion);
    }

    /** Makes this the calling thread's device. */
    void enter() {
        check(JCudaDriver.cuCtxSetCurrent(context), "selecting the device");
    }

    /** For tests: adds a kernel that their driver has, but the packed PTX does not. */
    void declare(String name, int... parameterBytes) {
        kernels.put(name, find(name, parameterBytes));
    }

    Kernel kernel(String name) {
        return kernels.computeIfAbsent(name, wanted -> find(wanted, ptx.parameterBytes(wanted)));
    }

    private Kernel find(String name, int[] parameterBytes) {
        CUfunction function = new CUfunction();
        check(JCudaDriver.cuModuleGetFunction(function, module, name), "finding " + name);
        return new Kernel(name, function, parameterBytes);
    }

    @Override
    public void close() {
        try {
            enter();
            check(JCudaDriver.cuModuleUnload(module), "unloading the kernels");
        } finally {
            release();
        }
    }

    private void release() {
        check(JCudaDriver.cuDevicePrimaryCtxRelease(device), "closing the device");
    }
}
