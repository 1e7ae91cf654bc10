package org.toile.kernels.driver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Looks for NVIDIA's driver without loading it: unpacking JCuda's natives is slow, and wasted where there is none. */
public final class Installation {
    private static final String LIBRARY = "libcuda.so.1";
    private static final String SYSTEM_FOLDERS = "/usr/lib/x86_64-linux-gnu:/usr/lib64:/usr/lib:/run/opengl-driver/lib";

    private Installation() {}

    /** Throws unless this system could have CUDA and has its driver's library. */
    public static void check() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        boolean windows = system.startsWith("Windows");
        if (!(windows || system.equals("Linux")) || !List.of("amd64", "x86_64").contains(processor)) {
            throw new DeviceException("CUDA needs Linux or Windows on x86-64, not " + system + " on " + processor);
        }
        if (windows ? !Files.exists(Path.of(variable("SystemRoot"), "System32", "nvcuda.dll")) : !isOnLinux()) {
            throw new DeviceException("no NVIDIA driver is installed");
        }
    }

    private static boolean isOnLinux() {
        for (String folders : List.of(variable("LD_LIBRARY_PATH"), SYSTEM_FOLDERS)) {
            for (String folder : folders.split(":", -1)) {
                if (!folder.isEmpty() && Files.exists(Path.of(folder, LIBRARY))) {
                    return true;
                }
            }
        }
        try {
            return Files.readString(Path.of("/etc/ld.so.cache"), StandardCharsets.ISO_8859_1)
                    .contains(LIBRARY);
        } catch (IOException noCache) {
            return false;
        }
    }

    private static String variable(String name) {
        String value = System.getenv(name);
        return value == null ? "" : value;
    }
}
