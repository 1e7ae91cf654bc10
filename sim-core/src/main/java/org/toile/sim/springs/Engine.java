package org.toile.sim.springs;

import org.toile.sim.geometry.Loop;
import org.toile.sim.model.ClothModel;

/** The part of a beat that runs on one kind of processor. It keeps no state of the cloth from call to call. */
public interface Engine extends AutoCloseable {
    interface Factory {
        /** The loop runs on the CPU's threads. */
        Engine start(ClothModel cloth, SpringModel springs, Skin skin, Loop loop);
    }

    Factory CPU = CpuEngine::new;

    String name();

    /** Returns {@link Planes}. The skin must have triangles. */
    double[] findSkin(SkinQuery query);

    /**
     * Takes all the substeps, and changes the cloth's part of {@code x}, and {@code v}. In each, the planes act before the
     * contacts as well as after, or a contact would take a neighbour's load on the skin for motion.
     */
    Borne advance(Beat beat, double[] planes, Restraints tensions, Restraints contacts, double[] x, double[] v);

    @Override
    void close();
}
