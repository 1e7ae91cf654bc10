package org.toile.app.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.files.AtomicFiles;
import org.toile.app.trim.Finish;
import org.toile.avatars.Avatar;
import org.toile.sim.geometry.TriangleMesh;

/** Writes a folder of numbered OBJ files that share one MTL file. */
public final class ObjFrames implements FrameWriter {
    private static final String LIBRARY = "frames.mtl";
    private static final String FRAME = "frame_\\d{5}\\.obj";
    private static final String PRINT = "frames\\.print\\d+\\.(png|jpg)";

    /** How a frame's first line begins. Other programs drop it when they save the file. */
    private static final String HEADING = "Toile frame";

    private final Path folder;
    private final Matrix4dc toFileAxes;
    private final ExportOptions options;
    private int written;

    /** Fails if the folder holds a file that would be replaced, or taken for a frame, and that Toile did not write. */
    public ObjFrames(Path folder, Avatar avatar, ExportOptions options) throws IOException {
        this.folder = folder;
        this.options = options;
        toFileAxes = avatar.toFileAxes();
        AtomicFiles.checkWritable(folder.resolve(LIBRARY));
        earlierFiles(folder);
    }

    /** The files of an earlier run, which go once there is a first frame to take their place. */
    public static List<Path> earlierFiles(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Path> found;
        try (Stream<Path> files = Files.list(folder)) {
            found = files.filter(
                            file -> name(file).equals(LIBRARY) || name(file).matches(FRAME + "|" + PRINT))
                    .sorted()
                    .toList();
        }
        Path library = folder.resolve(LIBRARY);
        boolean ownLibrary = begins(library, ObjWriter.MATERIALS_HEADING);
        String materials = ownLibrary ? new String(Files.readAllBytes(library), StandardCharsets.UTF_8) : "";
        for (Path file : found) {
            boolean own = name(file).matches(FRAME)
                    ? begins(file, "# " + HEADING)
                    : ownLibrary && (name(file).equals(LIBRARY) || materials.contains(name(file)));
            if (!own) {
                throw new IOException(file.getFileName()
                        + " in it is not from an earlier animation; move that file, or choose another folder");
            }
        }
        return found;
    }

    @Override
    public void add(DrapedMesh cloth, Finish finish, TriangleMesh body) throws IOException {
        Model model = ModelBuilder.build(cloth, finish, body, toFileAxes, options);
        Path library = folder.resolve(LIBRARY);
        if (written == 0) {
            for (Path earlier : earlierFiles(folder)) {
                Files.delete(earlier);
            }
            ObjWriter.writeMaterials(model, library);
        }
        AtomicFiles.write(
                folder.resolve(String.format(Locale.ROOT, "frame_%05d.obj", written)),
                ObjWriter.geometry(HEADING + " " + written, model, options.metresPerUnit(), library));
        written++;
    }

    /** Each frame is complete as it is. */
    @Override
    public void close() {}

    /** Some file systems ignore case. */
    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static boolean begins(Path file, String text) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(text.length()), StandardCharsets.UTF_8).equals(text);
        }
    }
}
