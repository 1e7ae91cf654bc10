package org.toile.patterns.dxf;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.PatternException;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.NotchShapes;
import org.toile.patterns.drawing.Outlines;
import org.toile.patterns.drawing.PieceText;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.drawing.Rows;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.dxf.Contents.Layer;

/** One piece in one size, on the numbered layers of AAMA and ASTM D6673. Layers 84 to 87 only repeat others. */
record Block(String blockName, Contents contents, List<Label> labels) {
    static final String CUT = "1";
    private static final String TURN_POINTS = "2";
    private static final String GRADE_REFERENCE = "5";
    private static final String MIRROR = "6";
    private static final String GRAIN = "7";
    private static final String INTERNAL = "8";
    private static final String CUT_OUTS = "11";
    private static final String DRILL_HOLES = "13";
    private static final String SEW = "14";
    private static final List<String> NOTCHES = List.of("4", "80", "81", "82", "83");
    private static final Pattern STANDARD = Pattern.compile("0?[1-9]|1[0-5]|8[0-7]");

    /** The widest gap between two polylines of one outline, m. */
    private static final double GAP = 0.001;

    static Block of(String blockName, Contents contents) {
        return new Block(blockName, contents, contents.all(Layer::labels));
    }

    static boolean isStandard(String layer) {
        return STANDARD.matcher(layer).matches();
    }

    String size() {
        return Label.find(labels, "size", "sizename");
    }

    String name() {
        String name = Label.find(labels, "piecename");
        if (!name.isEmpty()) {
            return name;
        }
        boolean suffixed = !size().isEmpty() && (blockName.endsWith("_" + size()) || blockName.endsWith("-" + size()));
        return suffixed ? blockName.substring(0, blockName.length() - size().length() - 1) : blockName;
    }

    /**
     * The direction of the x axis of the grade rules, in radians: that of the reference line, or else the drawing's.
     *
     * @param alternate the name that a text on layer 5 gives to another such line; empty for the main one
     */
    double gradeAxis(String alternate) {
        Layer layer = contents.layer(GRADE_REFERENCE);
        List<LineSegment> lines = layer.strokes().stream()
                .map(Stroke::chord)
                .filter(line -> line.getLength() > 0)
                .toList();
        if (alternate.isEmpty()) {
            return lines.isEmpty() ? 0 : lines.get(0).angle();
        }
        return layer.labels().stream()
                .filter(label -> label.value().replaceFirst("^# *", "").equalsIgnoreCase(alternate))
                .findFirst()
                .flatMap(label -> lines.stream().min(Comparator.comparingDouble(line -> line.distance(label.at()))))
                .orElseThrow(() -> PatternException.inPiece(
                        name(), "no text on layer 5 names its grade reference line " + Entity.quoted(alternate)))
                .angle();
    }

    /** The lines of layer 1 that close, largest first. */
    List<Stroke> cutLoops() {
        List<Stroke> folds = contents.layer(MIRROR).strokes().stream()
                .limit(Traced.MAX_PIECES)
                .toList();
        return chains(CUT).stream()
                .filter(line -> closes(line, null) || folds.stream().anyMatch(fold -> closes(line, fold.chord())))
                .toList();
    }

    Tracing trace(List<String> warnings) {
        Tracing piece = new Tracing(name(), cutLine());
        PieceText.apply(piece, labels);
        piece.fold = longest(MIRROR);
        LineSegment grain = longest(GRAIN);
        piece.grain = grain == null ? Double.NaN : grain.angle();
        piece.sew = sewLine(piece);
        if (piece.sew == null && !contents.layer(SEW).strokes().isEmpty()) {
            warnings.add("The sew line of piece \"" + name() + "\" on layer 14 is open or does not go round it, so its"
                    + " cut line is used, allowances and all.");
        }
        chains(CUT_OUTS).stream()
                .filter(hole -> hole.isClosed() && hole.ring().area() > 1e-6)
                .forEach(hole -> piece.holes.add(hole.ring()));
        piece.turnPoints.addAll(contents.layer(TURN_POINTS).points());
        for (Stroke edge : contents.layer(piece.sew == null ? CUT : SEW).strokes()) {
            if (!edge.isClosed() && edge.points().size() > 2) {
                piece.turnPoints.addAll(List.of(edge.start(), edge.end()));
            }
        }
        for (String layer : NOTCHES) {
            piece.notches.addAll(contents.layer(layer).points());
            piece.notches.addAll(NotchShapes.of(contents.layer(layer).strokes(), piece));
        }
        for (Stroke line : contents.layer(INTERNAL).strokes()) {
            if (!piece.offerDart(line)) {
                piece.inside.lines.add(line);
            }
        }
        piece.inside.buttons.addAll(Rows.among(contents.layer(DRILL_HOLES).points()));
        return piece;
    }

    private Ring cutLine() {
        Stroke outline = chains(CUT).get(0);
        if (!closes(outline, longest(MIRROR))) {
            throw PatternException.inPiece(
                    name(),
                    "its outline on layer 1 is open by "
                            + Math.round(1000 * outline.chord().getLength()) + " mm");
        }
        return outline.ring();
    }

    private @Nullable Ring sewLine(Tracing piece) {
        for (Stroke line : chains(SEW)) {
            if (closes(line, piece.fold) && line.ring().area() > 0.05 * piece.cut.area()) {
                return line.ring();
            }
        }
        // Valentina's AAMA has no keyed text, and puts the sew line first among the internal lines.
        boolean keyed = !Label.find(labels, "piecename").isEmpty();
        return contents.layer(INTERNAL).strokes().stream()
                .filter(Stroke::isClosed)
                .map(Stroke::ring)
                .filter(ring -> keyed ? Outlines.isSewLine(ring, piece.cut) : Outlines.couldBeSewLine(ring, piece.cut))
                .findFirst()
                .orElse(null);
    }

    /** A line may be left open along the fold, or by a small gap that a straight line fills. */
    private static boolean closes(Stroke line, @Nullable LineSegment fold) {
        return line.chord().getLength() <= 0.02 * line.length()
                || (fold != null
                        && fold.distancePerpendicular(line.start()) < 2 * GAP
                        && fold.distancePerpendicular(line.end()) < 2 * GAP);
    }

    /** Largest first. */
    private List<Stroke> chains(String layer) {
        return Stroke.chain(contents.layer(layer).strokes(), GAP).stream()
                .sorted(Comparator.comparingDouble(line -> -line.ring().area()))
                .toList();
    }

    private @Nullable LineSegment longest(String layer) {
        return contents.layer(layer).strokes().stream()
                .map(Stroke::chord)
                .filter(line -> line.getLength() > 0)
                .max(Comparator.comparingDouble(LineSegment::getLength))
                .orElse(null);
    }
}
