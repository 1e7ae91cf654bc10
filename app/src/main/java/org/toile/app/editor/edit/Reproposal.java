package org.toile.app.editor.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toile.patterns.Features;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.propose.Proposer;

/** Proposes a garment's seams again, round what the user has settled: accepted seams, plies, fastenings and cloth. */
public final class Reproposal {
    private static final Set<Features.Role> WORN = Set.of(Features.Role.SHELL, Features.Role.RIBBING);

    private Reproposal() {}

    /**
     * Pieces that stay keep their order, and accepted seams come first.
     *
     * @throws PatternException if no garment fits the hints
     */
    public static Pattern of(Pattern pattern, Hints said) {
        Pattern shell = pattern;
        for (int piece = pattern.pieces().size() - 1; piece >= 0; piece--) {
            shell = Plies.isPly(pattern, piece) ? Pieces.without(shell, piece) : shell;
        }
        // The file's words, which showed these to be no part of the shell, are no longer there to say so.
        List<Piece> aside = shell.leftOut().stream()
                .filter(piece -> !WORN.contains(piece.features().role()))
                .toList();
        shell = shell.withLeftOut(
                shell.leftOut().stream().filter(piece -> !aside.contains(piece)).toList());
        Pattern fresh = Proposer.propose(shell, hints(shell, said.about(shell.allPieces())));
        if (fresh.seams().isEmpty()) {
            throw new PatternException("these pieces make no garment that way");
        }
        Pattern turned = turnedOver(pattern, fresh);
        Pattern merged = new Merger(turned, aligned(fresh, turned)).pattern();
        if (!twists(merged).equals(twists(pattern))) {
            throw new PatternException("no garment was found that keeps all the seams that you have accepted");
        }
        return Soundness.kept(pattern, merged.withLeftOut(Lists.joined(merged.leftOut(), aside)));
    }

    private static List<Seam> accepted(Pattern pattern) {
        return Seams.removeProposed(pattern).seams();
    }

    /** One for each accepted seam. It changes if the seam is lost, or just one of its pieces is turned over. */
    private static List<Boolean> twists(Pattern pattern) {
        return accepted(pattern).stream().map(Seam::rightToWrong).toList();
    }

    /** With the pieces flipped that the proposal wants the other way round. */
    private static Pattern turnedOver(Pattern old, Pattern fresh) {
        Pattern turned = old;
        for (int index = 0; index < old.pieces().size(); index++) {
            Piece was = old.pieces().get(index);
            Piece now = Merger.named(fresh.pieces(), was.name()).orElse(was);
            if (Alignment.of(now, was).isEmpty()
                    && Alignment.of(now, Pieces.turnedOver(was)).isPresent()) {
                turned = Pieces.flip(turned, index);
            }
        }
        return turned;
    }

    /** The proposal, on the user's own outlines. A piece that it has trimmed stays as it has it. */
    private static Pattern aligned(Pattern fresh, Pattern old) {
        Pattern aligned = fresh;
        for (int index = 0; index < fresh.pieces().size(); index++) {
            Piece now = fresh.pieces().get(index);
            Piece was = Merger.named(old.pieces(), now.name()).orElse(now);
            Optional<Alignment> way = was.outline().equals(now.outline()) ? Optional.empty() : Alignment.of(now, was);
            if (way.isPresent()) {
                aligned = way.get().applied(aligned, index, was);
            }
        }
        return aligned;
    }

    private static Hints hints(Pattern pattern, Hints said) {
        List<Hints.Joint> joints = accepted(pattern).stream()
                .map(seam -> new Hints.Joint(stretches(pattern, seam.a()), stretches(pattern, seam.b())))
                .toList();
        return new Hints(said.pieces(), said.with(), said.without(), joints);
    }

    private static List<Hints.Stretch> stretches(Pattern pattern, List<Part> side) {
        return side.stream()
                .map(part -> new Hints.Stretch(
                        pattern.pieces().get(part.piece()).name(), part.edge(), part.from(), part.to()))
                .toList();
    }
}
