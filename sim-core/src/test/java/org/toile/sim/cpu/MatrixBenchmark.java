package org.toile.sim.cpu;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Assembly of the step's matrix, and its product with a vector. */
public class MatrixBenchmark extends Timed {
    private Assembly assembly;
    private double[] positions;
    private double[] vector;
    private double[] product;

    @Setup
    public void prepare(FallenCloth cloth) {
        assembly = cloth.backend.assembly;
        positions = cloth.backend.state.start;
        vector = new Random(1).doubles(assembly.gradient.length).toArray();
        product = new double[vector.length];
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
    public double product() {
        return assembly.matrix.multiply(vector, product, 0, assembly.matrix.rows);
    }
}
