package org.toile.app.editor.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.toile.patterns.Construction;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.patterns.making.Tuck;

/** Adds lines, points and pleats to a piece. Each comes last in its list. */
public final class Marking {
    /** Of a new pleat, m. */
    private static final double PLEAT_DEPTH = 0.02;

    /** Of a new dart, m, unless it is short. */
    private static final double DART_WIDTH = 0.02;

    private Marking() {}

    public static Pattern change(Pattern pattern, int piece, UnaryOperator<Features> change) {
        Piece old = pattern.pieces().get(piece);
        return Pieces.with(pattern, piece, old.withFeatures(change.apply(old.features())));
    }

    public static Pattern guide(Pattern pattern, int piece, Edge curve) {
        return line(pattern, piece, Line.guide("line", curve));
    }

    public static Pattern slit(Pattern pattern, int piece, Edge curve) {
        return line(pattern, piece, new Line("slit", curve, Line.Kind.SLIT, 0));
    }

    public static Pattern dart(Pattern pattern, int piece, Edge curve) {
        return line(pattern, piece, new Line("dart", curve, Line.Kind.DART, Math.min(DART_WIDTH, curve.length() / 5)));
    }

    /** A new line with a fold along it. */
    public static Pattern fold(Pattern pattern, int piece, Edge curve) {
        Pattern marked = line(pattern, piece, Line.guide("fold", curve));
        return Steps.fold(marked, lastLine(marked, piece));
    }

    public static Pattern point(Pattern pattern, Construction.Spot at) {
        return change(pattern, at.piece(), old -> old.withPoints(Lists.plus(old.points(), at.point())));
    }

    public static Pattern pleat(Pattern pattern, int piece, Edge middle, Pleat.Kind kind) {
        Pleat pleat = Pleat.of(kind, middle.start(), middle.end(), PLEAT_DEPTH);
        return change(pattern, piece, old -> old.withPleats(Lists.plus(old.pleats(), pleat)));
    }

    /** The folds of one pleat; none while it does not fit in its piece. */
    public static List<Tuck> tucks(Piece piece, Pleat pleat) {
        try {
            return Polygons.enclosesAnything(piece)
                    ? Tuck.all(piece.withFeatures(Features.NONE.withPleats(List.of(pleat))))
                    : List.of();
        } catch (PatternException doesNotFit) {
            return List.of();
        }
    }

    public static Line along(Line line, Edge curve) {
        return new Line(line.name(), curve, line.kind(), line.width());
    }

    public static Line named(Line line, String name) {
        return new Line(name, line.curve(), line.kind(), line.width());
    }

    static Pleat between(Pleat pleat, Point start, Point end) {
        return new Pleat(pleat.kind(), start, end, pleat.depth(), pleat.endDepth(), pleat.pressed(), pleat.stitched());
    }

    static Pattern line(Pattern pattern, int piece, Line line) {
        return change(pattern, piece, old -> old.withLines(plus(old.lines(), line)));
    }

    /** The line is numbered if its name is taken. */
    static List<Line> plus(List<Line> lines, Line line) {
        return Lists.plus(
                lines,
                named(line, Pieces.freeName(lines.stream().map(Line::name).toList(), line.name())));
    }

    static Track lastLine(Pattern pattern, int piece) {
        List<Line> lines = pattern.pieces().get(piece).features().lines();
        return Track.onLine(piece, lines.get(lines.size() - 1).name());
    }
}
