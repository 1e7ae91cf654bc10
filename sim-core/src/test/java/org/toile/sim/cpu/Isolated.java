package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One kind of term, assembled as if there were no others. */
final class Isolated {
    private Isolated() {}

    /** Returns the energy of the named term, and leaves the assembly ready to gather it. */
    static double evaluate(Assembly assembly, String term, double[] x, Detail detail) {
        BlockMatrix matrix = assembly.matrix;
        Arrays.fill(assembly.gradient, 0);
        Arrays.fill(matrix.diagonal, 0);
        Arrays.fill(assembly.contacts.derivatives, 0);
        Arrays.fill(assembly.ties.derivatives, 0);
        double energy = 0;
        for (int tile = 0; tile < matrix.tiles.count; tile++) {
            matrix.clear(tile);
            energy += term.equals("membrane") ? assembly.membrane.evaluate(x, tile, detail) : 0;
            energy += term.equals("bending") ? assembly.bending.evaluate(x, tile, detail) : 0;
            matrix.balance(tile);
        }
        return switch (term) {
            case "contacts" -> assembly.contacts.evaluate(x, 0, assembly.contacts.count, detail);
            case "ties" -> assembly.ties.evaluate(x, 0, assembly.ties.count, detail);
            case "folding" -> assembly.folding.evaluate(x, 0, assembly.folding.count, detail);
            case "vertices" -> assembly.vertexTerms.evaluate(x, 0, matrix.rows, detail);
            case "all" -> assembly.evaluate(x, detail);
            default -> energy;
        };
    }

    static double[] product(BlockMatrix matrix, double[] x) {
        float[] vector = new float[x.length], product = new float[x.length];
        IntStream.range(0, x.length).forEach(i -> vector[i] = (float) x[i]);
        IntStream.range(0, matrix.tiles.count).forEach(tile -> matrix.multiply(vector, product, tile));
        return IntStream.range(0, x.length).mapToDouble(i -> product[i]).toArray();
    }
}
