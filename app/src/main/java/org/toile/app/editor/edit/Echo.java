package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Repeats what an edit did to a list on the images of its items.
 *
 * @param image empty where an item has none
 * @param alike whether two items are in the same place, so that there is no room for both
 * @param renewed an old item as it becomes to match a new image
 */
record Echo<T>(Function<T, Optional<T>> image, BiPredicate<T, T> alike, BinaryOperator<T> renewed) {
    Echo(Function<T, Optional<T>> image, BiPredicate<T, T> alike) {
        this(image, alike, (old, wanted) -> wanted);
    }

    /** @param earlier the same for the state before the edit */
    List<T> followed(Echo<T> earlier, List<T> before, List<T> after) {
        List<T> result = new ArrayList<>(after);
        if (before.size() == after.size()) {
            for (int i = 0; i < before.size(); i++) {
                int other = before.get(i).equals(after.get(i)) ? -1 : earlier.imageIn(before, before.get(i));
                if (other >= 0 && before.get(other).equals(after.get(other))) {
                    image.apply(after.get(i))
                            .ifPresent(wanted -> result.set(other, renewed.apply(before.get(other), wanted)));
                }
            }
        } else if (before.size() < after.size()) {
            for (T added : after) {
                if (!before.contains(added) && imageIn(result, added) < 0) {
                    image.apply(added).ifPresent(result::add);
                }
            }
        } else {
            for (T item : before) {
                int other = after.contains(item) ? -1 : earlier.imageIn(before, item);
                if (other >= 0) {
                    result.remove(before.get(other));
                }
            }
        }
        return result;
    }

    /** -1 if the list has nothing where the item's image is. */
    private int imageIn(List<T> items, T item) {
        return image.apply(item)
                .map(wanted -> IntStream.range(0, items.size())
                        .filter(i -> alike.test(items.get(i), wanted))
                        .findFirst()
                        .orElse(-1))
                .orElse(-1);
    }
}
