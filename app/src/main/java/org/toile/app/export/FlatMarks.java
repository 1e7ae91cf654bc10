package org.toile.app.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** What a pattern maker would mark on each piece, as lines in its own coordinates. */
final class FlatMarks {
    /** Half the size of a cross, and the length of an arrow's barbs, m. */
    private static final double TICK = 0.003;

    /** A pleat's arrow is this far from its start, m. */
    private static final double TO_ARROW = 0.02;

    private static final int CIRCLE_STEPS = 24;

    /** With its pen, as attributes of SVG. */
    enum Kind {
        LINE("#888", 0.3, "4 2"),
        SLIT("#222", 0.5, ""),
        DART("#222", 0.5, ""),
        POINT("#222", 0.3, ""),
        PLEAT("#1f5fa8", 0.4, ""),
        PLEAT_INNER("#1f5fa8", 0.3, "4 2"),
        FOLD("#1f5fa8", 0.5, "8 2 1 2"),
        STITCHING("#2b7a3d", 0.5, "3 1.5"),
        TOPSTITCHING("#2b7a3d", 0.3, ""),
        ELASTIC("#b8741a", 2, "1 1.5"),
        ZIP("#a02c2c", 3, "1 1"),
        LAP("#a02c2c", 0.3, "12 2 2 2"),
        BUTTON("#a02c2c", 0.4, ""),
        BUTTONHOLE("#a02c2c", 0.4, "");

        final String pen;

        Kind(String colour, double width, String dashes) {
            pen = "stroke=\"" + colour + "\" stroke-width=\"" + width + "\""
                    + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
        }
    }

    record Mark(Kind kind, List<List<Point>> strokes) {}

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
        piece.features().points().forEach(point -> add(index, Kind.POINT, cross(point)));
        Tuck.all(piece).forEach(tuck -> addTuck(index, tuck));
    }

    /** The arrow brings the outer fold to the line that it lies on. */
    private void addTuck(int piece, Tuck tuck) {
        Point tail = tuck.outer().at(Math.min(0.5, TO_ARROW / tuck.outer().length()));
        Point tip = tuck.base().at(tuck.base().shareNearest(tail));
        Point back = tail.minus(tip).unit().times(TICK);
        List<Point> barbs = List.of(tip.plus(back.turned(0.4)), tip, tip.plus(back.turned(-0.4)));
        add(piece, Kind.PLEAT, List.of(tuck.outer().points(), List.of(tail, tip), barbs));
        add(piece, Kind.PLEAT_INNER, List.of(tuck.inner().points(), tuck.base().points()));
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
        Point centre = button.button().point(), out = new Point(button.diameter() / 2, 0);
        List<List<Point>> strokes = new ArrayList<>(cross(centre));
        strokes.add(IntStream.rangeClosed(0, CIRCLE_STEPS)
                .mapToObj(i -> centre.plus(out.turned(2 * Math.PI * i / CIRCLE_STEPS)))
                .toList());
        add(button.button().piece(), Kind.BUTTON, strokes);

        Buttonhole hole = Buttonhole.of(pattern, button);
        Point bar = hole.to().minus(hole.from()).unit().left().times(TICK / 2);
        add(
                button.hole().piece(),
                Kind.BUTTONHOLE,
                List.of(List.of(hole.from(), hole.to()), through(hole.from(), bar), through(hole.to(), bar)));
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

    private static List<List<Point>> cross(Point centre) {
        return List.of(through(centre, new Point(TICK, 0)), through(centre, new Point(0, TICK)));
    }

    private static List<Point> through(Point centre, Point half) {
        return List.of(centre.minus(half), centre.plus(half));
    }
}
