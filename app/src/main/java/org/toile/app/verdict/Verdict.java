package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.WornShell;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Segment;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.making.Shell;

/** Tells whether garments are worn as their patterns mean them to be, from the patterns, the cloth and the body. */
public final class Verdict {
    private Verdict() {}

    /** One sentence for each thing that is wrong, causes first. Each names a piece. */
    public static List<String> faults(List<Pattern> patterns, DrapedMesh cloth, Avatar body) {
        if (!Arrays.stream(cloth.surface().positions()).allMatch(Double::isFinite)) {
            return List.of();
        }
        WornShell shell = WornShell.of(patterns, cloth, Shell::of);
        List<WornPart> parts = WornPart.all(shell.patterns(), shell.cloth(), body);
        List<String> faults = new ArrayList<>();
        for (WornPart part : parts) {
            unplaced(part).ifPresent(fault -> faults.add(part.garmentName() + ": " + fault));
            TwistedSeams.find(part).forEach(fault -> faults.add(part.garmentName() + ": " + fault));
        }
        for (WornPart part : parts) {
            inspect(part).forEach(fault -> faults.add(part.garmentName() + ": " + fault));
        }
        faults.addAll(workmanship(patterns, cloth, true));
        faults.addAll(LayerOrder.faults(parts));
        return faults.stream().distinct().toList();
    }

    /** For cloth that was rightly worn on the standing body, and has come to rest in a pose. */
    public static List<String> faultsInPose(List<Pattern> patterns, DrapedMesh cloth, Posed body) {
        List<String> faults = new ArrayList<>(faultsInMotion(patterns, cloth, body));
        faults.addAll(workmanship(patterns, cloth, false));
        return faults;
    }

    /**
     * For cloth that was rightly worn on the standing body, which has since moved. It cannot have changed places with
     * other cloth without a crossing, but it can have slid off a limb, a shoulder or the hips.
     */
    public static List<String> faultsInMotion(List<Pattern> patterns, DrapedMesh cloth, Posed body) {
        if (!Arrays.stream(cloth.surface().positions()).allMatch(Double::isFinite)) {
            return List.of("the simulation broke down: some positions are not numbers");
        }
        WornShell shell = WornShell.of(patterns, cloth, Shell::of);
        List<WornPart> byHips = seenFrom(Segment.PELVIS, shell, body), byChest = seenFrom(Segment.CHEST, shell, body);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < byHips.size(); i++) {
            WornPart part = byHips.get(i), upper = byChest.get(i);
            Threading threading = new Threading(part);
            Hanging hanging = new Hanging(part, threading);
            first(Stream.of(
                            hanging::fallen,
                            threading::faults,
                            () -> new Shoulders(upper, new Threading(upper)).faults(),
                            hanging::faults))
                    .forEach(fault -> faults.add(part.garmentName() + ": " + fault));
        }
        return faults.stream().distinct().toList();
    }

    private static List<String> workmanship(List<Pattern> patterns, DrapedMesh cloth, boolean standing) {
        return IntStream.range(0, patterns.size())
                .boxed()
                .flatMap(garment -> Workmanship.faults(patterns, garment, cloth, standing).stream()
                        .map(fault -> WornPart.garmentName(patterns, garment) + ": " + fault))
                .toList();
    }

    private static List<WornPart> seenFrom(Segment segment, WornShell shell, Posed body) {
        DrapedMesh cloth = shell.cloth();
        return WornPart.all(
                shell.patterns(),
                cloth.at(body.frames().seenFrom(segment, cloth.surface().positions())),
                body.seenFrom(segment));
    }

    /** Pieces that all still wait in front of the chest do not say which is the back. */
    private static Optional<String> unplaced(WornPart part) {
        List<Intent> pieces = part.intentsAt(part.corners());
        return pieces.size() > 1
                        && pieces.stream()
                                .allMatch(intent -> intent.piece().placement().equals(Piece.UNPLACED))
                ? Optional.of(
                        part.nameOf(part.corners()) + " and the pieces sewn to it have not been placed on the body")
                : Optional.empty();
    }

    private static List<String> inspect(WornPart part) {
        Threading threading = new Threading(part);
        Hanging hanging = new Hanging(part, threading);
        return first(Stream.of(
                hanging::fallen,
                threading::faults,
                () -> Orientation.faults(part),
                () -> new Shoulders(part, threading).faults(),
                hanging::faults));
    }

    /** A fault of one kind makes nonsense of the later ones, so only the first kind is told. */
    private static List<String> first(Stream<Supplier<List<String>>> kinds) {
        return kinds.map(Supplier::get)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
