package org.toile.app.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.toile.app.trim.Buttonhole;
import org.toile.app.trim.Stitch;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Cuts;
import org.toile.patterns.making.Tuck;
import org.toile.patterns.print.Mark;
import org.toile.patterns.print.Mark.Kind;

/** What a pattern maker would mark on each piece, as lines in its own coordinates. */
final class FlatMarks {
    /** A pleat's arrow is this far from its start, m. */
    private static final double TO_ARROW = 0.02;

    private final Pattern pattern;
    private final List<List<Mark>> ofPiece = new ArrayList<>();

    private FlatMarks(Pattern pattern) {
        this.pattern = pattern;
    }

    /** For each of the pattern's pieces, and then for each that is left out. */
    static List<List<Mark>> of(Pattern pattern) {
        FlatMarks marks = new FlatMarks(pattern);
        pattern.pieces().forEach(marks::addPiece);
        pattern.leftOut().forEach(marks::addPiece);
        pattern.construction().forEach(marks::addStep);
        Stitch.all(pattern).stream()
                .collect(Collectors.groupingBy(Stitch::piece))
                .forEach(marks::addStitches);
        return marks.ofPiece;
    }

    private void addPiece(Piece piece) {
        int index = ofPiece.size();
        ofPiece.add(new ArrayList<>());
        for (Line line : piece.features().lines()) {
            Kind kind = switch (line.kind()) {
                case GUIDE -> Kind.LINE;
                case SLIT -> Kind.SLIT;
                case DART -> Kind.DART;
            };
            add(
                    index,
                    kind,
                    Cuts.legs(line).stream().distinct().map(leg -> leg.points()).toList());
        }
        piece.features().points().forEach(point -> ofPiece.get(index).add(Mark.point(point)));
        Tuck.all(piece).forEach(tuck -> addTuck(index, tuck));
    }

    /** The arrow brings the outer fold to the line that it lies on. */
    private void addTuck(int piece, Tuck tuck) {
        Point tail = tuck.outer().at(Math.min(0.5, TO_ARROW / tuck.outer().length()));
        Point tip = tuck.base().at(tuck.base().shareNearest(tail));
        Point back = tail.minus(tip).unit().times(Mark.TICK);
        List<Point> barbs = List.of(tip.plus(back.turned(0.4)), tip, tip.plus(back.turned(-0.4)));
        add(piece, Kind.PLEAT, List.of(tuck.outer().points(), List.of(tail, tip), barbs));
        add(piece, Kind.PLEAT_INNER, List.of(tuck.inner().points()));
        add(piece, Kind.PLEAT_INNER, List.of(tuck.base().points()));
    }

    private void addStep(Construction step) {
        if (step instanceof Button button) {
            addButton(button);
        } else if (step instanceof Fold) {
            addTracks(Kind.FOLD, step);
        } else if (step instanceof Stitching) {
            addTracks(Kind.STITCHING, step);
        } else if (step instanceof Elastic) {
            addTracks(Kind.ELASTIC, step);
        } else if (step instanceof Zip) {
            addTracks(Kind.ZIP, step);
        } else if (step instanceof Lap) {
            addTracks(Kind.LAP, step);
        }
    }

    private void addTracks(Kind kind, Construction step) {
        for (Track track : step.tracks()) {
            add(track.piece(), kind, List.of(pattern.trace(track).points()));
        }
    }

    private void addButton(Button button) {
        ofPiece.get(button.button().piece()).add(Mark.button(button.button().point(), button.diameter()));
        Buttonhole hole = Buttonhole.of(pattern, button);
        ofPiece.get(button.hole().piece()).add(Mark.buttonhole(hole.from(), hole.to()));
    }

    private void addStitches(int piece, List<Stitch> stitches) {
        Area area = new Area(pattern.pieces().get(piece).outline());
        add(
                piece,
                Kind.TOPSTITCHING,
                stitches.stream()
                        .filter(stitch -> area.reaches(stitch.from(), Area.ON_OUTLINE))
                        .map(stitch -> List.of(stitch.from(), stitch.to()))
                        .toList());
    }

    private void add(int piece, Kind kind, List<List<Point>> strokes) {
        ofPiece.get(piece).add(new Mark(kind, strokes));
    }
}
