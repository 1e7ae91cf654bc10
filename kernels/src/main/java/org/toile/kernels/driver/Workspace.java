package org.toile.kernels.driver;

import java.util.ArrayList;
import java.util.List;
import jcuda.driver.JCudaDriver;

/** One simulation's use of a device: it launches kernels, one after another, and owns arrays until it is closed. */
public final class Workspace implements AutoCloseable {
    /** The threads of a block and of a warp, as in array.cuh. */
    public static final int BLOCK = 128;

    public static final int WARP = 32;

    private final Device device;
    private final List<DeviceArray> arrays = new ArrayList<>();
    private final List<Workspace> branches = new ArrayList<>();
    private boolean closed;

    public Workspace(Device device) {
        this.device = device;
        enter();
    }

    /** A workspace that is closed with this one, or earlier. */
    public Workspace branch() {
        branches.removeIf(branch -> branch.closed);
        branches.add(new Workspace(device));
        return branches.get(branches.size() - 1);
    }

    /** To be called first by any thread that takes over. */
    public void enter() {
        device.enter();
    }

    /** An empty array whose elements have the given size. */
    public DeviceArray array(int elementBytes) {
        DeviceArray array = new DeviceArray(elementBytes);
        arrays.add(array);
        return array;
    }

    public DeviceArray flags() {
        return array(1);
    }

    public DeviceArray ints() {
        return array(Integer.BYTES);
    }

    public DeviceArray longs() {
        return array(Long.BYTES);
    }

    public DeviceArray doubles() {
        return records(1);
    }

    /** An empty array of structs that hold so many floats each. */
    public DeviceArray floats(int count) {
        return array(count * Float.BYTES);
    }

    public DeviceArray vectors() {
        return records(3);
    }

    /** An empty array of structs that hold so many doubles each. */
    public DeviceArray records(int doubles) {
        return array(doubles * Double.BYTES);
    }

    public static int blocks(int threads) {
        return (threads + BLOCK - 1) / BLOCK;
    }

    /** Launches at least so many threads, with arguments as {@link Struct#fields} describes them. */
    public void launch(String kernel, int threads, Object... arguments) {
        launchBlocks(kernel, blocks(threads), BLOCK, arguments);
    }

    public void launchBlocks(String kernel, int blocks, int threadsPerBlock, Object... arguments) {
        if (blocks != 0) {
            device.kernel(kernel).launch(blocks, threadsPerBlock, arguments);
        }
    }

    /** Waits for every kernel launched so far. */
    public void finish() {
        Driver.check(JCudaDriver.cuCtxSynchronize(), "running the kernels");
    }

    @Override
    public void close() {
        enter();
        branches.forEach(Workspace::close);
        if (!arrays.isEmpty()) {
            finish();
        }
        arrays.forEach(DeviceArray::free);
        arrays.clear();
        closed = true;
    }
}
