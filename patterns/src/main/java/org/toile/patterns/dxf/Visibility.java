package org.toile.patterns.dxf;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Which entities a CAD program shows, by the file's table of layers. Layer names ignore case. */
final class Visibility {
    private final Set<String> off = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> frozen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** @param layers the LAYER entries; a negative colour switches one off */
    Visibility(List<Entity> layers) {
        for (Entity layer : layers) {
            if (layer.flag(1)) {
                frozen.add(layer.text(2));
            } else if (layer.number(62, 0) < 0) {
                off.add(layer.text(2));
            }
        }
    }

    /** In paper space, as title blocks are, or marked invisible: no part of the pattern on any layer. */
    static boolean isAbsent(Entity entity) {
        return entity.number(67, 0) == 1 || entity.number(60, 0) == 1;
    }

    /** A block that is inserted on a layer that is only off still shows what it has on other layers. */
    boolean hides(Entity entity, String layer) {
        return frozen.contains(layer) || (off.contains(layer) && !entity.is("INSERT"));
    }
}
