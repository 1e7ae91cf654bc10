package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Point;
import org.toile.patterns.mesh.Border.Hit;

/** The edge length wanted at each point of a piece: shorter near short outline segments and in narrow tubes. */
final class SizeField {
    /** Metres of edge length gained per metre of distance. */
    private static final double GROWTH = 0.6;

    private static final int SEGMENTS_ROUND_A_TUBE = 8;
    private static final int MAX_PIECES_ROUND_A_TUBE = 4;

    private record Source(Point centre, double radius, double size) {}

    private final double edge;
    private final List<Source> sources = new ArrayList<>();

    SizeField(Border border, int piece, double edge) {
        this.edge = edge;
        for (int segment = border.firstOfPiece[piece]; segment < border.firstOfPiece[piece + 1]; segment++) {
            double length = border.length(segment);
            if (length < 0.75 * edge) {
                sources.add(new Source(border.middle(segment), length / 2, length));
            }
            double girth = girth(border, segment, SEGMENTS_ROUND_A_TUBE * edge);
            if (girth < SEGMENTS_ROUND_A_TUBE * edge) {
                double half = border.across(segment).distance() / 2;
                Point centre =
                        border.middle(segment).plus(border.inward(segment).times(half));
                sources.add(new Source(centre, half, Math.max(girth / SEGMENTS_ROUND_A_TUBE, length / 2)));
            }
        }
    }

    /** The way straight across the cloth, from seam to seam and back to this one; infinite if over the limit. */
    private static double girth(Border border, int start, double limit) {
        Span seam = border.segments.get(start).span();
        double girth = 0;
        int segment = seam.seam == Span.FREE ? -1 : start;
        for (int crossed = 0; segment >= 0 && crossed < MAX_PIECES_ROUND_A_TUBE; crossed++) {
            Hit hit = border.across(segment);
            girth += hit.distance();
            if (girth >= limit) {
                break;
            }
            segment = border.partner(hit.segment());
            if (segment >= 0
                    && border.segments
                            .get(segment)
                            .side()
                            .equals(border.segments.get(start).side())) {
                return girth;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    double at(Point point) {
        double size = edge;
        for (Source source : sources) {
            double dx = point.x() - source.centre().x();
            double dy = point.y() - source.centre().y();
            double beyond = Math.max(0, Math.sqrt(dx * dx + dy * dy) - source.radius());
            size = Math.min(size, source.size() + GROWTH * beyond);
        }
        return size;
    }
}
