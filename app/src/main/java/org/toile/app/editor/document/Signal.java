package org.toile.app.editor.document;

import java.util.ArrayList;
import java.util.List;

/** Tells its listeners that something has happened. */
public final class Signal {
    private final List<Runnable> listeners = new ArrayList<>();

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
