package org.toile.kernels.driver;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.toile.kernels.StandIn;
import org.toile.kernels.cuda.CudaBackend;

/** For tests that need the stand-in's device open, with the kernels of probes.cu. */
@ExtendWith(StandIn.class)
public abstract class WithDevice {
    protected Device device;

    @BeforeEach
    void openDevice() {
        device = CudaBackend.openDevice();
        if (StandIn.REAL) {
            return;
        }
        device.declare("probeSum", 16, 32, 16);
        device.declare("probeAppend", 16, 32);
        List.of("faultyOverrun", "faultyBarrier", "faultyOrder").forEach(name -> device.declare(name, 16));
    }

    @AfterEach
    void closeDevice() {
        if (device != null) {
            device.close();
        }
    }
}
