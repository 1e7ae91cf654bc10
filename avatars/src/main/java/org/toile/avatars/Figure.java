package org.toile.avatars;

/** The build of a mannequin: what its measurements leave open, such as the shape of the chest. */
public enum Figure {
    WOMAN,
    MAN
}
