package org.toile.avatars;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.joml.Matrix4d;
import org.toile.avatars.io.MeshFiles;
import org.toile.avatars.mesh.MeshRepair;
import org.toile.avatars.mesh.Meshes;
import org.toile.avatars.shape.Anatomy;
import org.toile.avatars.shape.Stance;
import org.toile.sim.geometry.TriangleMesh;

/** Where avatars come from. Every method throws {@link AvatarException} on bad input. */
public final class Avatars {
    private Avatars() {}

    public static Avatar load(String fileOrName) {
        return load(fileOrName, AvatarOptions.GUESS);
    }

    public static Avatar load(String fileOrName, AvatarOptions options) {
        try {
            Path file = Path.of(fileOrName);
            return fromMesh(String.valueOf(file.getFileName()), MeshFiles.read(file), options);
        } catch (AvatarException | InvalidPathException e) {
            throw new AvatarException(fileOrName + ": " + e.getMessage(), e);
        }
    }

    /** Repairs, orients and measures a body given in any units and axes. */
    public static Avatar fromMesh(String name, TriangleMesh raw, AvatarOptions options) {
        TriangleMesh repaired = MeshRepair.repair(raw);
        Stance stance = Stance.of(repaired, options);
        TriangleMesh mesh = Meshes.transformed(repaired, new Matrix4d(stance.rotation()).scale(stance.scale()));
        Anatomy anatomy = Anatomy.of(mesh);
        return new Avatar(
                name,
                mesh,
                anatomy.skeleton(),
                anatomy.landmarks(),
                stance.rotation().transpose(new Matrix4d()));
    }
}
