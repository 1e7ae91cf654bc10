package org.toile.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.export.Model.Material;
import org.toile.app.export.Model.Part;
import org.toile.app.files.AtomicFiles;
import org.toile.app.look.Print;
import org.toile.app.look.Srgb;
import org.toile.app.trim.Finish;
import org.toile.avatars.Avatar;

/** Writes Wavefront OBJ in the avatar file's axes, with an MTL file and any prints beside it. */
public final class ObjWriter {
    static final String MATERIALS_HEADING = "# Toile materials\n";

    private ObjWriter() {}

    public static void write(DrapedMesh cloth, Avatar avatar, Path file) throws IOException {
        write(cloth, avatar, ExportOptions.DEFAULT, file);
    }

    public static void write(DrapedMesh cloth, Avatar avatar, ExportOptions options, Path file) throws IOException {
        write(cloth, Finish.NONE, avatar, options, file);
    }

    public static void write(DrapedMesh cloth, Finish finish, Avatar avatar, ExportOptions options, Path file)
            throws IOException {
        Model model = ModelBuilder.build(cloth, finish, avatar.mesh(), avatar.toFileAxes(), options);
        Path library = materialFile(file).orElse(null);
        // The OBJ comes last, so that it never names a file that is not there.
        if (library != null) {
            writeMaterials(model, library);
        }
        AtomicFiles.write(file, geometry("Toile drape", model, options.metresPerUnit(), library));
    }

    /** The MTL beside an OBJ; a pipe has none. Its name has no spaces, which many readers take for separators. */
    public static Optional<Path> materialFile(Path obj) {
        return AtomicFiles.isDeviceOrPipe(obj)
                ? Optional.empty()
                : Optional.of(obj.resolveSibling(Names.word(stem(obj)) + ".mtl"));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(obj|mtl)$", "");
    }

    static String geometry(String heading, Model model, double metresPerUnit, @Nullable Path library) {
        StringBuilder text = new StringBuilder(64 * model.positions().length);
        text.append("# " + heading + ". One unit is ").append(metresPerUnit).append(" m; one vt unit is");
        Decimals.append(text, model.flatSide(), 7);
        text.append(" m of flat cloth.\n");
        if (library != null) {
            text.append("mtllib ").append(library.getFileName()).append('\n');
        }
        appendRows(text, "v", model.positions(), 3, 1 / metresPerUnit, 7);
        appendRows(text, "vt", model.flat(), 2, 1 / model.flatSide(), 7);
        appendRows(text, "vn", model.normals(), 3, 1, 4);
        text.append("s 1\n");
        for (Part part : model.parts()) {
            text.append("g ").append(part.name()).append('\n');
            text.append("usemtl ").append(part.material().name()).append('\n');
            for (int corner = 0; corner < part.corners().length; corner += 3) {
                appendFace(text, part, corner);
            }
        }
        return text.toString();
    }

    private static void appendRows(
            StringBuilder text, String keyword, double[] values, int columns, double scale, int decimals) {
        for (int row = 0; row < values.length; row += columns) {
            text.append(keyword);
            for (int i = row; i < row + columns; i++) {
                Decimals.append(text, values[i] * scale, decimals);
            }
            text.append('\n');
        }
    }

    private static void appendFace(StringBuilder text, Part part, int first) {
        text.append('f');
        for (int corner = first; corner < first + 3; corner++) {
            text.append(' ').append(part.corners()[corner] + 1).append('/');
            if (part.flatCorners().length > 0) {
                text.append(part.flatCorners()[corner] + 1);
            }
            text.append('/').append(part.normalCorners()[corner] + 1);
        }
        text.append('\n');
    }

    static void writeMaterials(Model model, Path library) throws IOException {
        StringBuilder text = new StringBuilder(MATERIALS_HEADING);
        int prints = 0;
        for (Material material : model.materials()) {
            Print print = material.look().print();
            text.append("\nnewmtl ").append(material.name()).append("\nKd");
            for (int channel = 0; channel < 3; channel++) {
                Decimals.append(
                        text, print == null ? Srgb.linear(material.look().colour(), channel) : 1, 4);
            }
            text.append("\nKs 0.05 0.05 0.05\nNs 20\nd 1\nillum 2\n");
            if (print != null) {
                String image = stem(library) + ".print" + ++prints + "." + print.extension();
                AtomicFiles.write(library.resolveSibling(image), out -> out.write(print.file()));
                text.append("map_Kd -s");
                Decimals.append(text, model.flatSide() / print.width(), 6);
                Decimals.append(text, model.flatSide() / print.height(), 6);
                text.append(" 1 ").append(image).append('\n');
            }
        }
        AtomicFiles.write(library, text.toString());
    }
}
