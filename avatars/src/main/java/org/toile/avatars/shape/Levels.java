package org.toile.avatars.shape;

/** The landmarks that are a matter of judgement on a mesh but known exactly on a mannequin, as y coordinates. */
public record Levels(double hips, double waist, double bust, double neckBase) {}
