package org.toile.avatars.io;

import java.nio.file.Path;
import org.toile.avatars.AvatarException;
import org.toile.sim.geometry.TriangleMesh;

/** Reads a mesh file as it stands, in its own units and axes. Messages leave it to the caller to name the file. */
public final class MeshFiles {
    static final int MAX_MEGABYTES = 256;

    private MeshFiles() {}

    public static TriangleMesh read(Path file) {
        byte[] bytes = InputFiles.read(file, MAX_MEGABYTES);
        return switch (InputFiles.extension(file)) {
            case "obj" -> ObjReader.read(bytes);
            default -> throw new AvatarException("not a kind of avatar file that Toile reads; use .obj");
        };
    }
}
