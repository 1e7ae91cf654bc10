package org.toile.avatars;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.joml.Matrix4d;
import org.toile.avatars.io.InputFiles;
import org.toile.avatars.io.MeasurementFiles;
import org.toile.avatars.io.MeshFiles;
import org.toile.avatars.mannequin.Mannequin;
import org.toile.avatars.mesh.MeshRepair;
import org.toile.avatars.mesh.Meshes;
import org.toile.avatars.shape.Anatomy;
import org.toile.avatars.shape.Stance;
import org.toile.sim.geometry.TriangleMesh;

/** Where avatars come from. Every method throws {@link AvatarException} on bad input. */
public final class Avatars {
    /** The built-in mannequins, the default first. */
    public static final List<String> NAMES = List.of("woman", "man");

    /** File extensions, in lower case and without the dot. */
    public static final List<String> MESH_EXTENSIONS = MeshFiles.EXTENSIONS;

    public static final List<String> MEASUREMENT_EXTENSIONS = MeasurementFiles.EXTENSIONS;

    private Avatars() {}

    /** Opens a mesh file, or makes a mannequin from one of {@link #NAMES} or from a measurements file. */
    public static Avatar load(String fileOrName) {
        return load(fileOrName, AvatarOptions.GUESS);
    }

    /** The options apply to mesh files only. */
    public static Avatar load(String fileOrName, AvatarOptions options) {
        String name = fileOrName.toLowerCase(Locale.ROOT);
        if (NAMES.contains(name)) {
            return Mannequin.make(name, name.equals("man") ? Measurements.MAN : Measurements.WOMAN);
        }
        try {
            Path file = Path.of(fileOrName);
            String extension = InputFiles.extension(file);
            if (extension.isEmpty()) {
                throw new AvatarException(
                        "neither a mannequin (" + String.join(", ", NAMES) + ") nor a mesh or measurements file");
            }
            String fileName = String.valueOf(file.getFileName());
            return MEASUREMENT_EXTENSIONS.contains(extension)
                    ? Mannequin.make(fileName, MeasurementFiles.read(file))
                    : fromMesh(fileName, MeshFiles.read(file), options);
        } catch (AvatarException | InvalidPathException e) {
            throw new AvatarException(fileOrName + ": " + e.getMessage(), e);
        }
    }

    /** Reads Toile's or GarmentCode's measurements without making the mannequin. */
    public static Measurements readMeasurements(Path file) {
        try {
            return MeasurementFiles.read(file);
        } catch (AvatarException e) {
            throw new AvatarException(file + ": " + e.getMessage(), e);
        }
    }

    /** A mannequin in an A pose, standing on y = 0. */
    public static Avatar mannequin(Measurements measurements) {
        return Mannequin.make("mannequin", measurements);
    }

    /** Repairs, orients and measures a body given in any units and axes. */
    public static Avatar fromMesh(String name, TriangleMesh raw, AvatarOptions options) {
        TriangleMesh repaired = MeshRepair.repair(raw);
        Stance stance = Stance.of(repaired, options);
        TriangleMesh mesh = Meshes.transformed(repaired, new Matrix4d(stance.rotation()).scale(stance.scale()));
        Anatomy anatomy = Anatomy.of(mesh, null);
        return new Avatar(
                name,
                mesh,
                anatomy.skeleton(),
                anatomy.landmarks(),
                stance.rotation().transpose(new Matrix4d()));
    }
}
