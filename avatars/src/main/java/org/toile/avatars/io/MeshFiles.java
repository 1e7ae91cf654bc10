package org.toile.avatars.io;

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
            case "obj" -> new BodyFile(ObjReader.read(InputFiles.read(file, MAX_MEGABYTES)));
            case "stl" -> new BodyFile(StlReader.read(InputFiles.read(file, MAX_MEGABYTES)));
            case "ply" -> new BodyFile(PlyReader.read(InputFiles.read(file, MAX_MEGABYTES)));
            case "glb", "gltf", "vrm" -> GltfReader.read(new GltfFile(file));
            default ->
                throw new AvatarException("not a kind of mesh that Toile reads; export it as OBJ, GLB, STL or PLY");
        };
    }
}
