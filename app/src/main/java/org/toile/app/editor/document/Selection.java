package org.toile.app.editor.document;

import java.util.Optional;
import java.util.Set;
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Detail;
import org.toile.app.project.Project;
import org.toile.patterns.Pattern;

/**
 * What is selected, in every view at once. One garment is always the present one.
 *
 * @param piece index into the garment's pieces, or -1
 * @param index of the piece's edge, of the edge that starts at the corner,  or of the garment's seam; or -1
 * @param corners empty unless several are selected, on any of the garment's pieces
 * @param detail a feature of the selected piece, or a step that starts on it
 */
public record Selection(Kind kind, int garment, int piece, int index, Set<Corner> corners, Optional<Detail> detail) {
    public enum Kind {
        GARMENT,
        PIECE,
        EDGE,
        CORNER,
        CORNERS,
        SEAM
    }

    private Selection(Kind kind, int garment, int piece, int index) {
        this(kind, garment, piece, index, Set.of(), Optional.empty());
    }

    public static Selection ofGarment(int garment) {
        return new Selection(Kind.GARMENT, garment, -1, -1);
    }

    public Selection atPiece(int piece) {
        return new Selection(Kind.PIECE, garment, piece, -1);
    }

    public Selection atEdge(int piece, int edge) {
        return new Selection(Kind.EDGE, garment, piece, edge);
    }

    public Selection atCorner(int piece, int corner) {
        return new Selection(Kind.CORNER, garment, piece, corner);
    }

    public Selection atCorners(Set<Corner> several) {
        if (several.size() > 1) {
            return new Selection(Kind.CORNERS, garment, -1, -1, Set.copyOf(several), Optional.empty());
        }
        return several.stream()
                .map(only -> atCorner(only.piece(), only.index()))
                .findAny()
                .orElse(ofGarment(garment));
    }

    /** The corner or corners, if that is what is selected. */
    public Set<Corner> points() {
        return kind == Kind.CORNER ? Set.of(new Corner(piece, index)) : corners;
    }

    public Selection atSeam(int seam) {
        return new Selection(Kind.SEAM, garment, -1, seam);
    }

    public Selection atDetail(Detail detail) {
        return new Selection(Kind.PIECE, garment, detail.piece(), -1, Set.of(), Optional.of(detail));
    }

    /** Itself, or the nearest thing that the project still has. */
    public Selection within(Project project) {
        if (garment >= project.garments().size()) {
            return ofGarment(project.garments().size() - 1);
        }
        Pattern pattern = project.garments().get(garment).pattern();
        if (!corners.stream().allMatch(corner -> corner.isIn(pattern))
                || piece >= pattern.pieces().size()
                || (kind == Kind.SEAM && index >= pattern.seams().size())) {
            return ofGarment(garment);
        }
        boolean partIsGone = detail.filter(part -> !part.isIn(pattern)).isPresent()
                || (piece >= 0 && index >= pattern.pieces().get(piece).edges().size());
        return partIsGone ? atPiece(piece) : this;
    }
}
