package org.toile.avatars.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.toile.avatars.AvatarException;
import org.toile.sim.geometry.TriangleMesh;

/** Reads a mesh file as it stands, in its own units and axes. Messages leave it to the caller to name the file. */
public final class MeshFiles {
    public static final List<String> EXTENSIONS = List.of("obj", "glb", "gltf", "vrm", "stl", "ply");
    static final int MAX_MEGABYTES = 256;

    private MeshFiles() {}

    public static TriangleMesh read(Path file) {
        return readBody(file).mesh();
    }

    public static BodyFile readBody(Path file) {
        return switch (InputFiles.extension(file)) {
            case "obj" -> new BodyFile(ObjReader.read(bytes(file)));
            case "stl" -> new BodyFile(StlReader.read(bytes(file)));
            case "ply" -> new BodyFile(PlyReader.read(bytes(file)));
            case "glb", "gltf", "vrm" -> GltfReader.read(new GltfFile(file));
            default -> throw new AvatarException(UnreadBodies.reason(file));
        };
    }

    /** The files besides itself that a body file's mesh is read from. */
    public static List<Path> companions(Path file) {
        return List.of("glb", "gltf", "vrm").contains(InputFiles.extension(file))
                ? new GltfFile(file).bufferFiles()
                : List.of();
    }

    private static byte[] bytes(Path file) {
        return InputFiles.read(file, MAX_MEGABYTES, sized -> {
            MeshCensus.check(sized);
            byte[] bytes = Files.readAllBytes(sized);
            UnreadBodies.checkSignature(bytes);
            return bytes;
        });
    }
}
