package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.WornShell;
import org.toile.avatars.Avatar;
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
        for (int garment = 0; garment < patterns.size(); garment++) {
            String name = WornPart.garmentName(patterns, garment);
            Workmanship.faults(patterns, garment, cloth).forEach(fault -> faults.add(name + ": " + fault));
        }
        faults.addAll(LayerOrder.faults(parts));
        return faults.stream().distinct().toList();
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

    /** A fault of one kind makes nonsense of the later ones, so only the first kind is told. */
    private static List<String> inspect(WornPart part) {
        Threading threading = new Threading(part);
        Hanging hanging = new Hanging(part, threading);
        return Stream.<Supplier<List<String>>>of(
                        hanging::fallen,
                        threading::faults,
                        () -> Orientation.faults(part),
                        () -> new Shoulders(part, threading).faults(),
                        hanging::faults)
                .map(Supplier::get)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
