package org.toile.patterns.svg;

/** A fault in one element. As in a browser, the rest of the drawing is still read. */
final class Flaw extends RuntimeException {
    private static final long serialVersionUID = 1;

    Flaw(Node node, String reason) {
        super(node.describe(reason), null, false, false);
    }
}
