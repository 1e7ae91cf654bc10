package org.toile.app.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    /** Stops for ever in the middle of a write. */
    static final class StuckWriter {
        public static void main(String[] args) throws IOException {
            AtomicFiles.write(Path.of(args[0]), out -> {
                out.write(new byte[100_000]);
                System.out.println("writing");
                while (true) {
                    LockSupport.park();
                }
            });
        }
    }

    @Test
    void aFailedWriteLeavesOnlyTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.obj"), "earlier");
        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }));
        assertEquals("earlier", Files.readString(file));
        assertEquals(1, fileCount());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesOnlyTheEarlierFile() throws Exception {
        Path file = Files.writeString(folder.resolve("a.obj"), "earlier");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writer = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        StuckWriter.class.getName(),
                        file.toString())
                .start();
        try {
            assertEquals("writing", writer.inputReader().readLine());
            assertEquals(2, fileCount());
        } finally {
            writer.destroy();
            writer.waitFor();
        }
        assertEquals("earlier", Files.readString(file));
        assertEquals(1, fileCount());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("a.obj"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.obj"), file);
        AtomicFiles.write(link, "later");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("later", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void checkingChangesNothingAndRefusesWhatCannotBeWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "");
        AtomicFiles.checkWritable(folder.resolve("new/deeper/a.obj"));
        assertEquals(1, fileCount());
        assertThrows(IOException.class, () -> AtomicFiles.checkWritable(folder));
        assertThrows(IOException.class, () -> AtomicFiles.checkWritable(file.resolve("a.obj")));
    }

    private int fileCount() {
        return folder.toFile().list().length;
    }
}
