package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.toile.app.project.Extent;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;

/** Three plain rectangles with one of everything on them, made by the editor's own edits. */
final class Waistcoat {
    static final int LEFT = 0, RIGHT = 1, BACK = 2, POCKET = 3, LINING = 4;

    /** Of each rectangle, counter-clockwise from its lower left corner. */
    static final int BOTTOM = 0, EAST = 1, TOP = 2, WEST = 3;

    private Waistcoat() {}

    /** 60 cm long, with fronts 30 cm wide and a back of 56, sewn at the sides. The left front's west edge is free. */
    static Pattern plain() {
        return Pattern.of(
                "waistcoat",
                List.of(rectangle("left", 0.3, 0.6), rectangle("right", 0.3, 0.6), rectangle("back", 0.56, 0.6)),
                List.of(Seam.joining(LEFT, EAST, BACK, WEST), Seam.joining(BACK, EAST, RIGHT, WEST)));
    }

    static Pattern made() {
        Pattern made = Pockets.cut(plain(), LEFT, new Extent(new Point(0.1, 0.1), new Point(0.22, 0.24)));
        made = Marking.guide(made, LEFT, line(0.02, 0, 0.02, 0.6));
        made = Marking.guide(made, RIGHT, line(0.28, 0.6, 0.28, 0));
        made = Steps.lap(made, List.of(Track.onLine(LEFT, "line")), List.of(Track.onLine(RIGHT, "line")));
        made = Steps.add(made, new Topstitching(List.of(Track.onLine(LEFT, "line")), -0.01));
        made = Steps.button(made, spot(LEFT, 0.02, 0.4), spot(RIGHT, 0.28, 0.4));
        made = Marking.fold(made, LEFT, line(0, 0.45, 0.1, 0.6));
        made = Marking.dart(made, RIGHT, line(0.15, 0.35, 0.15, 0.55));
        made = Marking.slit(made, BACK, line(0.1, 0, 0.1, 0.1));
        made = Marking.point(made, spot(BACK, 0.45, 0.5));
        made = Marking.pleat(made, BACK, line(0.28, 0.6, 0.28, 0), Pleat.Kind.KNIFE_LEFT);
        made = Steps.elastic(made, Tracks.of(Openings.through(made, new Spot(BACK, BOTTOM, 0.5))));
        made = Steps.hem(made, List.of(Track.onEdge(LEFT, TOP), Track.onEdge(BACK, TOP)));
        made = Steps.zip(
                made,
                List.of(Track.onEdge(LEFT, WEST).between(0.5, 1)),
                List.of(Track.onEdge(RIGHT, EAST).between(0, 0.5)));
        return PatternCheck.check(Linings.add(made, RIGHT, Role.LINING));
    }

    static Piece rectangle(String name, double width, double height) {
        return Piece.of(name, Outline.polygon(new Extent(new Point(0, 0), new Point(width, height)).corners()));
    }

    static Edge line(double x, double y, double toX, double toY) {
        return new Edge.Line(new Point(x, y), new Point(toX, toY));
    }

    static Construction.Spot spot(int piece, double x, double y) {
        return new Construction.Spot(piece, new Point(x, y));
    }

    static <T extends Construction> T only(Pattern pattern, Class<T> kind) {
        assertEquals(1, pattern.construction(kind).size());
        return pattern.construction(kind).get(0);
    }

    static void assertAt(double x, double y, Point point) {
        assertEquals(0, point.distance(new Point(x, y)), 1e-6, point.toString());
    }
}
