package org.toile.patterns.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Offsets and repairs outlines, and tells a sew line from the other loops inside a cut line. */
public final class Outlines {
    /** Slits and spikes narrower than twice this are drawing faults, m. */
    private static final double HAIRLINE = 3e-4;

    private static final double WIDEST_ALLOWANCE = 0.055;
    private static final int SAMPLES = 100;

    private Outlines() {}

    /** The outline moved inwards, with sharp corners; null if nothing is left of it. */
    static @Nullable Ring inset(Ring ring, double distance) {
        return largest(offset(GeometryFixer.fix(ring.polygon()), -distance));
    }

    /** The outline itself if it is simple, or else the outside of its largest part; null if it encloses nothing. */
    public static @Nullable Ring untangle(Ring ring) {
        if (ring.polygon().isValid()) {
            return ring;
        }
        Geometry filled = offset(GeometryFixer.fix(ring.polygon()), HAIRLINE);
        return largest(DouglasPeuckerSimplifier.simplify(offset(offset(filled, -2 * HAIRLINE), HAIRLINE), 1e-6));
    }

    /** Whether {@code inner} follows {@code outer} nearly all the way round, at the distance of an allowance. */
    public static boolean isSewLine(Ring inner, Ring outer) {
        return couldBeSewLine(inner, outer) && outer.gapsTo(inner, SAMPLES)[SAMPLES * 9 / 10] <= WIDEST_ALLOWANCE;
    }

    /** Whether {@code inner} is large enough for a sew line, and lies inside {@code outer} and mostly close to it. */
    public static boolean couldBeSewLine(Ring inner, Ring outer) {
        return inner.area() > 0.2 * outer.area()
                && inner.area() <= outer.area()
                && isInside(inner, outer)
                && inner.gapsTo(outer, SAMPLES)[SAMPLES / 2] <= WIDEST_ALLOWANCE;
    }

    /** Whether nearly all of {@code inner} is inside {@code outer} or on it, as a sew line is along a fold. */
    public static boolean isInside(Ring inner, Ring outer) {
        if (!outer.bounds().intersects(inner.bounds())) {
            return false;
        }
        int outside = 0;
        for (int i = 0; i < SAMPLES && outside <= SAMPLES / 10; i++) {
            var point = inner.at(inner.length() * i / SAMPLES);
            if (!outer.contains(point) && outer.distance(point) > 0.001) {
                outside++;
            }
        }
        return outside <= SAMPLES / 10;
    }

    /** The area that both enclose, m². */
    public static double overlap(Ring one, Ring other) {
        return OverlayNGRobust.overlay(
                        GeometryFixer.fix(one.polygon()), GeometryFixer.fix(other.polygon()), OverlayNG.INTERSECTION)
                .getArea();
    }

    static Ring outside(Polygon polygon) {
        return new Ring(List.of(polygon.getExteriorRing().getCoordinates()));
    }

    private static Geometry offset(Geometry shape, double distance) {
        BufferParameters sharp = new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 40);
        return BufferOp.bufferOp(shape, distance, sharp);
    }

    private static @Nullable Ring largest(Geometry shape) {
        Ring largest = null;
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            if (shape.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
                Ring ring = outside(part);
                largest = largest == null || ring.area() > largest.area() ? ring : largest;
            }
        }
        return largest == null ? null : largest.tidied(Tracing.SAME_POINT);
    }
}
