package org.toile.patterns.json;

import org.toile.patterns.DisjointSets;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/**
 * Finds GarmentCode stitches that run the wrong way. They join whole edges, so the two ends of an edge may meet only
 * where its own panel is closed into a tube.
 */
final class StitchCheck {
    private final Pattern pattern;
    private final int[] firstCorner;

    private StitchCheck(Pattern pattern) {
        this.pattern = pattern;
        firstCorner = new int[pattern.pieces().size() + 1];
        for (int p = 0; p < pattern.pieces().size(); p++) {
            firstCorner[p + 1] =
                    firstCorner[p] + pattern.pieces().get(p).edges().size();
        }
    }

    static void check(Pattern pattern) {
        new StitchCheck(pattern).run();
    }

    private void run() {
        DisjointSets sewn = new DisjointSets(firstCorner[pattern.pieces().size()]);
        DisjointSets sewnToItself =
                new DisjointSets(firstCorner[pattern.pieces().size()]);
        for (Seam seam : pattern.seams()) {
            join(sewn, seam);
            if (seam.a().get(0).piece() == seam.b().get(0).piece()) {
                join(sewnToItself, seam);
            }
        }
        for (int p = 0; p < pattern.pieces().size(); p++) {
            Piece piece = pattern.pieces().get(p);
            for (int edge = 0; edge < piece.edges().size(); edge++) {
                int start = corner(p, edge, 0);
                int end = corner(p, edge, 1);
                if (sewn.find(start) == sewn.find(end) && sewnToItself.find(start) != sewnToItself.find(end)) {
                    throw PatternException.inPiece(
                            piece.name(),
                            "invalid stitching: the stitches bring both ends of edge " + edge + " to one point."
                                    + " A stitch near it runs the wrong way; add or remove its \"right_wrong\"");
                }
            }
        }
    }

    private void join(DisjointSets corners, Seam seam) {
        Seam.Part a = seam.a().get(0);
        Seam.Part b = seam.b().get(0);
        corners.join(corner(a.piece(), a.edge(), a.from()), corner(b.piece(), b.edge(), b.from()));
        corners.join(corner(a.piece(), a.edge(), a.to()), corner(b.piece(), b.edge(), b.to()));
    }

    private int corner(int piece, int edge, double share) {
        return firstCorner[piece] + (edge + (int) share) % (firstCorner[piece + 1] - firstCorner[piece]);
    }
}
