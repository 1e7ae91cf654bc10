package org.toile.patterns.svg;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.IllegalPathStateException;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.StringReader;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.PathParser;

/** Batik's reading of a path, but for arcs: it enlarges the radius of a half circle, which makes that 0.6% too large. */
final class PathData extends AWTPathProducer {
    /** @param whole false if there is an error in the data; the shape is then what comes before it */
    record Result(Shape shape, boolean whole) {}

    private PathData() {
        setWindingRule(Path2D.WIND_EVEN_ODD);
    }

    static Result parse(String data) {
        if (data.isEmpty() || Character.toUpperCase(data.charAt(0)) != 'M') {
            return new Result(new Path2D.Double(), data.isEmpty() || data.equals("none"));
        }
        Scene.limit(Lengths.count(data) / 2
                + data.chars().filter(letter -> letter == 'z' || letter == 'Z').count());
        PathData producer = new PathData();
        PathParser parser = new PathParser();
        parser.setPathHandler(producer);
        try {
            parser.parse(new StringReader(data));
            return new Result(producer.getShape(), true);
        } catch (ParseException | IllegalPathStateException e) {
            return new Result(producer.getShape(), false);
        }
    }

    @Override
    public void arcRel(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        arcAbs(rx, ry, degrees, large, sweep, currentX + x, currentY + y);
    }

    /** Works where the ellipse is the unit circle, as the implementation notes of SVG 1.1 do. */
    @Override
    public void arcAbs(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        double turn = Math.toRadians(degrees);
        Point2D half = AffineTransform.getRotateInstance(-turn)
                .transform(new Point2D.Double((x - (double) currentX) / 2, (y - (double) currentY) / 2), null);
        double u = half.getX() / Math.abs(rx);
        double v = half.getY() / Math.abs(ry);
        double reach = Math.hypot(u, v);
        if (reach > 0 && Double.isFinite(reach)) {
            // Within the rounding of a float, the ends are opposite each other.
            boolean opposite = reach > 1 - 1e-6;
            double small = opposite ? Math.PI : 2 * Math.asin(reach);
            double extent = (sweep ? 1 : -1) * (large ? 2 * Math.PI - small : small);
            double start = Math.atan2(v, u) - extent / 2 - Math.copySign(Math.PI / 2, extent);
            AffineTransform place = AffineTransform.getTranslateInstance(currentX, currentY);
            place.rotate(turn);
            place.scale(Math.abs(rx) * (opposite ? reach : 1), Math.abs(ry) * (opposite ? reach : 1));
            place.translate(-Math.cos(start), -Math.sin(start));
            Arc2D arc = new Arc2D.Double(-1, -1, 2, 2, -Math.toDegrees(start), -Math.toDegrees(extent), Arc2D.OPEN);
            float[] at = new float[6];
            for (PathIterator curves = arc.getPathIterator(place); !curves.isDone(); curves.next()) {
                if (curves.currentSegment(at) == PathIterator.SEG_CUBICTO) {
                    curvetoCubicAbs(at[0], at[1], at[2], at[3], at[4], at[5]);
                }
            }
        }
        linetoAbs(x, y);
    }
}
