package org.toile.app.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files whole or not at all: a failure or Ctrl-C leaves the earlier file, and nothing else. */
public final class AtomicFiles {
    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final Set<Path> unfinished = new HashSet<>();
    private static final List<Runnable> lastTasks = new CopyOnWriteArrayList<>();
    private static boolean exiting;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(AtomicFiles::exit));
        } catch (IllegalStateException alreadyExiting) {
            exiting = true;
        }
    }

    private AtomicFiles() {}

    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Makes missing folders, follows a symbolic link, and keeps an earlier file's permissions. */
    public static void write(Path file, Content content) throws IOException {
        if (isDeviceOrPipe(file)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
            return;
        }
        Path target = resolve(file);
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path temporary = begin(folder);
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.WRITE), 1 << 16)) {
                content.writeTo(out);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            end(temporary);
        }
    }

    /** Fails as {@link #write} would, but changes nothing. */
    public static void checkWritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new IOException("it is read-only");
        }
        if (isDeviceOrPipe(file)) {
            return;
        }
        Path folder = resolve(file).resolveSibling("");
        while (!Files.exists(folder) && folder.getParent() != null) {
            folder = folder.getParent();
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        end(begin(folder));
    }

    /** Has a task run if the process is stopped, as by Ctrl-C, while files can still be written. */
    public static void beforeExit(Runnable task) {
        lastTasks.add(task);
    }

    public static void forget(Runnable task) {
        lastTasks.remove(task);
    }

    public static boolean isDeviceOrPipe(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Path resolve(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static synchronized Path begin(Path folder) throws IOException {
        if (exiting) {
            throw new InterruptedIOException("interrupted");
        }
        String name = ".toile-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        Path temporary = Files.createFile(folder.resolve(name));
        unfinished.add(temporary);
        return temporary;
    }

    private static synchronized void end(Path temporary) throws IOException {
        unfinished.remove(temporary);
        Files.deleteIfExists(temporary);
    }

    private static void exit() {
        try {
            lastTasks.forEach(Runnable::run);
        } finally {
            discardUnfinished();
        }
    }

    private static synchronized void discardUnfinished() {
        exiting = true;
        for (Path temporary : unfinished) {
            if (!temporary.toFile().delete() && Files.exists(temporary)) {
                System.err.println("toile: could not remove " + temporary);
            }
        }
    }
}
