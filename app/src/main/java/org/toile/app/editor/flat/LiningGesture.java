package org.toile.app.editor.flat;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Linings;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Point;

/** Gives a clicked piece a facing or a lining. */
record LiningGesture(Board board, Role role) implements Gesture {
    @Override
    public String hint() {
        return "Click a piece to give it a " + noun() + ": its mirror image, stitched under it along its free edges.";
    }

    @Override
    public void press(Pointer pointer) {
        board.pieceAt(pointer.at())
                .ifPresent(host -> board.add("add " + noun(), pattern -> Linings.add(pattern, host, role)));
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Optional.ofNullable(pointer)
                .flatMap(board::pieceAt)
                .ifPresent(piece ->
                        pen.wash(board.laid(piece, board.piece(piece).outline().points())));
    }

    private String noun() {
        return role.name().toLowerCase(Locale.ROOT);
    }
}
