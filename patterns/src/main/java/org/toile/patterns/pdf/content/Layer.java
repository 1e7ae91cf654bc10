package org.toile.patterns.pdf.content;

/**
 * An optional content group.
 *
 * @param shown whether it is switched on when the file is opened
 */
public record Layer(String name, boolean shown) {}
