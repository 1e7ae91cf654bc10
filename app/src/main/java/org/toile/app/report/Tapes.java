package org.toile.app.report;

import java.util.List;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.fit.TapeLine;

/** Puts into words where a tape was laid. */
public final class Tapes {
    private static final int PIECES_NAMED = 4;

    private Tapes() {}

    /** As in "along the seam of front, back". */
    public static String place(TapeLine line, DrapedMesh cloth) {
        List<String> names = pieces(line, cloth);
        String way = switch (line.kind()) {
            case SEAM -> "along the seam of ";
            case BAND -> "along the waistband, on ";
            case EDGE -> "along the edge of ";
            case ACROSS -> "across ";
        };
        return (line.open() ? "edge to edge " : "")
                + way
                + String.join(", ", names.subList(0, Math.min(PIECES_NAMED, names.size())))
                + (names.size() > PIECES_NAMED ? " and " + (names.size() - PIECES_NAMED) + " more" : "");
    }

    static String kind(TapeLine line) {
        return switch (line.kind()) {
            case SEAM -> "seam";
            case BAND -> "waistband";
            case EDGE -> "edge";
            case ACROSS -> "across";
        };
    }

    static List<String> pieces(TapeLine line, DrapedMesh cloth) {
        return line.pieces().stream()
                .map(piece -> cloth.pieces().get(piece).name())
                .toList();
    }
}
