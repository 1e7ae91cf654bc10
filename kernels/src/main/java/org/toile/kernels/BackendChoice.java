package org.toile.kernels;

/** What is to simulate. */
public enum BackendChoice {
    /** CUDA for a mesh that is large enough, if a GPU is there and agrees with the CPU; otherwise the CPU. */
    AUTO,
    CPU,
    CUDA
}
