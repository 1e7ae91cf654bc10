package org.toile.kernels.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import jcuda.JCudaVersion;
import jcuda.LibUtils;
import jcuda.driver.JCudaDriver;

/**
 * Loads JCuda's own library. Left to itself, JCuda unpacks it to a fixed name among everyone's temporary files and
 * loads whatever it finds there, so a truncated copy would end the process.
 */
final class Natives {
    private static final String TEMPORARY = "java.io.tmpdir";

    private static boolean loaded;

    private Natives() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String name =
                LibUtils.createLibraryFileName(LibUtils.createPlatformLibraryName("JCudaDriver-" + JCudaVersion.get()));
        Path folder = Home.folder().resolve("jcuda");
        try {
            unpack(name, folder);
        } catch (IOException e) {
            throw new DeviceException(
                    "JCuda's library cannot be unpacked in " + folder
                            + "; set TOILE_HOME to a folder that you can write to",
                    e);
        }
        // This property is the only way to tell JCuda where to look.
        String usual = System.setProperty(TEMPORARY, folder.toString());
        try {
            JCudaDriver.setExceptionsEnabled(false);
            loaded = true;
        } finally {
            System.setProperty(TEMPORARY, usual);
        }
    }

    /** Leaves a true copy in the folder. Another process sees the whole of it, or the earlier file. */
    static void unpack(String name, Path folder) throws IOException {
        byte[] library;
        try (InputStream packed = LibUtils.class.getResourceAsStream("/lib/" + name)) {
            if (packed == null) {
                throw new DeviceException("JCuda has no library for this system");
            }
            library = packed.readAllBytes();
        }
        Path file = Files.createDirectories(folder).resolve(name);
        if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), library)) {
            return;
        }
        Path unfinished = Files.createTempFile(folder, name, ".part");
        try {
            Files.move(Files.write(unfinished, library), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }
}
