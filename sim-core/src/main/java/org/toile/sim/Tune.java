package org.toile.sim;

public final class Tune {
    private Tune() {}

    public static double get(String name, double fallback) {
        return Double.parseDouble(System.getProperty(name, "" + fallback));
    }
}
