package org.toile.app.dress.move;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works out the body's next move on another thread while the cloth follows the last. */
final class Ahead {
    private Ahead() {}

    static <T> void forEach(Iterator<T> moves, Consumer<T> follow) {
        Supplier<Optional<T>> fetch = () -> moves.hasNext() ? Optional.of(moves.next()) : Optional.empty();
        Optional<T> present = fetch.get();
        while (present.isPresent()) {
            CompletableFuture<Optional<T>> next = CompletableFuture.supplyAsync(fetch);
            follow.accept(present.get());
            present = result(next);
        }
    }

    /** Throws what the task threw, unwrapped. */
    static <T> T result(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
