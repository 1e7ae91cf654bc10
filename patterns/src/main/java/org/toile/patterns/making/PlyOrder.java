package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;

/** Which pieces lie on which, and how far out from the shell or in from it each is. */
public final class PlyOrder {
    private final Pattern pattern;
    private final List<Ply> relations;
    private final double[] levels;
    private final List<Integer> plies = new ArrayList<>();

    /** Throws a {@link PatternException} if the order is circular. */
    public PlyOrder(Pattern pattern) {
        this.pattern = pattern;
        relations = new ArrayList<>(pattern.construction(Ply.class));
        addImplied();
        levels = new double[pattern.pieces().size()];
        requireNoCircle(ply -> ply.over() ? ply : converse(ply));
        for (int piece : requireNoCircle(ply -> ply)) {
            if (isPly(piece)) {
                plies.add(piece);
                levels[piece] = levelOf(piece);
            }
        }
    }

    private static Ply converse(Ply under) {
        int upper = under.host(), lower = under.piece();
        return new Ply(upper, lower, true);
    }

    /** A piece that is sewn to nothing but the faces of others lies over them. */
    private void addImplied() {
        BitSet settled = new BitSet();
        relations.forEach(ply -> settled.set(ply.piece()));
        for (Seam seam : pattern.seams()) {
            Stream.concat(seam.a().stream(), seam.b().stream()).forEach(part -> settled.set(part.piece()));
        }
        for (Stitching stitching : pattern.construction(Stitching.class)) {
            for (Track sewn : stitching.sewn()) {
                for (Track onto : stitching.onto()) {
                    Ply ply = new Ply(sewn.piece(), onto.piece(), true);
                    if (!settled.get(ply.piece()) && ply.piece() != ply.host() && !relations.contains(ply)) {
                        relations.add(ply);
                    }
                }
            }
        }
    }

    /** Sorts the pieces so that each comes after its hosts, with the relations seen in some way. */
    private List<Integer> requireNoCircle(UnaryOperator<Ply> seen) {
        List<Ply> left = new ArrayList<>(relations.stream().map(seen).toList());
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, levels.length).boxed().toList());
        List<Integer> sorted = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Integer> free = waiting.stream()
                    .filter(piece -> left.stream().noneMatch(ply -> ply.piece() == piece))
                    .toList();
            if (free.isEmpty()) {
                throw circular(left);
            }
            sorted.addAll(free);
            waiting.removeAll(free);
            left.removeIf(ply -> free.contains(ply.host()));
        }
        return sorted;
    }

    private PatternException circular(List<Ply> left) {
        List<Integer> way = new ArrayList<>();
        int piece = left.get(0).piece();
        while (!way.contains(piece)) {
            int from = piece;
            way.add(from);
            piece = left.stream()
                    .filter(ply -> ply.piece() == from)
                    .findFirst()
                    .orElseThrow()
                    .host();
        }
        way.add(piece);
        String names = way.subList(way.indexOf(piece), way.size()).stream()
                .map(index -> '"' + pattern.pieces().get(index).name() + '"')
                .collect(Collectors.joining(" on "));
        return PatternException.inPiece(pattern.pieces().get(piece).name(), "the order of plies is circular: " + names);
    }

    /** A ply stays on the side of the shell that its host is on. */
    private double levelOf(int piece) {
        double below = hosts(piece).stream()
                .filter(Ply::over)
                .mapToDouble(ply -> levels[ply.host()])
                .max()
                .orElse(Double.NaN);
        double above = hosts(piece).stream()
                .filter(ply -> !ply.over())
                .mapToDouble(ply -> levels[ply.host()])
                .min()
                .orElse(Double.NaN);
        if (Double.isNaN(above)) {
            return below < 0 ? below + Math.min(1, -below / 2) : below + 1;
        }
        if (Double.isNaN(below)) {
            return above > 0 ? above - Math.min(1, above / 2) : above - 1;
        }
        return (below + above) / 2;
    }

    public boolean isPly(int piece) {
        return relations.stream().anyMatch(ply -> ply.piece() == piece);
    }

    /** The pieces that are not shell, each after its hosts. */
    public List<Integer> plies() {
        return Collections.unmodifiableList(plies);
    }

    public List<Ply> hosts(int piece) {
        return relations.stream().filter(ply -> ply.piece() == piece).toList();
    }

    /** In thicknesses out from the shell; negative inside it. */
    public double level(int piece) {
        return levels[piece];
    }

    /** 1 if its right side is away from the body where the garment lies flat, and -1 if towards it. */
    public int facing(int piece) {
        return levels[piece] < 0 ? -1 : 1;
    }
}
