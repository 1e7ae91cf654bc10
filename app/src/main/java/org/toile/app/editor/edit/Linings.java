package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** Facings and linings that are cut as the mirror image of a whole piece. */
public final class Linings {
    private Linings() {}

    /**
     * Adds one under a piece, stitched to its free edges, or all round if it has none. It has the piece's darts and
     * slits, and is seamed to the like copies of the piece's neighbours.
     */
    public static Pattern add(Pattern pattern, int host, Role role) {
        Piece shell = pattern.pieces().get(host);
        String noun = role.name().toLowerCase(Locale.ROOT);
        if (!shell.features().pleats().isEmpty()) {
            throw PatternException.inPiece(
                    shell.name(),
                    "only the shell can have pleats, so draw its " + noun + " without them and stitch that on");
        }
        if (copyOf(pattern, host, role).isPresent()) {
            throw PatternException.inPiece(shell.name(), "it has a " + noun + " already");
        }
        Piece copy = cut(shell, role).withName(Pieces.freeName(pattern, shell.name() + " " + noun));
        int added = pattern.pieces().size();
        Pattern lined = Steps.add(pattern.withPieces(Lists.plus(pattern.pieces(), copy)), new Ply(added, host, false));

        List<Part> free = Openings.free(pattern, Seams.parts(pattern), host);
        for (List<Part> run : runs(pattern, free.isEmpty() ? Openings.free(pattern, List.of(), host) : free)) {
            List<Part> sewn =
                    run.stream().map(part -> image(pattern, part, added)).toList();
            lined = Steps.add(lined, new Stitching(Tracks.of(sewn), Tracks.of(run)));
        }
        return seamed(lined, added, role);
    }

    /** Whether a piece has the very outline of another's mirror image. */
    static boolean isCopy(Piece piece, Piece host) {
        List<Edge> image = Pieces.turnedOver(host).edges();
        return piece.edges().size() == image.size()
                && IntStream.range(0, image.size())
                        .allMatch(edge -> piece.edges()
                                        .get(edge)
                                        .start()
                                        .distance(image.get(edge).start())
                                < 1e-6);
    }

    static Piece cut(Piece shell, Role role) {
        Piece image = Pieces.turnedOver(shell);
        Features features = Features.NONE
                .withRole(role)
                .withLines(image.features().lines().stream()
                        .filter(line -> line.kind() != Line.Kind.GUIDE)
                        .toList());
        return role == Role.LINING
                ? image.withFeatures(features).withFabric(Fabrics.named("viscose-lining"))
                : image.withFeatures(features.withColour(shell.features().colour()));
    }

    private static Optional<Integer> copyOf(Pattern pattern, int host, Role role) {
        return pattern.construction(Ply.class).stream()
                .filter(ply -> ply.host() == host && !ply.over())
                .map(Ply::piece)
                .filter(piece -> pattern.pieces().get(piece).features().role() == role
                        && isCopy(pattern.pieces().get(piece), pattern.pieces().get(host)))
                .findFirst();
    }

    private static Pattern seamed(Pattern pattern, int added, Role role) {
        List<Part> taken = Seams.taken(pattern);
        List<Seam> images = Seams.carried(
                pattern.seams(),
                part -> copyOf(pattern, part.piece(), role).stream()
                        .map(copy -> image(pattern, part, copy))
                        .filter(image -> taken.stream().noneMatch(other -> Seams.overlap(image, other)))
                        .toList());
        return pattern.withSeams(Lists.joined(
                pattern.seams(),
                images.stream()
                        .filter(seam -> Seams.parts(seam).stream().anyMatch(part -> part.piece() == added))
                        .toList()));
    }

    private static Part image(Pattern pattern, Part part, int copy) {
        return Pieces.reflected(
                part, copy, pattern.pieces().get(part.piece()).edges().size());
    }

    /** Stretches of one outline, in groups that run on without a gap. */
    private static List<List<Part>> runs(Pattern pattern, List<Part> parts) {
        List<List<Part>> runs = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (i == 0
                    || pattern.trace(parts.get(i - 1))
                                    .at(1)
                                    .distance(pattern.trace(parts.get(i)).at(0))
                            > Seams.TOLERANCE) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(parts.get(i));
        }
        return runs;
    }
}
