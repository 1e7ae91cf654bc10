package org.toile.app.fit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.toile.patterns.Pattern;
import org.toile.patterns.making.FoldLine;
import org.toile.patterns.making.PlyOrder;

/** The construction that the spring solver cannot hold: whatever is at rest at an angle. */
public final class Unheld {
    private Unheld() {}

    /** As in "springs cannot hold the pleats of front and the folds of collar in shirt". */
    public static Optional<String> bySprings(Pattern pattern, String name) {
        Map<String, Set<String>> pieces = new LinkedHashMap<>();
        for (FoldLine fold : FoldLine.all(pattern, new PlyOrder(pattern))) {
            pieces.computeIfAbsent(
                            fold.cause() == FoldLine.Cause.PLEAT ? "pleats" : "folds", kind -> new LinkedHashSet<>())
                    .add(pattern.pieces().get(fold.piece()).name());
        }
        String features = pieces.entrySet().stream()
                .map(kind -> "the " + kind.getKey() + " of " + String.join(", ", kind.getValue()))
                .collect(Collectors.joining(" and "));
        return pieces.isEmpty() ? Optional.empty() : Optional.of("springs cannot hold " + features + " in " + name);
    }
}
