package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** Builds a piece a new outline, edge by edge. Seams close up over the edges that are gone. */
final class Rewiring {
    private final Pattern pattern;
    private final int index;
    private final List<Edge> edges = new ArrayList<>();

    /** For each new edge, the old one that it stands for, or -1. */
    private final List<Integer> origins = new ArrayList<>();

    Rewiring(Pattern pattern, int index) {
        this.pattern = pattern;
        this.index = index;
    }

    void keep(int old, Edge edge) {
        edges.add(edge);
        origins.add(old);
    }

    void add(Edge edge) {
        keep(-1, edge);
    }

    /**
     * @param piece the old one, with its marks where they are to be
     * @param carrying for all but its edges
     */
    Pattern pattern(Piece piece, Carrying carrying) {
        List<Edge> closed = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            Point next = edges.get((i + 1) % edges.size()).start();
            closed.add(edge.end().equals(next) ? edge : Curves.between(edge, edge.start(), next));
        }
        Piece rebuilt = Pieces.rebuilt(piece, closed, origins::get);
        rebuilt = rebuilt.withNotches(Cutting.notchesOn(rebuilt, piece.notches()));
        Predicate<Part> stays = part -> part.piece() != index || origins.contains(part.edge());
        List<Seam> seams = new ArrayList<>();
        for (Seam seam : pattern.seams()) {
            List<Part> a = seam.a().stream().filter(stays).toList(),
                    b = seam.b().stream().filter(stays).toList();
            if (!a.isEmpty() && !b.isEmpty()) {
                seams.add(new Seam(a, b, seam.proposed(), seam.confidence(), seam.alternatives()));
            }
        }
        return carrying.edgesOf(
                        index,
                        part -> stays.test(part)
                                ? List.of(new Part(index, origins.indexOf(part.edge()), part.from(), part.to()))
                                : List.of())
                .onto(pattern.withSeams(seams), Lists.with(pattern.pieces(), index, rebuilt));
    }
}
