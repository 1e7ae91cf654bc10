package org.toile.patterns;

import java.util.List;
import java.util.stream.Stream;

/**
 * One garment: flat pieces and the seams between them.
 *
 * @param size the size that the pieces are in, or empty
 * @param sizes all the sizes that the source file holds
 * @param leftOut pieces of the source file that take no part in the drape, such as facings and pockets
 * @param notes sentences for the user: what was assumed, and what is missing
 * @param doubts sentences on why the proposed seams may make the wrong garment; with any, no drape is clean
 * @param fabricAssumed whether nobody has chosen its main fabric, so that one may be chosen to suit the wearer
 */
public record Pattern(
        String name,
        List<Piece> pieces,
        List<Seam> seams,
        String size,
        List<String> sizes,
        List<Piece> leftOut,
        List<String> notes,
        List<Construction> construction,
        List<String> doubts,
        boolean fabricAssumed) {

    public Pattern {
        pieces = List.copyOf(pieces);
        seams = List.copyOf(seams);
        sizes = List.copyOf(sizes);
        leftOut = List.copyOf(leftOut);
        notes = List.copyOf(notes);
        construction = List.copyOf(construction);
        doubts = List.copyOf(doubts);
    }

    /** With plain seams alone. */
    public Pattern(
            String name,
            List<Piece> pieces,
            List<Seam> seams,
            String size,
            List<String> sizes,
            List<Piece> leftOut,
            List<String> notes) {
        this(name, pieces, seams, size, sizes, leftOut, notes, List.of(), List.of(), false);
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

    /** The curve that a track follows, in its piece's coordinates and in its own direction. */
    public Trace trace(Track track) {
        Piece piece = pieces.get(track.piece());
        Edge whole = track.isOnEdge()
                ? piece.edges().get(track.edge())
                : piece.features().line(track.line()).orElseThrow().curve();
        return whole.trace().between(track.from(), track.to());
    }

    /** The steps of one kind. */
    public <T extends Construction> List<T> construction(Class<T> kind) {
        return construction.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Length of one side of a seam, m. */
    public double length(List<Seam.Part> side) {
        return side.stream().mapToDouble(part -> trace(part).length()).sum();
    }

    /** With every piece cut from one fabric. */
    public Pattern withFabric(Fabric fabric) {
        return withPieces(pieces.stream().map(piece -> piece.withFabric(fabric)).toList())
                .withFabricAssumed(false);
    }

    /** With the shell and the facings cut from a fabric. Linings, interfacing and ribbing keep their own. */
    public Pattern withMainFabric(Fabric fabric) {
        return withPieces(pieces.stream()
                        .map(piece -> piece.features().role().isMainFabric() ? piece.withFabric(fabric) : piece)
                        .toList())
                .withFabricAssumed(false);
    }

    public Pattern withFabricAssumed(boolean fabricAssumed) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    /** The worn pieces, and then those that are left out. */
    public List<Piece> allPieces() {
        return Stream.concat(pieces.stream(), leftOut.stream()).toList();
    }

    public Pattern withNote(String note) {
        return withNotes(Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public Pattern withConstruction(List<Construction> construction) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    /** With all its buttons and zips closed, or all open. */
    public Pattern withFastened(boolean fastened) {
        return withConstruction(
                construction.stream().map(step -> step.withFastened(fastened)).toList());
    }

    public Pattern withDoubts(List<String> doubts) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    public Pattern withName(String name) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    public Pattern withPieces(List<Piece> pieces) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    public Pattern withSeams(List<Seam> seams) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    public Pattern withSizes(String size, List<String> sizes) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    public Pattern withLeftOut(List<Piece> leftOut) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }

    public Pattern withNotes(List<String> notes) {
        return new Pattern(name, pieces, seams, size, sizes, leftOut, notes, construction, doubts, fabricAssumed);
    }
}
