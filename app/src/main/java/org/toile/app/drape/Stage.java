package org.toile.app.drape;

/** The stages of dressing, in order. */
public enum Stage {
    MESH,
    ARRANGE,
    SEW,
    UNTANGLE,
    SETTLE,
    RUN_ON
}
