package org.toile.app.editor.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.app.files.AtomicFiles;
import org.toile.app.project.ProjectFile;

/**
 * Keeps a copy of unsaved work. A window holds a lock on a file beside its copy, which the system releases however the
 * program ends; so a copy whose lock is free was left by a crash.
 */
final class Autosave {
    /** @param origin the file that the work belongs in, if it had one */
    record Orphan(Path copy, Optional<Path> origin) {}

    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;

    Autosave(Path home) {
        folder = home.resolve("autosave");
        copy = folder.resolve(UUID.randomUUID() + ProjectFile.EXTENSION);
    }

    Path copy() {
        return copy;
    }

    void write(ProjectFile work, Optional<Path> origin) throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        AtomicFiles.write(
                beside(copy, ORIGIN),
                origin.map(file -> file.toAbsolutePath().toString()).orElse(""));
        work.write(copy);
    }

    /** Removes this window's copy. */
    void clear() throws IOException {
        if (lock != null) {
            Files.deleteIfExists(copy);
            lock.close();
            lock = null;
            discard(copy);
        }
    }

    static void discard(Path copy) throws IOException {
        for (Path file : List.of(copy, beside(copy, ORIGIN), beside(copy, LOCK))) {
            Files.deleteIfExists(file);
        }
    }

    /** The latest copy that no running window owns. */
    Optional<Orphan> orphan() throws IOException {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        List<Path> copies;
        try (Stream<Path> files = Files.list(folder)) {
            copies = files.filter(file -> file.toString().endsWith(ProjectFile.EXTENSION) && !file.equals(copy))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
        for (Path found : copies) {
            if (isFree(beside(found, LOCK))) {
                String origin = Files.exists(beside(found, ORIGIN)) ? Files.readString(beside(found, ORIGIN)) : "";
                return Optional.of(
                        new Orphan(found, origin.isEmpty() ? Optional.empty() : Optional.of(Path.of(origin))));
            }
        }
        return Optional.empty();
    }

    private static boolean isFree(Path lock) throws IOException {
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static Path beside(Path copy, String suffix) {
        return copy.resolveSibling(copy.getFileName() + suffix);
    }
}
