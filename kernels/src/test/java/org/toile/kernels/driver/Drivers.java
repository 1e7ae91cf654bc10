package org.toile.kernels.driver;

/** Reaches the loading of JCuda from outside its package. */
public final class Drivers {
    private Drivers() {}

    public static void load() {
        Natives.load();
    }
}
