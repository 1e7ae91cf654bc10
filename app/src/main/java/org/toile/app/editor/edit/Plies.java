package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Track;
import org.toile.patterns.making.PlyOrder;

/** Which pieces lie on which. */
public final class Plies {
    private Plies() {}

    /** What a piece lies on, whether that is said or follows from its stitching. */
    public static List<Ply> hosts(Pattern pattern, int piece) {
        try {
            return new PlyOrder(pattern).hosts(piece);
        } catch (PatternException circular) {
            return pattern.construction(Ply.class).stream()
                    .filter(ply -> ply.piece() == piece)
                    .toList();
        }
    }

    static boolean isPly(Pattern pattern, int piece) {
        return !hosts(pattern, piece).isEmpty();
    }

    /** Takes the place of whatever was said of the same piece and host. */
    public static Pattern lay(Pattern pattern, Ply ply) {
        return Steps.add(lift(pattern, ply), ply);
    }

    /** No longer says that the piece lies on that host. */
    public static Pattern lift(Pattern pattern, Ply ply) {
        return pattern.withConstruction(pattern.construction().stream()
                .filter(step -> !(step instanceof Ply said && said.piece() == ply.piece() && said.host() == ply.host()))
                .toList());
    }

    /** Says in so many words what a piece lies on, which its stitching no longer implies once it has a seam. */
    static Pattern stated(Pattern pattern, int piece) {
        return pattern.withConstruction(Lists.joined(
                pattern.construction(),
                hosts(pattern, piece).stream()
                        .filter(ply -> !pattern.construction().contains(ply))
                        .<Construction>map(ply -> ply)
                        .toList()));
    }

    /** The piece, and the plies that lie on nothing but it and each other. */
    static List<Integer> stack(Pattern pattern, int piece) {
        List<List<Ply>> hosts = IntStream.range(0, pattern.pieces().size())
                .mapToObj(other -> hosts(pattern, other))
                .toList();
        List<Integer> stack = new ArrayList<>(List.of(piece));
        for (int found = 0; found < stack.size(); found++) {
            for (int other = 0; other < hosts.size(); other++) {
                if (!stack.contains(other)
                        && !hosts.get(other).isEmpty()
                        && hosts.get(other).stream().allMatch(ply -> stack.contains(ply.host()))) {
                    stack.add(other);
                }
            }
        }
        return stack;
    }

    /** Whether stitching holds one piece onto another. */
    public static boolean isStitched(Pattern pattern, int piece, int host) {
        return pattern.construction(Stitching.class).stream()
                .flatMap(stitching -> Tracks.paired(pattern, stitching.sewn(), stitching.onto()).stream())
                .anyMatch(pair -> pair.a().piece() == piece && pair.b().piece() == host);
    }

    /** Takes a piece off its hosts, with its stitching and the lines that were there only for that. */
    static Pattern unpicked(Pattern pattern, int piece) {
        Predicate<Construction> holds = step -> step instanceof Ply ply
                ? ply.piece() == piece
                : step instanceof Stitching stitching
                        && stitching.sewn().stream().allMatch(track -> track.piece() == piece);
        Pattern loose = pattern.withConstruction(
                pattern.construction().stream().filter(holds.negate()).toList());
        Set<Track> spare = lines(pattern);
        spare.removeAll(lines(loose));
        for (Track line : spare) {
            if (line.piece() != piece && Detail.ofLine(loose, line).line(loose).kind() == Line.Kind.GUIDE) {
                loose = Detail.ofLine(loose, line).remove(loose);
            }
        }
        return loose;
    }

    /** The lines that any step runs along. */
    private static Set<Track> lines(Pattern pattern) {
        return pattern.construction().stream()
                .flatMap(step -> step.tracks().stream())
                .filter(track -> !track.isOnEdge())
                .map(track -> track.between(0, 1))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
