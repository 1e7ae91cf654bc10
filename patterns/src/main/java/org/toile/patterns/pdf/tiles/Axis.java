package org.toile.patterns.pdf.tiles;

import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.pdf.content.Page;

/** A direction in which one tile follows another. */
enum Axis {
    ACROSS,
    DOWN;

    /** Grows towards the next tile. */
    double along(Coordinate point) {
        return this == ACROSS ? point.x : -point.y;
    }

    double sideways(Coordinate point) {
        return this == ACROSS ? point.y : point.x;
    }

    Coordinate point(double along, double sideways) {
        return this == ACROSS ? new Coordinate(along, sideways) : new Coordinate(sideways, -along);
    }

    Coordinate moved(Coordinate point, double by) {
        return point(along(point) + by, sideways(point));
    }

    double extent(Page page) {
        return this == ACROSS ? page.width() : page.height();
    }

    /** Where a page begins. */
    double start(Page page) {
        return this == ACROSS ? 0 : -page.height();
    }

    Axis other() {
        return this == ACROSS ? DOWN : ACROSS;
    }
}
