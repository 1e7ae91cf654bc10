package org.toile.patterns.print;

/** A size of sheet, upright. */
public enum Paper {
    A4("A4", 210, 297),
    LETTER("US Letter", 215.9, 279.4),
    A0("A0", 841, 1189);

    /** What is left blank all round, since printers cannot reach the edge, mm. */
    static final double MARGIN = 10;

    private final String title;
    final double width;
    final double height;

    Paper(String title, double width, double height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    /** As people write it. */
    public String title() {
        return title;
    }

    double tileWidth() {
        return width - 2 * MARGIN;
    }

    double tileHeight() {
        return height - 2 * MARGIN;
    }
}
