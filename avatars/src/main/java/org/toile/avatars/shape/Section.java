package org.toile.avatars.shape;

import java.util.Arrays;

/** One closed outline where a plane cuts the body, in the plane's own coordinates u and v. */
final class Section {
    /** u and v of each segment's start and end; directed, but in no order. */
    private final double[] segments;

    /** A vertex of the mesh next to the outline. */
    final int vertex;

    final double area;
    final double u;
    final double v;
    final double minU;
    final double maxU;
    final double minV;
    final double maxV;

    Section(double[] segments, int vertex) {
        this.vertex = vertex;
        this.segments = segments;
        double twiceArea = 0;
        double momentU = 0;
        double momentV = 0;
        double[] box = {segments[0], segments[0], segments[1], segments[1]};
        for (int i = 0; i < segments.length; i += 4) {
            double au = segments[i] - segments[0];
            double av = segments[i + 1] - segments[1];
            double bu = segments[i + 2] - segments[0];
            double bv = segments[i + 3] - segments[1];
            double cross = au * bv - av * bu;
            twiceArea += cross;
            momentU += cross * (au + bu);
            momentV += cross * (av + bv);
            box[0] = Math.min(box[0], segments[i]);
            box[1] = Math.max(box[1], segments[i]);
            box[2] = Math.min(box[2], segments[i + 1]);
            box[3] = Math.max(box[3], segments[i + 1]);
        }
        area = Math.abs(twiceArea) / 2;
        u = segments[0] + (area > 0 ? momentU / (3 * twiceArea) : 0);
        v = segments[1] + (area > 0 ? momentV / (3 * twiceArea) : 0);
        minU = box[0];
        maxU = box[1];
        minV = box[2];
        maxV = box[3];
    }

    interface PointVisitor {
        void visit(double u, double v);
    }

    void forEachPoint(PointVisitor visitor) {
        for (int i = 0; i < segments.length; i += 4) {
            visitor.visit(segments[i], segments[i + 1]);
        }
    }

    double width() {
        return maxU - minU;
    }

    double depth() {
        return maxV - minV;
    }

    /** The cosine and sine of twice the angle from u to the long axis, times 0 for a disc and up to 1 for a line. */
    double[] elongation() {
        double uu = 0;
        double vv = 0;
        double uv = 0;
        for (int i = 0; i < segments.length; i += 4) {
            double au = segments[i] - u;
            double av = segments[i + 1] - v;
            double bu = segments[i + 2] - u;
            double bv = segments[i + 3] - v;
            double cross = au * bv - av * bu;
            uu += cross * (au * au + au * bu + bu * bu);
            vv += cross * (av * av + av * bv + bv * bv);
            uv += cross * (2 * au * av + au * bv + bu * av + 2 * bu * bv);
        }
        return uu + vv == 0 ? new double[2] : new double[] {(uu - vv) / (uu + vv), uv / (uu + vv)};
    }

    Section joinedWith(Section other) {
        double[] both = Arrays.copyOf(segments, segments.length + other.segments.length);
        System.arraycopy(other.segments, 0, both, segments.length, other.segments.length);
        return new Section(both, vertex);
    }

    /** The outline with whatever lies beyond two values of u pressed flat onto them. */
    Section between(double lowU, double highU) {
        double[] clipped = new double[segments.length];
        int size = 0;
        for (int i = 0; i < segments.length; i += 4) {
            double du = segments[i + 2] - segments[i];
            if (Math.max(segments[i], segments[i + 2]) >= lowU && Math.min(segments[i], segments[i + 2]) <= highU) {
                for (int end = i; end < i + 4; end += 2) {
                    double kept = Math.max(lowU, Math.min(highU, segments[end]));
                    double slide = du == 0 ? 0 : (kept - segments[end]) / du;
                    clipped[size++] = kept;
                    clipped[size++] = segments[end + 1] + slide * (segments[i + 3] - segments[i + 1]);
                }
            }
        }
        return size == 0 ? this : new Section(Arrays.copyOf(clipped, size), vertex);
    }

    boolean contains(double pu, double pv) {
        if (pu < minU || pu > maxU || pv < minV || pv > maxV) {
            return false;
        }
        int winding = 0;
        for (int i = 0; i < segments.length; i += 4) {
            double av = segments[i + 1];
            double bv = segments[i + 3];
            if ((av <= pv) != (bv <= pv)
                    && segments[i] + (pv - av) / (bv - av) * (segments[i + 2] - segments[i]) > pu) {
                winding += bv > av ? 1 : -1;
            }
        }
        return winding != 0;
    }

    /** Judged at about 64 points of the other outline. */
    boolean overlaps(Section other) {
        for (int i = 0; i < other.segments.length; i += 4 * (other.segments.length / 256 + 1)) {
            if (contains(other.segments[i], other.segments[i + 1])) {
                return true;
            }
        }
        return false;
    }

    double girth() {
        return Hull.perimeter(segments);
    }

    /** The centroid as {u, v}, or for a hollow outline such as a cupped hand's, the deepest point of a grid. */
    double[] middle() {
        double[] best = {u, v};
        double bestDepth = contains(u, v) ? clearance(u, v) : 0;
        if (bestDepth * girth() > area) {
            return best;
        }
        int cells = 16;
        for (int i = 1; i < cells; i++) {
            for (int j = 1; j < cells; j++) {
                double pu = minU + width() * i / cells;
                double pv = minV + depth() * j / cells;
                double depth = contains(pu, pv) ? clearance(pu, pv) : 0;
                if (depth > bestDepth) {
                    bestDepth = depth;
                    best = new double[] {pu, pv};
                }
            }
        }
        return best;
    }

    private double clearance(double pu, double pv) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < segments.length; i += 4) {
            double du = segments[i + 2] - segments[i];
            double dv = segments[i + 3] - segments[i + 1];
            double ou = pu - segments[i];
            double ov = pv - segments[i + 1];
            double t = Math.max(0, Math.min(1, (ou * du + ov * dv) / (du * du + dv * dv + Double.MIN_NORMAL)));
            nearest = Math.min(nearest, (ou - t * du) * (ou - t * du) + (ov - t * dv) * (ov - t * dv));
        }
        return Math.sqrt(nearest);
    }
}
