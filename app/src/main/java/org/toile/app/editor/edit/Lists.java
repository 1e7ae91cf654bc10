package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Edits of lists that leave the original alone. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> with(List<T> list, int index, T item) {
        List<T> changed = new ArrayList<>(list);
        changed.set(index, item);
        return changed;
    }

    public static <T> List<T> plus(List<T> list, T item) {
        return joined(list, List.of(item));
    }

    public static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public static <T> List<T> without(List<T> list, int index) {
        List<T> changed = new ArrayList<>(list);
        changed.remove(index);
        return changed;
    }

    static <T> List<T> reversed(List<T> list) {
        List<T> changed = new ArrayList<>(list);
        Collections.reverse(changed);
        return changed;
    }
}
