package org.toile.avatars.rig;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A motion that any body can make. */
public interface Movement {
    /** Those of Toile's own making, the default first. */
    List<String> NAMES = List.of("walk", "turn");

    /** One of {@link #NAMES}, which starts from standing and comes to a stand again within so many seconds. */
    static Optional<Movement> named(String name, double seconds) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "walk" -> Optional.of(new Walk(seconds));
            case "turn" -> Optional.of(new Turn(seconds));
            default -> Optional.empty();
        };
    }

    String name();

    /** The posture at any time from 0 on. It changes without a jump. */
    Posture at(Rig rig, double seconds);
}
