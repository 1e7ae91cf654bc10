package org.toile.kernels.driver;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import jcuda.Pointer;
import jcuda.driver.CUfunction;
import jcuda.driver.JCudaDriver;

/** Packs a kernel's arguments as C lays them out, checks their sizes against the compiled kernel, and launches it. */
final class Kernel {
    /** The most that CUDA passes to one kernel. */
    private static final int MOST_BYTES = 4096;

    private final String name;
    private final String action;
    private final CUfunction function;
    private final int[] parameterBytes;
    private final ByteBuffer packed = ByteBuffer.allocateDirect(MOST_BYTES).order(ByteOrder.nativeOrder());
    private final Pointer parameters;

    Kernel(String name, CUfunction function, int[] parameterBytes) {
        this.name = name;
        this.function = function;
        this.parameterBytes = parameterBytes;
        action = "launching " + name;
        Pointer[] places = new Pointer[parameterBytes.length];
        for (int i = 0, offset = 0; i < places.length; i++) {
            places[i] = Pointer.to(packed).withByteOffset(offset);
            offset += (parameterBytes[i] + 7) & -8;
        }
        parameters = Pointer.to(places);
    }

    synchronized void launch(int blocks, int threads, Object[] arguments) {
        packed.clear();
        int[] given = new int[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            int start = align().position();
            pack(arguments[i]);
            given[i] = packed.position() - start;
        }
        if (!Arrays.equals(given, parameterBytes)) {
            throw new IllegalArgumentException(name + " takes arguments of " + Arrays.toString(parameterBytes)
                    + " bytes, not " + Arrays.toString(given));
        }
        Driver.check(
                JCudaDriver.cuLaunchKernel(function, blocks, 1, 1, threads, 1, 1, 0, null, parameters, null), action);
    }

    private void pack(Object value) {
        if (value instanceof DeviceArray array) {
            array.pack(align());
        } else if (value instanceof Integer number) {
            packed.putInt(number);
        } else if (value instanceof Double number) {
            align().putDouble(number);
        } else if (value instanceof Boolean flag) {
            packed.putInt(flag ? 1 : 0);
        } else {
            align();
            ((Struct) value).fields().forEach(this::pack);
            align();
        }
    }

    /** Every struct has a member of eight bytes, so it is aligned and padded to that. */
    private ByteBuffer align() {
        while (packed.position() % 8 != 0) {
            packed.put((byte) 0);
        }
        return packed;
    }
}
