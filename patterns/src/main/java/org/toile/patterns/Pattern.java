package org.toile.patterns;

import java.util.List;

/**
 * One garment: flat pieces and the seams between them.
 *
 * @param size the size that the pieces are in, or empty
 * @param sizes all the sizes that the source file holds
 * @param leftOut pieces of the source file that take no part in the drape, such as facings and pockets
 * @param notes sentences for the user: what was assumed, and what is missing
 */
public record Pattern(
        String name,
        List<Piece> pieces,
        List<Seam> seams,
        String size,
        List<String> sizes,
        List<Piece> leftOut,
        List<String> notes) {

    public Pattern {
        pieces = List.copyOf(pieces);
        seams = List.copyOf(seams);
        sizes = List.copyOf(sizes);
        leftOut = List.copyOf(leftOut);
        notes = List.copyOf(notes);
    }

    public static Pattern of(String name, List<Piece> pieces, List<Seam> seams) {
        return new Pattern(name, pieces, seams, "", List.of(), List.of(), List.of());
    }

    /** m², of the pieces that are draped. */
    public double area() {
        return pieces.stream().mapToDouble(Piece::area).sum();
    }

    /** The curve that a part of a seam follows, in its piece's coordinates and in the seam's direction. */
    public Trace trace(Seam.Part part) {
        return pieces.get(part.piece()).edges().get(part.edge()).trace().between(part.from(), part.to());
    }

    /** Length of one side of a seam, m. */
    public double length(List<Seam.Part> side) {
        return side.stream().mapToDouble(part -> trace(part).length()).sum();
    }

    /** With every piece cut from one fabric. */
    public Pattern withFabric(Fabric fabric) {
        return withPieces(pieces.stream().map(piece -> piece.withFabric(fabric)).toList());
    }

    public Pattern withName(String name) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes);
    }

    public Pattern withPieces(List<Piece> pieces) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes);
    }

    public Pattern withSeams(List<Seam> seams) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes);
    }

    public Pattern withSizes(String size, List<String> sizes) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes);
    }

    public Pattern withLeftOut(List<Piece> leftOut) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes);
    }

    public Pattern withNotes(List<String> notes) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes);
    }
}
