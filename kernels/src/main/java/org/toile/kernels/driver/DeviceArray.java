package org.toile.kernels.driver;

import static org.toile.kernels.driver.Driver.check;

import java.nio.ByteBuffer;
import java.util.Objects;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.JCudaDriver;

/** An array in device memory. Kernels get its size with it, and new elements are undefined until they are written. */
public final class DeviceArray {
    /** JCuda shows an address only to subclasses. */
    private static final class Address extends CUdeviceptr {
        long value() {
            return getNativePointer();
        }
    }

    private final int stride;
    private Address address = new Address();
    private long offset;
    private int size;
    /** Negative in a slice, which owns no memory. */
    private int capacity;

    DeviceArray(int stride) {
        this.stride = stride;
    }

    public int size() {
        return size;
    }

    /** Keeps the elements that it has, and moves to a larger allocation if need be. */
    public DeviceArray resize(int wanted) {
        if (capacity < 0) {
            throw new IllegalStateException("a slice cannot be resized");
        }
        if (wanted > capacity) {
            int room = capacity == 0 ? wanted : (int) Math.min(Integer.MAX_VALUE, wanted * 2L);
            Address larger = new Address();
            check(JCudaDriver.cuMemAlloc(larger, (long) room * stride), "allocating memory");
            Address earlier = address;
            address = larger;
            capacity = room;
            if (size > 0) {
                check(JCudaDriver.cuMemcpyDtoD(larger, earlier, bytes()), "copying on the device");
            }
            if (earlier.value() != 0) {
                // Kernels that were launched earlier may still be reading it.
                check(JCudaDriver.cuCtxSynchronize(), "running the kernels");
            }
            free(earlier);
        }
        size = wanted;
        return this;
    }

    /** A view of some elements, valid until this array is resized. */
    public DeviceArray slice(int first, int count) {
        Objects.checkFromIndexSize(first, count, size);
        DeviceArray view = new DeviceArray(stride);
        view.address = address;
        view.offset = offset + (long) first * stride;
        view.size = count;
        view.capacity = -1;
        return view;
    }

    public DeviceArray clear() {
        if (size > 0) {
            check(JCudaDriver.cuMemsetD8(start(), (byte) 0, bytes()), "clearing memory");
        }
        return this;
    }

    /** Fills this array from the start of another. */
    public DeviceArray copy(DeviceArray source) {
        if (source.bytes() < bytes()) {
            throw new IllegalArgumentException("the source is too short");
        }
        if (size > 0) {
            check(JCudaDriver.cuMemcpyDtoD(start(), source.start(), bytes()), "copying on the device");
        }
        return this;
    }

    /** Uploads the values, taking their length unless it has that already. */
    public DeviceArray set(double[] values) {
        return upload(Pointer.to(values), (long) Double.BYTES * values.length);
    }

    public DeviceArray set(float[] values) {
        return upload(Pointer.to(values), (long) Float.BYTES * values.length);
    }

    public DeviceArray set(int[] values) {
        return upload(Pointer.to(values), (long) Integer.BYTES * values.length);
    }

    public DeviceArray set(byte[] values) {
        return upload(Pointer.to(values), values.length);
    }

    private DeviceArray upload(Pointer values, long bytes) {
        if (bytes != bytes()) {
            resize(Math.toIntExact(bytes / stride));
        }
        if (size > 0) {
            check(JCudaDriver.cuMemcpyHtoD(start(), values, bytes()), "copying to the device");
        }
        return this;
    }

    /** Downloads the contents, which waits for every kernel launched so far. */
    public double[] doubles() {
        double[] values = new double[Math.toIntExact(bytes() / Double.BYTES)];
        download(Pointer.to(values), (long) Double.BYTES * values.length);
        return values;
    }

    public int[] ints() {
        int[] values = new int[Math.toIntExact(bytes() / Integer.BYTES)];
        download(Pointer.to(values), (long) Integer.BYTES * values.length);
        return values;
    }

    private void download(Pointer values, long bytes) {
        if (bytes > 0) {
            check(JCudaDriver.cuMemcpyDtoH(values, start(), bytes), "copying from the device");
        }
    }

    private long bytes() {
        return (long) size * stride;
    }

    private CUdeviceptr start() {
        return address.withByteOffset(offset);
    }

    /** Writes the {@code Array} struct of the CUDA sources. */
    void pack(ByteBuffer into) {
        into.putLong(address.value() + offset).putInt(size).putInt(stride);
    }

    /** No kernel may still be running. */
    void free() {
        Address owned = address;
        address = new Address();
        size = capacity = 0;
        free(owned);
    }

    private static void free(Address address) {
        if (address.value() != 0) {
            check(JCudaDriver.cuMemFree(address), "freeing memory");
        }
    }
}
