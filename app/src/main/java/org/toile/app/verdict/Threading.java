package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Side;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.IntList;

/**
 * Which limbs go through which opening. Two paths from the chest, out through two extremities and far away, close into
 * a loop; an opening parts those extremities if it is linked with that loop. So each opening divides the five in two.
 */
final class Threading {
    /** No limb goes through a shorter opening, m. */
    private static final double SHORTEST = 0.1;

    /** An opening and the smaller of the two groups that it makes. */
    record Passage(Rim rim, Set<Extremity> limbs) {}

    final List<Passage> passages = new ArrayList<>();
    private final WornPart part;

    Threading(WornPart part) {
        this.part = part;
        List<Rim> rims = Rim.all(part).stream()
                .filter(rim -> rim.length() > SHORTEST * part.scale)
                .toList();
        rims.forEach(rim -> passages.add(new Passage(rim, EnumSet.noneOf(Extremity.class))));
        for (Extremity limb : rims.isEmpty() ? new Extremity[0] : Extremity.values()) {
            double[] path = limb.path(part.body.skeleton());
            boolean[] through = new boolean[rims.size()];
            // A hand in a long sleeve is on its way to the nearest opening, though its path leaves through the cloth.
            List<Rim> exits = exits(limb, rims);
            piercedBy(path)
                    .forEach(triangle ->
                            through[rims.indexOf(exits.get(nearest(exits, part.vertex(3 * triangle))))] ^= true);
            for (int i = 0; i < through.length; i++) {
                if (through[i] != rims.get(i).isThreadedBy(path)) {
                    passages.get(i).limbs.add(limb);
                }
            }
        }
        passages.replaceAll(passage -> passage.limbs.size() <= 2
                ? passage
                : new Passage(passage.rim, EnumSet.complementOf(EnumSet.copyOf(passage.limbs))));
    }

    /** On a dress form a sleeve or a skirt hangs empty, so its own end counts, however far that is. */
    private List<Rim> exits(Extremity limb, List<Rim> rims) {
        if (!limb.isMissing(part.body.skeleton())) {
            return rims;
        }
        List<Rim> own = limb.isLeg()
                ? rims.stream()
                        .filter(rim -> rim.intendedSide().isEmpty())
                        .sorted(Comparator.comparingDouble(Rim::height))
                        .limit(1)
                        .toList()
                : rims.stream()
                        .filter(rim -> rim.intendedSide().equals(Optional.ofNullable(limb.side)))
                        .filter(rim -> rim.endsTube() || rim.isAtShoulder())
                        .toList();
        return own.isEmpty() ? rims : own;
    }

    /** The triangles on a path's last stretch, which is outside the body. */
    private IntStream piercedBy(double[] path) {
        double[] x = part.cloth.surface().positions();
        return Arrays.stream(part.triangles)
                .filter(t -> Crossings.pierces(
                        path,
                        path.length - 6,
                        path.length - 3,
                        x,
                        3 * part.vertex(3 * t),
                        3 * part.vertex(3 * t + 1),
                        3 * part.vertex(3 * t + 2)));
    }

    /** Which rim is the fewest edges from a vertex. */
    private int nearest(List<Rim> rims, int target) {
        Incidence neighbours = part.topology.neighbours();
        int[] rimOf = new int[part.topology.vertexCount()];
        Arrays.fill(rimOf, -1);
        IntList queue = new IntList();
        for (int i = 0; i < rims.size(); i++) {
            for (int side : rims.get(i).sides()) {
                rimOf[part.vertex(side)] = i;
                queue.add(part.vertex(side));
            }
        }
        for (int next = 0; rimOf[target] < 0; next++) {
            int vertex = queue.get(next);
            for (int i = neighbours.start()[vertex]; i < neighbours.start()[vertex + 1]; i++) {
                if (rimOf[neighbours.places()[i]] < 0) {
                    rimOf[neighbours.places()[i]] = rimOf[vertex];
                    queue.add(neighbours.places()[i]);
                }
            }
        }
        return rimOf[target];
    }

    /** The openings that hold exactly these limbs. */
    Stream<Rim> holding(Extremity... limbs) {
        return passages.stream()
                .filter(passage -> passage.limbs.equals(Set.of(limbs)))
                .map(Passage::rim);
    }

    /** The opening that one arm has to itself, or shares with the other as in a halter. */
    Optional<Rim> armhole(Side side) {
        return Stream.concat(
                        holding(Extremity.arm(side)),
                        holding(Extremity.LEFT_ARM, Extremity.RIGHT_ARM)
                                .filter(rim -> holding(Extremity.HEAD).findAny().isPresent()))
                .findFirst();
    }

    List<String> faults() {
        if (passages.stream().allMatch(passage -> passage.limbs.isEmpty()) || isOnOneArm()) {
            return List.of(part.nameOf(part.corners()) + " does not go round the body");
        }
        List<String> faults = new ArrayList<>();
        for (Passage passage : passages) {
            Optional<Side> side = passage.rim.intendedSide();
            String opening =
                    "the " + side.map(own -> own.word() + " ").orElse("") + "opening of " + passage.rim.pieceName();
            if (passage.limbs.isEmpty()) {
                boolean forArm = side.isPresent() && armhole(side.get()).isEmpty() && passage.rim.isAtShoulder();
                if (forArm || passage.rim.endsTube()) {
                    faults.add("no limb goes through " + opening);
                }
            } else if (!suits(passage.limbs, side.orElse(null))) {
                String limbs = passage.limbs.stream().map(Extremity::words).collect(Collectors.joining(" and "));
                faults.add(limbs + (passage.limbs.size() > 1 ? " go" : " goes") + " through " + opening
                        + ", which is not meant for that");
            }
        }
        return faults;
    }

    private boolean isOnOneArm() {
        return Arrays.stream(Side.values())
                .anyMatch(side -> passages.stream()
                        .allMatch(passage -> Set.of(Extremity.arm(side)).containsAll(passage.limbs)));
    }

    private boolean suits(Set<Extremity> limbs, @Nullable Side intended) {
        // On a lopsided garment the neckline may seem to be on one side, beside that side's real armhole.
        boolean neckline = intended != null
                && limbs.equals(Set.of(Extremity.HEAD))
                && armhole(intended).isPresent();
        if (intended != null && !neckline && limbs.stream().anyMatch(limb -> limb.side != intended)) {
            return false;
        }
        long legs = limbs.stream().filter(Extremity::isLeg).count();
        if (legs == 1 && limbs.size() == 1) {
            return holding(limbs.contains(Extremity.LEFT_LEG) ? Extremity.RIGHT_LEG : Extremity.LEFT_LEG)
                    .findAny()
                    .isPresent();
        }
        return legs != 1;
    }
}
