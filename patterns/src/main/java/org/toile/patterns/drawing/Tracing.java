package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.PatternException;

/** What a reader has found of one piece so far, in metres with y up. {@link #finish} makes the whole piece of it. */
public final class Tracing {
    static final double SAME_POINT = 2e-5;

    /** Points in one outline. */
    private static final int MAX_POINTS = 50_000;

    private static final double LONGEST_SIDE = 30;

    /** A notch on the cut line is this far from the sew line at most, m. */
    private static final double NOTCH_REACH = 0.045;

    /** The two notches of a double notch are farther apart than this, m. */
    private static final double SAME_NOTCH = 0.003;

    public String name;
    public String label = "";
    public int quantity;
    public double grain = Double.NaN;
    public Ring cut;
    public @Nullable Ring sew;
    public @Nullable LineSegment fold;
    public final List<Ring> holes = new ArrayList<>();
    public final List<Coordinate> turnPoints = new ArrayList<>();
    public final List<Coordinate> notches = new ArrayList<>();
    public final List<List<Coordinate>> darts = new ArrayList<>();
    public final InnerMarks inside = new InnerMarks();

    /** Lines drawn with the pen of the outline. What they enclose is cut out, unless it is a dart. */
    public final List<Stroke> cutLines = new ArrayList<>();

    /** Whether a third outline follows the other two, as where sizes are drawn inside one another. */
    boolean nested;

    public Tracing(String name, Ring cut) {
        this.name = name;
        this.cut = cut;
    }

    /** The line that the piece is made from. */
    public Ring line() {
        return sew == null ? cut : sew;
    }

    /** Moves every line and mark. */
    public void move(UnaryOperator<Coordinate> move) {
        cut = cut.map(move);
        sew = sew == null ? null : sew.map(move);
        fold = fold == null ? null : new LineSegment(move.apply(fold.p0), move.apply(fold.p1));
        holes.replaceAll(hole -> hole.map(move));
        turnPoints.replaceAll(move);
        notches.replaceAll(move);
        darts.replaceAll(dart -> dart.stream().map(move).toList());
        inside.move(move);
        cutLines.replaceAll(line -> line.map(move));
    }

    /** Takes an inner line for a dart if it is a narrow V of equal legs that opens on the outline, and says so. */
    public boolean offerDart(Stroke stroke) {
        LineSegment mouth = stroke.chord();
        Coordinate tip = stroke.start();
        for (Coordinate point : stroke.points()) {
            tip = point.distance(mouth.midPoint()) > tip.distance(mouth.midPoint()) ? point : tip;
        }
        double one = tip.distance(mouth.p0);
        double other = tip.distance(mouth.p1);
        if (mouth.getLength() > 0.004
                && mouth.getLength() < 0.7 * one
                && Math.abs(one - other) < 0.1 * one
                && stroke.length() < 1.03 * (one + other)
                && line().distance(mouth.p0) < 0.002
                && line().distance(mouth.p1) < 0.002
                && line().distance(tip) > 0.01
                && line().contains(tip)) {
            darts.add(List.of(mouth.p0, tip, mouth.p1));
            return true;
        }
        return false;
    }

    /** The whole piece; if it has no sew line, less {@code allowance} metres all round. */
    public DrawnPiece finish(double allowance, List<String> warnings) {
        Ring outline = checked(line());
        if (sew != null && !Outlines.isSewLine(outline, checked(cut)) && sew.area() < 0.6 * cut.area()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The sew line of piece \"%s\" covers only %.0f%% of its cut line; check it in the program that"
                            + " wrote the file.",
                    name,
                    100 * sew.area() / cut.area()));
        }
        if (nested) {
            warnings.add(
                    "Piece \"" + name + "\" has three or more outlines inside one another, and the second was taken"
                            + " for its sew line. If they are sizes, put each on a layer that is named for it.");
        }
        Fold edge = fold == null ? null : Fold.find(outline, fold);
        holes.addAll(CutOuts.closed(cutLines, outline));
        if (edge != null) {
            outline = edge.unfold();
            mirrorMarks(edge.line());
            inside.mirror(edge);
            holes.addAll(CutOuts.onFold(cutLines, edge.line(), outline));
        }
        if (sew == null && allowance > 0) {
            outline = Outlines.inset(outline, allowance);
            if (outline == null) {
                warnings.add("Piece \"" + name + "\" is too narrow to lose the allowance, and keeps its cut line.");
                outline = edge == null ? checked(cut) : edge.unfold();
            }
        }
        return new DrawnPiece(
                name,
                outline,
                holes.stream().map(this::checked).toList(),
                List.copyOf(turnPoints),
                notchesOn(outline),
                List.copyOf(darts),
                grain - Math.PI * Math.floor(grain / Math.PI),
                sew != null,
                edge != null,
                quantity,
                label.strip(),
                inside.within(outline));
    }

    private Ring checked(Ring ring) {
        if (ring.size() > MAX_POINTS) {
            throw new PatternException("piece \"" + name + "\" has an outline of more than " + MAX_POINTS + " points");
        }
        if (!(ring.bounds().maxExtent() <= LONGEST_SIDE) || !Double.isFinite(ring.length())) {
            throw new PatternException("piece \"" + name
                    + "\" is more than 30 m across; are the units right? Give them with --pattern-units");
        }
        Ring tidy = ring.tidied(SAME_POINT);
        if (tidy.size() < 3 || tidy.area() < 1e-8) {
            throw new PatternException("piece \"" + name + "\" has an outline that encloses nothing");
        }
        return tidy;
    }

    private void mirrorMarks(LineSegment axis) {
        holes.addAll(holes.stream().map(hole -> hole.map(axis::reflect)).toList());
        turnPoints.addAll(turnPoints.stream().map(axis::reflect).toList());
        notches.addAll(notches.stream().map(axis::reflect).toList());
        darts.addAll(darts.stream()
                .map(dart -> dart.stream().map(axis::reflect).toList())
                .toList());
    }

    private List<Coordinate> notchesOn(Ring outline) {
        List<Coordinate> found = new ArrayList<>();
        for (Coordinate notch : notches) {
            Coordinate onLine = outline.at(outline.locate(notch));
            if (onLine.distance(notch) <= NOTCH_REACH
                    && found.stream().noneMatch(other -> other.distance(onLine) < SAME_NOTCH)) {
                found.add(onLine);
            }
        }
        return found;
    }
}
