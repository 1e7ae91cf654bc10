package org.toile.patterns.pdf.tiles;

/** A place in the grid. Rows count downwards. */
record Cell(int column, int row) {
    static final Cell ORIGIN = new Cell(0, 0);

    Cell next(Axis axis, int count) {
        return axis == Axis.ACROSS ? new Cell(column + count, row) : new Cell(column, row + count);
    }

    int index(Axis axis) {
        return axis == Axis.ACROSS ? column : row;
    }

    Cell plus(Cell other) {
        return new Cell(column + other.column, row + other.row);
    }

    Cell minus(Cell other) {
        return new Cell(column - other.column, row - other.row);
    }
}
