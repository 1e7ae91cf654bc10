package org.toile.app.drape;

import java.util.List;
import java.util.function.Supplier;
import org.toile.avatars.rig.Posed;

/** Watches and steers a drape. It is called on the draping thread, between steps. */
public interface DrapeListener {
    DrapeListener NONE = new DrapeListener() {};

    /**
     * Reports a step. Block here to pause; throw {@link java.util.concurrent.CancellationException} to cancel.
     *
     * @param fraction estimated share of the whole drape that is done, 0 to 1
     * @param cloth copies out the present state; valid only during this call
     */
    default void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {}

    /** Says that the body has moved, before the step in which it did is reported. */
    default void moved(Posed body) {}

    /** The pins in force, with their targets by the standing body, asked for before every settling step. */
    default List<Pin> pins() {
        return List.of();
    }

    /** While true, as when the user is pulling the cloth, settling does not end. */
    default boolean keepSettling() {
        return false;
    }
}
