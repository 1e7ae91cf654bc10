package org.toile.kernels;

/** What is to simulate. */
public enum BackendChoice {
    /** CUDA if a GPU is there and agrees with the CPU, and otherwise the CPU. */
    AUTO,
    CPU,
    CUDA
}
