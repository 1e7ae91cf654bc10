package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Fills one piece with triangles: a hexagonal lattice, with more points wherever the size field asks for them. */
final class PieceFill {
    /** A triangle is too large when its circumradius exceeds this many sizes; an equilateral one has 0.58. */
    private static final double TOO_LARGE = 0.78;

    private static final int MAX_INSERTIONS = 8;
    private static final int SWEEPS = 3;

    private final Border border;
    private final int index;
    private final Piece piece;
    private final double edge;
    private final SizeField sizes;
    private final Tracery tracery;
    private final int rim;

    /** The points before this one are on the border or the tracery, and stay where they are. */
    private final int fixed;

    private final List<Point> points = new ArrayList<>();

    private PieceFill(Border border, int index, Piece piece, Tracery tracery, double edge) {
        this.tracery = tracery;
        this.border = border;
        this.index = index;
        this.piece = piece;
        this.edge = edge;
        sizes = new SizeField(border, index, edge);
        for (int vertex = border.firstOfPiece[index]; vertex < border.firstOfPiece[index + 1]; vertex++) {
            points.add(border.start(vertex));
        }
        rim = points.size();
        tracery.lay(border, index, edge, points);
        fixed = points.size();
    }

    /** The border's vertices come first, and then those of the tracery, up to {@code fixed}. */
    record Filled(Sheet sheet, int fixed) {}

    static Filled fill(Border border, int index, Piece piece, Tracery tracery, double edge) {
        PieceFill fill = new PieceFill(border, index, piece, tracery, edge);
        fill.addLattice();
        Sheet sheet = fill.triangulate();
        for (int round = 0; round < MAX_INSERTIONS && fill.addWhereTooLarge(sheet); round++) {
            sheet = fill.triangulate();
        }
        fill.smooth(sheet);
        sheet = fill.triangulate();
        fill.smooth(sheet);
        return new Filled(sheet, fill.fixed);
    }

    /** Rows run across the grain, centred so that a symmetric piece gets a symmetric lattice. */
    private void addLattice() {
        Point along = piece.grain();
        Point across = along.left();
        double[] columns = extent(across);
        double[] rows = extent(along);
        double rise = edge * Math.sqrt(3) / 2;
        int rowCount = (int) Math.round((rows[1] - rows[0]) / rise);
        int reach = (int) ((columns[1] - columns[0]) / (2 * edge)) + 1;
        for (int row = 1; row < rowCount; row++) {
            Point middle = along.times((rows[0] + rows[1]) / 2 + (row - rowCount / 2.0) * rise)
                    .plus(across.times((columns[0] + columns[1] + (row % 2) * edge) / 2));
            for (int column = -reach; column <= reach; column++) {
                Point point = middle.plus(across.times(column * edge));
                if (clearance(point) > 0.5 * edge && sizes.at(point) > 0.8 * edge) {
                    points.add(point);
                }
            }
        }
    }

    /** From the border, the lines and the marked points, m; negative outside the piece. */
    private double clearance(Point point) {
        double least = Math.min(border.depth(index, point), tracery.distance(point, points));
        for (Point mark : points.subList(rim, fixed)) {
            least = Math.min(least, mark.distance(point));
        }
        return least;
    }

    private double[] extent(Point direction) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Point point : points) {
            range[0] = Math.min(range[0], point.dot(direction));
            range[1] = Math.max(range[1], point.dot(direction));
        }
        return range;
    }

    private boolean addWhereTooLarge(Sheet sheet) {
        int known = points.size();
        int[] triangles = sheet.triangles();
        for (int t = 0; t < triangles.length; t += 3) {
            Point a = points.get(triangles[t]);
            Point ab = points.get(triangles[t + 1]).minus(a);
            Point ac = points.get(triangles[t + 2]).minus(a);
            Point centroid = a.plus(ab.plus(ac).times(1.0 / 3));
            Point radius =
                    ab.times(ac.dot(ac)).minus(ac.times(ab.dot(ab))).left().times(0.5 / ab.cross(ac));
            double size = sizes.at(centroid);
            if (radius.length() > TOO_LARGE * size) {
                Point centre = a.plus(radius);
                if (isClear(centre, known)) {
                    points.add(centre);
                }
            }
        }
        return points.size() > known;
    }

    /** Whether a point keeps its distance from the border and from the other points, the newest first. */
    private boolean isClear(Point point, int known) {
        double size = sizes.at(point);
        if (!(clearance(point) > 0.4 * size)) {
            return false;
        }
        for (int i = points.size() - 1; i >= 0; i--) {
            double dx = points.get(i).x() - point.x();
            double dy = points.get(i).y() - point.y();
            if (dx * dx + dy * dy < (i < known ? 0.4 : 0.7) * size * size) {
                return false;
            }
        }
        return true;
    }

    private Sheet triangulate() {
        double[] flat = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            flat[2 * i] = points.get(i).x();
            flat[2 * i + 1] = points.get(i).y();
        }
        Sheet sheet = new Sheet(flat, new Delaunay(border, index, points, tracery.spans).triangles());
        if (!coversPiece(sheet)) {
            throw PatternException.inPiece(
                    piece.name(),
                    "it cannot be meshed: its outline runs too close to "
                            + (tracery.spans.isEmpty() ? "itself" : "itself or to a line, or a line crosses a slit"));
        }
        return sheet;
    }

    /** Euler's formula fixes the number of triangles, so one that is missing or lies outside shows in the count. */
    private boolean coversPiece(Sheet sheet) {
        int[] triangles = sheet.triangles();
        for (int t = 0; t < triangles.length; t += 3) {
            if (Math.min(triangles[t], Math.min(triangles[t + 1], triangles[t + 2])) < 0
                    || !(sheet.area(triangles[t], triangles[t + 1], triangles[t + 2]) > 0)) {
                return false;
            }
        }
        int loops = 0;
        for (int vertex = border.firstOfPiece[index]; vertex < border.firstOfPiece[index + 1]; vertex++) {
            loops += border.next(vertex) <= vertex ? 1 : 0;
        }
        return triangles.length / 3 == 2 * points.size() - rim + 2 * loops - 4;
    }

    private void smooth(Sheet sheet) {
        Stars stars = new Stars(sheet);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int vertex = fixed; vertex < points.size(); vertex++) {
                stars.smooth(vertex);
            }
        }
        for (int vertex = fixed; vertex < points.size(); vertex++) {
            points.set(vertex, new Point(sheet.flat()[2 * vertex], sheet.flat()[2 * vertex + 1]));
        }
    }
}
