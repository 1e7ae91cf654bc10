package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** Joins a fresh proposal to what the user has settled. Where a piece is in both, it has one outline if it can. */
record Merger(Pattern old, Pattern fresh) {
    private static final int MOST_PLIES = 6;

    Pattern pattern() {
        List<Piece> pieces = new ArrayList<>();
        List<Piece> leftOut = new ArrayList<>(fresh.leftOut());
        for (int index = 0; index < old.pieces().size(); index++) {
            Piece piece = old.pieces().get(index);
            if (Plies.isPly(old, index)) {
                (hasHost(index, MOST_PLIES) ? pieces : leftOut).add(piece);
            } else {
                named(fresh.pieces(), piece.name()).ifPresent(now -> pieces.add(kept(piece, now)));
            }
        }
        fresh.pieces().stream()
                .filter(piece -> named(old.pieces(), piece.name()).isEmpty())
                .forEach(piece -> pieces.add(inMainFabric(piece)));

        List<Seam> settled = old.seams().stream()
                .filter(seam -> !seam.proposed() || sewn(seam).stream().anyMatch(piece -> Plies.isPly(old, piece)))
                .sorted(Comparator.comparing(Seam::proposed))
                .toList();
        Pattern own = carried(old.withSeams(settled), pieces);
        Pattern proposed = carried(fresh, pieces);
        Set<List<Object>> made = own.construction().stream().map(Merger::kind).collect(Collectors.toSet());
        return own.withSeams(Lists.joined(own.seams(), fitting(proposed.seams(), own)))
                .withConstruction(Lists.joined(
                        own.construction(),
                        proposed.construction().stream()
                                .filter(step -> !made.contains(kind(step)))
                                .toList()))
                .withLeftOut(leftOut)
                .withNotes(notes())
                .withDoubts(fresh.doubts());
    }

    /** What was said of pieces and seams is out of date. What was said of the file's units or the fabric is not. */
    private List<String> notes() {
        return Stream.concat(
                        old.notes().stream().filter(note -> !note.contains("\"") && !note.contains("seam")),
                        fresh.notes().stream())
                .distinct()
                .toList();
    }

    /** It looks only so many plies down, since unfinished work may have them in a circle. */
    private boolean hasHost(int ply, int depth) {
        return Plies.hosts(old, ply).stream()
                .map(Construction.Ply::host)
                .anyMatch(host -> Plies.isPly(old, host)
                        ? depth > 0 && hasHost(host, depth - 1)
                        : named(fresh.pieces(), old.pieces().get(host).name()).isPresent());
    }

    /** The proposal gives a piece its place and its role, and any lines that its construction needs. */
    private Piece kept(Piece was, Piece now) {
        Features own = was.features();
        if (!was.outline().equals(now.outline())) {
            return now.withFabric(was.fabric()).withFeatures(now.features().withColour(own.colour()));
        }
        List<Features.Line> added = now.features().lines().stream()
                .filter(line -> own.line(line.name()).isEmpty())
                .toList();
        return was.withFabric(
                        own.role() == now.features().role()
                                ? was.fabric()
                                : inMainFabric(now).fabric())
                .withPlacement(now.placement())
                .withFeatures(own.withRole(now.features().role()).withLines(Lists.joined(own.lines(), added)));
    }

    /** A piece that was left out has missed every change of fabric. */
    private Piece inMainFabric(Piece piece) {
        return old.pieces().stream()
                .filter(other -> other.features().role().isMainFabric()
                        && piece.features().role().isMainFabric())
                .map(other -> piece.withFabric(other.fabric()))
                .findFirst()
                .orElse(piece);
    }

    /** Without their stretches that are taken, and without those that would sew up a fastening. */
    private List<Seam> fitting(List<Seam> seams, Pattern own) {
        List<Part> taken = Seams.taken(own);
        Set<Set<Integer>> fastened = own.construction().stream()
                .filter(step -> step instanceof Construction.Button || step instanceof Construction.Lap)
                .map(step -> Set.copyOf(Steps.pieces(step)))
                .collect(Collectors.toSet());
        carried(old, own.pieces()).seams().forEach(seam -> fastened.remove(sewn(seam)));
        return seams.stream()
                .filter(seam -> !fastened.contains(sewn(seam)))
                .flatMap(seam -> Proposals.clearOf(own, seam, taken))
                .toList();
    }

    /** The seams and steps of those pieces that are among the others, with the same outline. */
    private static Pattern carried(Pattern pattern, List<Piece> pieces) {
        int[] numbers = pattern.pieces().stream()
                .mapToInt(piece -> named(pieces, piece.name())
                        .filter(same -> same.outline().equals(piece.outline()))
                        .map(pieces::indexOf)
                        .orElse(-1))
                .toArray();
        return Carrying.renumbering(piece -> numbers[piece]).onto(pattern, pieces);
    }

    private static Set<Integer> sewn(Seam seam) {
        return Seams.parts(seam).stream().map(Part::piece).collect(Collectors.toSet());
    }

    private static List<Object> kind(Construction step) {
        return List.of(step.getClass(), Set.copyOf(Steps.pieces(step)));
    }

    static Optional<Piece> named(List<Piece> pieces, String name) {
        return pieces.stream().filter(piece -> piece.name().equals(name)).findFirst();
    }
}
