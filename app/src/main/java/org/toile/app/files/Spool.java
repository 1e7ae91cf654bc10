package org.toile.app.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Bytes that wait on disk for the file that they will be part of. However the process ends, nothing is left behind. */
public final class Spool implements Closeable {
    private final FileChannel channel;

    /** On the same disk as the file, since the temporary folder is often held in memory. */
    public Spool(Path file) throws IOException {
        Path folder = AtomicFiles.isDeviceOrPipe(file)
                ? Path.of(System.getProperty("java.io.tmpdir"))
                : file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        channel = FileChannel.open(
                folder.resolve(".toile-" + UUID.randomUUID() + ".tmp"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Unbuffered, and closed with the spool. */
    public OutputStream out() {
        return Channels.newOutputStream(channel);
    }

    public long size() throws IOException {
        return channel.size();
    }

    public void copyTo(OutputStream out) throws IOException {
        Channels.newInputStream(channel.position(0)).transferTo(out);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
