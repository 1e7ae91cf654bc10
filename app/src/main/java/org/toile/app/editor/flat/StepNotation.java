package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Polygons;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/**
 * How the steps of construction are drawn. What runs along an edge is drawn inside it, clear of any seam.
 *
 * @param pixel m at the present zoom
 */
record StepNotation(Pattern pattern, double pixel) {
    List<Stroke> of(Detail detail) {
        Construction step = detail.step(pattern);
        Color colour = Palette.of(pattern, detail);
        if (step instanceof Construction.Button button) {
            return button(button, colour);
        }
        List<Stroke> strokes = new ArrayList<>();
        for (Track track : step.tracks()) {
            strokes.addAll(along(step, track, new Symbols(track.piece(), colour, pixel)));
        }
        return strokes;
    }

    private List<Stroke> along(Construction step, Track track, Symbols pen) {
        if (step instanceof Fold fold) {
            // Valley and mountain, as seen from the right side.
            Stroke line = pen.line(inside(track, pen, 4.5 * pixel)).wide(1.6);
            return List.of(fold.angle() >= 0 ? line.dashed(7, 4) : line.dashed(9, 3, 2, 3));
        } else if (step instanceof Elastic) {
            return List.of(pen.zigzag(inside(track, pen, 6 * pixel)));
        } else if (step instanceof Hem hem) {
            return List.of(pen.line(onCloth(track, inside(track, pen, hem.depth())))
                    .wide(1)
                    .dashed(10, 3));
        } else if (step instanceof Topstitching thread) {
            Trace line = track.isOnEdge()
                    ? inside(track, pen, Math.max(thread.inset(), 3.5 * pixel))
                    : pen.offset(pattern.trace(track), thread.inset());
            return List.of(pen.line(onCloth(track, line)).wide(1).dashed(3, 2));
        }
        Trace line = inside(track, pen, 4.5 * pixel);
        Stroke drawn = step instanceof Zip
                ? pen.teeth(line)
                : step instanceof Lap
                        ? pen.line(line).dashed(14, 3, 2, 3, 2, 3)
                        : pen.line(line).wide(2).dashed(4, 2.5);
        return line.length() > 26 * pixel
                ? List.of(
                        drawn,
                        pen.arrowhead(line.at(0.85), Pen.tangent(line, 0.82), 7).wide(1.6))
                : List.of(drawn);
    }

    /** A cross in a circle for the button, and a barred slot along the grain for its hole. */
    private List<Stroke> button(Construction.Button button, Color colour) {
        double radius = Math.max(3, button.diameter() / 2 / pixel);
        Symbols shank = new Symbols(button.button().piece(), colour, pixel);
        Symbols hole = new Symbols(button.hole().piece(), colour, pixel);
        Point grain = pattern.pieces().get(button.hole().piece()).grain();
        Point middle = button.hole().point();
        Point half = grain.times(1.25 * radius * pixel);
        return Lists.joined(
                shank.cross(button.button().point(), new Point(1, 1).unit(), 0.6 * radius),
                List.of(
                        shank.circle(button.button().point(), radius),
                        hole.bar(middle, grain, 1.25 * radius).wide(1.8),
                        hole.bar(middle.plus(half), grain.left(), 0.3 * radius + 1.5),
                        hole.bar(middle.minus(half), grain.left(), 0.3 * radius + 1.5)));
    }

    /** A line itself, or an edge moved into its piece by some metres. */
    private Trace inside(Track track, Symbols pen, double depth) {
        return pen.offset(pattern.trace(track), track.isOnEdge() ? Math.copySign(depth, track.to() - track.from()) : 0);
    }

    /** Without the ends that stick out at sharp corners. */
    private Trace onCloth(Track track, Trace line) {
        List<Point> ring = pattern.pieces().get(track.piece()).outline().points();
        List<Point> points = line.points();
        int from = 0;
        int to = points.size();
        while (from < to && !Polygons.contains(ring, points.get(from))) {
            from++;
        }
        while (from < to && !Polygons.contains(ring, points.get(to - 1))) {
            to--;
        }
        return to - from > 2 ? new Trace(points.subList(from, to)) : line;
    }
}
