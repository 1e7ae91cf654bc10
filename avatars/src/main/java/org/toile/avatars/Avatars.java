package org.toile.avatars;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.io.BodyFile;
import org.toile.avatars.io.ClipFiles;
import org.toile.avatars.io.InputFiles;
import org.toile.avatars.io.MeshFiles;
import org.toile.avatars.io.PoseFiles;
import org.toile.avatars.io.UnreadBodies;
import org.toile.avatars.mannequin.Mannequin;
import org.toile.avatars.measures.MeasurementFiles;
import org.toile.avatars.mesh.MeshRepair;
import org.toile.avatars.mesh.Meshes;
import org.toile.avatars.rig.Clip;
import org.toile.avatars.rig.Pose;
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
    public static final List<String> POSE_EXTENSIONS = PoseFiles.EXTENSIONS;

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
                    ? Mannequin.make(fileName, MeasurementFiles.read(file).measurements())
                    : fromFile(fileName, MeshFiles.readBody(file), options);
        } catch (AvatarException | InvalidPathException e) {
            throw new AvatarException(fileOrName + ": " + e.getMessage(), e);
        }
    }

    /** Reads a measurements file without making the mannequin. */
    public static Measurements readMeasurements(Path file) {
        try {
            return MeasurementFiles.read(file).measurements();
        } catch (AvatarException e) {
            throw new AvatarException(file + ": " + e.getMessage(), e);
        }
    }

    /** What the user should hear of a measurements file: what was assumed or not used. Empty for any other avatar. */
    public static List<String> notes(String fileOrName) {
        return from(
                fileOrName,
                file -> MEASUREMENT_EXTENSIONS.contains(InputFiles.extension(file))
                        ? MeasurementFiles.read(file).notes()
                        : List.of());
    }

    /** The further files that an avatar is read from, such as a glTF's buffers. */
    public static List<Path> companions(String fileOrName) {
        return from(fileOrName, MeshFiles::companions);
    }

    /** Whether a file is meant as an avatar rather than a pattern, even if it is faulty or of a format not read. */
    public static boolean isAvatarFile(Path file) {
        return MESH_EXTENSIONS.contains(InputFiles.extension(file))
                || UnreadBodies.isBody(file)
                || MeasurementFiles.recognises(file);
    }

    /** One of {@link Pose#BUILT_IN} by its name, or the angles in a YAML or JSON file. */
    public static Pose pose(String fileOrName) {
        try {
            return Pose.named(fileOrName).orElseGet(() -> {
                Path file = Path.of(fileOrName);
                if (!POSE_EXTENSIONS.contains(InputFiles.extension(file))) {
                    String names = Pose.BUILT_IN.stream().map(Pose::name).collect(Collectors.joining(", "));
                    throw new AvatarException("neither a pose (" + names + ") nor a YAML or JSON file of angles");
                }
                return PoseFiles.read(file);
            });
        } catch (AvatarException | InvalidPathException e) {
            throw new AvatarException(fileOrName + ": " + e.getMessage(), e);
        }
    }

    /** An animation in a glTF, GLB or VRM file, to play on any avatar. The name may be left out if there is only one. */
    public static Clip clip(String file, @Nullable String clipName) {
        return from(file, path -> ClipFiles.read(path, clipName));
    }

    /** A mannequin in an A pose, standing on y = 0. */
    public static Avatar mannequin(Measurements measurements) {
        return Mannequin.make("mannequin", measurements);
    }

    /** Repairs, orients and measures a body given in any units and axes. */
    public static Avatar fromMesh(String name, TriangleMesh raw, AvatarOptions options) {
        return fromFile(name, new BodyFile(raw), options);
    }

    /** Puts the file's name before any fault. */
    private static <T> T from(String file, Function<Path, T> reader) {
        try {
            return reader.apply(Path.of(file));
        } catch (AvatarException | InvalidPathException e) {
            throw new AvatarException(file + ": " + e.getMessage(), e);
        }
    }

    private static Avatar fromFile(String name, BodyFile file, AvatarOptions options) {
        TriangleMesh repaired = MeshRepair.repair(file.mesh());
        Stance stance = Stance.of(repaired, options);
        Matrix4d toAvatar = new Matrix4d(stance.rotation()).scale(stance.scale());
        TriangleMesh mesh = Meshes.transformed(repaired, toAvatar);
        Anatomy anatomy = Anatomy.of(mesh, null);
        return new Avatar(
                name,
                mesh,
                anatomy.skeleton(),
                anatomy.landmarks(),
                stance.rotation().transpose(new Matrix4d()),
                file.skin().flatMap(skin -> skin.on(repaired, toAvatar)).orElse(null));
    }
}
