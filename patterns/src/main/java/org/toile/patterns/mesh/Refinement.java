package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toile.patterns.Point;
import org.toile.patterns.mesh.PatternMesh.SewnPath;

/** Makes each mesh from the one before, and keeps the spans divided to match the latest. */
final class Refinement {
    /** Edges up to this many times the length aimed at are left whole, so that small features shrink no further. */
    private static final double LONG = 1.2;

    /** The quality of a triangle with a tip of about 8 degrees. */
    private static final double THIN = 0.25;

    private record CurvePoint(int vertex, Point point) {}

    private final List<Span> spans;
    private final int seams;

    Refinement(List<Span> spans, int seams) {
        this.spans = spans;
        this.seams = seams;
    }

    PatternMesh coarsest(BaseMesh base, double edge) {
        Sheet sheet = base.sheet();
        return new PatternMesh(edge, sheet.flat(), base.pieceOfVertex(), sheet.triangles(), paths(), new int[0]);
    }

    PatternMesh finer(PatternMesh coarse) {
        double edge = coarse.edge() / 2;
        double limit = LONG * edge * LONG * edge;
        int[] triangles = coarse.triangles();
        Sheet sheet = new Sheet(coarse.flat(), triangles);
        Subdivision subdivision = new Subdivision(sheet);
        for (int corner = 0; corner < triangles.length; corner++) {
            int next = triangles[Sheet.nextCorner(corner)];
            if (sheet.squaredLength(triangles[corner], next) > limit) {
                subdivision.split(triangles[corner], next);
            }
        }
        List<CurvePoint> onCurves = new ArrayList<>();
        for (Span span : spans) {
            divide(span, sheet, limit, subdivision, onCurves);
        }
        Sheet fine = subdivision.apply();
        moveOntoCurves(fine, onCurves);
        int[] pieces = subdivision.inherit(coarse.pieceOfVertex());
        return new PatternMesh(edge, fine.flat(), pieces, fine.triangles(), paths(), subdivision.parents());
    }

    /** A segment that is long on either side of a seam is split on both. */
    private static void divide(Span span, Sheet sheet, double limit, Subdivision subdivision, List<CurvePoint> added) {
        int sides = span.sides.size();
        int[][] vertices = new int[sides][2 * span.shares.size()];
        List<Double> shares = new ArrayList<>();
        for (int i = 0; i <= span.segments(); i++) {
            boolean isLong = false;
            for (int side = 0; side < sides; side++) {
                int[] old = span.vertices[side];
                vertices[side][shares.size()] = old[i];
                isLong |= i < span.segments() && sheet.squaredLength(old[i], old[i + 1]) > limit;
            }
            shares.add(span.shares.get(i));
            if (isLong) {
                for (int side = 0; side < sides; side++) {
                    int midpoint = subdivision.split(span.vertices[side][i], span.vertices[side][i + 1]);
                    vertices[side][shares.size()] = midpoint;
                    added.add(new CurvePoint(midpoint, span.sides.get(side).at(span.middle(i))));
                }
                shares.add(span.middle(i));
            }
        }
        span.shares.clear();
        span.shares.addAll(shares);
        for (int side = 0; side < sides; side++) {
            span.vertices[side] = Arrays.copyOf(vertices[side], shares.size());
        }
    }

    /** Each goes as far as it can without flattening a triangle by more than half, or a thin one at all. */
    private static void moveOntoCurves(Sheet sheet, List<CurvePoint> targets) {
        Stars stars = new Stars(sheet);
        for (CurvePoint target : targets) {
            int vertex = target.vertex();
            Point midpoint = new Point(sheet.flat()[2 * vertex], sheet.flat()[2 * vertex + 1]);
            double worst = stars.worst(vertex);
            double floor = Math.max(worst / 2, Math.min(worst, THIN));
            for (double share = 1; share > 0.1; share /= 2) {
                Point point = midpoint.towards(target.point(), share);
                if (stars.tryMove(vertex, point.x(), point.y(), floor)) {
                    break;
                }
            }
        }
    }

    private List<SewnPath> paths() {
        List<SewnPath> paths = new ArrayList<>();
        int next = 0;
        for (int seam = 0; seam < seams; seam++) {
            int[] a = new int[0];
            int[] b = new int[0];
            for (; next < spans.size() && spans.get(next).seam == seam; next++) {
                int[][] sides = spans.get(next).vertices;
                boolean continues = a.length > 0 && a[a.length - 1] == sides[0][0] && b[b.length - 1] == sides[1][0];
                a = append(a, sides[0], continues ? 1 : 0);
                b = append(b, sides[1], continues ? 1 : 0);
            }
            paths.add(new SewnPath(a, b));
        }
        return List.copyOf(paths);
    }

    private static int[] append(int[] head, int[] tail, int skipped) {
        int[] all = Arrays.copyOf(head, head.length + tail.length - skipped);
        System.arraycopy(tail, skipped, all, head.length, tail.length - skipped);
        return all;
    }
}
