package org.toile.sim.cpu;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Assembly of the step's matrix, and its product with a vector. */
public class MatrixBenchmark extends Timed {
    private Assembly assembly;
    private double[] positions;
    private float[] vector;
    private float[] product;

    @Setup
    public void prepare(FallenCloth cloth) {
        assembly = cloth.backend.assembly;
        positions = cloth.backend.state.start;
        vector = new float[assembly.gradient.length];
        Arrays.fill(vector, 1);
        product = new float[vector.length];
    }

    @Benchmark
    public void pattern() {
        assembly.buildPattern();
    }

    @Benchmark
    public double assembly() {
        double energy = assembly.evaluate(positions, Detail.SOLVER);
        assembly.gather();
        return energy;
    }

    @Benchmark
    public float[] product() {
        for (int tile = 0; tile < assembly.matrix.tiles.count; tile++) {
            assembly.matrix.multiply(vector, product, tile);
        }
        return product;
    }
}
