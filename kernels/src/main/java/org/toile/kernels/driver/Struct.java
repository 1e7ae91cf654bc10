package org.toile.kernels.driver;

import java.util.List;

/** What a kernel takes as a struct. */
public interface Struct {
    /** In the order of the CUDA source. Each is an int, a boolean, a double, a {@link DeviceArray} or a struct. */
    List<Object> fields();

    static Struct of(Object... fields) {
        List<Object> list = List.of(fields);
        return () -> list;
    }
}
