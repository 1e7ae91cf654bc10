package org.toile.app.editor.edit;

import java.util.List;
import java.util.stream.Stream;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** What the user says to a proposal. {@link Reproposal} goes on from there. */
public final class Proposals {
    private static final int MOST_PARTNERS = 4;

    /** Of what is left of a seam, m. */
    private static final double SHORTEST = 0.01;

    private Proposals() {}

    /** Whether anything that Toile guessed is still to be accepted. */
    public static boolean isOpen(Pattern pattern) {
        return !pattern.doubts().isEmpty() || pattern.seams().stream().anyMatch(Seam::proposed);
    }

    /** A seam's next-best partners, but for those that the user has sewn or zipped elsewhere. */
    public static List<List<Part>> partners(Pattern pattern, int seam) {
        List<Part> taken = Seams.taken(Seams.removeProposed(pattern));
        return pattern.seams().get(seam).alternatives().stream()
                .filter(side -> !Seams.overlap(side, taken))
                .limit(MOST_PARTNERS)
                .toList();
    }

    /** Sews a seam's first side to another partner, as the last seam. Proposed seams that are in the way go. */
    public static Pattern resewn(Pattern pattern, int index, List<Part> partner) {
        Seam chosen = new Seam(pattern.seams().get(index).a(), partner, false);
        List<Seam> others = Lists.without(pattern.seams(), index).stream()
                .filter(seam -> !seam.proposed() || !Seams.overlap(Seams.parts(seam), partner))
                .toList();
        return pattern.withSeams(Lists.plus(others, chosen));
    }

    /** A proposed seam, or else what is left of it between stretches that are taken. */
    static Stream<Seam> clearOf(Pattern pattern, Seam seam, List<Part> taken) {
        if (!Seams.overlap(Seams.parts(seam), taken)) {
            return Stream.of(seam);
        }
        return Tracks.paired(pattern, Tracks.of(seam.a()), Tracks.of(seam.b())).stream()
                .map(pair -> new Seam(
                        List.of(pair.a().part()), List.of(pair.b().part()), true, seam.confidence(), List.of()))
                .filter(rest -> !Seams.overlap(Seams.parts(rest), taken) && pattern.length(rest.a()) > SHORTEST);
    }

    /** Says what a piece is, and so takes it off whatever it was taken to lie on. Empty words leave that to Toile. */
    public static Garment called(Garment garment, int piece, String words) {
        Pattern pattern = garment.pattern();
        return garment.withHints(
                        garment.hints().calling(pattern.pieces().get(piece).name(), words))
                .withPattern(Plies.isPly(pattern, piece) ? Plies.unpicked(pattern, piece) : pattern);
    }

    /** With a new proposal. A piece that it has flipped or trimmed stays where it was in the layout. */
    public static Garment taking(Garment garment, Pattern proposal) {
        Garment next = garment.withPattern(proposal);
        for (int index = 0; index < garment.pattern().pieces().size(); index++) {
            Piece was = garment.pattern().pieces().get(index);
            Piece now = Merger.named(proposal.pieces(), was.name()).orElse(was);
            if (!now.outline().equals(was.outline())) {
                Point moved = Extent.of(now.outline().points())
                        .centre()
                        .minus(Extent.of(was.outline().points()).centre());
                next = next.withOffset(was.name(), garment.offset(index).minus(moved));
            }
        }
        return next;
    }

    /** Leaves a piece out, of later proposals too. */
    public static Garment without(Garment garment, int piece) {
        Pattern pattern = garment.pattern();
        return garment.withPattern(Pieces.leaveOut(pattern, piece))
                .withHints(garment.hints().wearing(pattern.pieces().get(piece).name(), false));
    }

    /** Brings a piece back, for later proposals too. */
    public static Garment with(Garment garment, int leftOut) {
        Pattern pattern = Pieces.bringBack(garment.pattern(), leftOut);
        String name = pattern.pieces().get(pattern.pieces().size() - 1).name();
        return garment.withPattern(pattern).withHints(garment.hints().wearing(name, true));
    }
}
