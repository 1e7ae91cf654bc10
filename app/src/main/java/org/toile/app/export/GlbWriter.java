package org.toile.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.export.Model.Material;
import org.toile.app.export.Model.Part;
import org.toile.app.files.AtomicFiles;
import org.toile.app.files.Json;
import org.toile.app.look.Print;
import org.toile.app.look.Srgb;
import org.toile.app.trim.Finish;
import org.toile.avatars.Avatar;

/** Writes binary glTF 2.0: one named node for each piece and trim, with materials and prints inside the file. */
public final class GlbWriter {
    private static final double ROUGHNESS = 0.85;

    final GlbBuffer buffer = new GlbBuffer();
    final Json document = new Json();
    final List<GlbPrimitive> primitives;

    // The document's entries, for a skin or an animation to add to. Each list starts with one for each part.
    final List<Json> nodes = new ArrayList<>();
    final List<Integer> roots = new ArrayList<>();
    final List<Json> primitiveEntries = new ArrayList<>();
    final List<Json> attributes = new ArrayList<>();

    private final Model model;
    private final List<Json> images = new ArrayList<>();
    private final List<Json> textures = new ArrayList<>();

    GlbWriter(Model model) {
        this.model = model;
        primitives =
                model.parts().stream().map(part -> GlbPrimitive.of(model, part)).toList();
        describe();
    }

    public static void write(DrapedMesh cloth, Avatar avatar, ExportOptions options, Path file) throws IOException {
        write(cloth, Finish.NONE, avatar, options, file);
    }

    public static void write(DrapedMesh cloth, Finish finish, Avatar avatar, ExportOptions options, Path file)
            throws IOException {
        GlbWriter writer = new GlbWriter(ModelBuilder.build(cloth, finish, avatar.mesh(), rotation(avatar), options));
        if (options.rigged()) {
            GlbSkin.add(writer, cloth, finish, avatar, options);
        }
        writer.write(file);
    }

    /** glTF has Y up, so the avatar file's axes are kept only if they do too. */
    static Matrix4dc rotation(Avatar avatar) {
        return avatar.toFileAxes().m11() > 0.99 ? avatar.toFileAxes() : new Matrix4d();
    }

    void write(Path file) throws IOException {
        AtomicFiles.write(file, out -> buffer.write(document, out));
    }

    private void describe() {
        List<Material> materials = model.materials();
        List<Json> meshes = new ArrayList<>();
        for (GlbPrimitive primitive : primitives) {
            Part part = primitive.part();
            roots.add(nodes.size());
            nodes.add(new Json().with("name", part.name()).with("mesh", meshes.size()));
            Json vertices = vertices(primitive);
            Json entry = new Json()
                    .with("attributes", vertices)
                    .with("indices", buffer.addIndices(primitive.indices()))
                    .with("material", materials.indexOf(part.material()));
            attributes.add(vertices);
            primitiveEntries.add(entry);
            meshes.add(new Json().with("name", part.name()).with("primitives", List.of(entry)));
        }
        document.with("asset", new Json().with("version", "2.0").with("generator", "Toile"))
                .with("scene", 0)
                .with("scenes", List.of(new Json().with("nodes", roots)))
                .with("nodes", nodes)
                .with("meshes", meshes)
                .with("materials", materials.stream().map(this::material).toList());
        if (!images.isEmpty()) {
            document.with("images", images).with("textures", textures);
        }
    }

    private Json vertices(GlbPrimitive primitive) {
        Part part = primitive.part();
        Json vertices = new Json()
                .with("POSITION", buffer.addVectors(primitive.positions(model), 3))
                .with("NORMAL", buffer.addVectors(primitive.normals(model), 3));
        if (part.flatCorners().length > 0) {
            float[] points = primitive.gather(model.flat(), 2, part.flatCorners());
            vertices.with("TEXCOORD_0", buffer.addVectors(inTexture(points, part.material()), 2));
        }
        return vertices;
    }

    /** With a print, one unit is one repeat, which needs no extension. glTF's v runs down the picture. */
    private float[] inTexture(float[] points, Material material) {
        Print print = material.look().print();
        double width = print == null ? model.flatSide() : print.width();
        double height = print == null ? model.flatSide() : print.height();
        for (int i = 0; i < points.length; i += 2) {
            points[i] = (float) (points[i] / width);
            points[i + 1] = (float) (1 - points[i + 1] / height);
        }
        return points;
    }

    private Json material(Material material) {
        Json surface = new Json().with("metallicFactor", 0).with("roughnessFactor", ROUGHNESS);
        Print print = material.look().print();
        if (print == null) {
            int colour = material.look().colour();
            surface.with(
                    "baseColorFactor",
                    List.of(Srgb.linear(colour, 0), Srgb.linear(colour, 1), Srgb.linear(colour, 2), 1f));
        } else {
            surface.with("baseColorTexture", new Json().with("index", textures.size()));
            textures.add(new Json().with("source", images.size()));
            images.add(new Json()
                    .with("bufferView", buffer.addView(print.file()))
                    .with("mimeType", print.jpeg() ? "image/jpeg" : "image/png"));
        }
        return new Json()
                .with("name", material.name())
                .with("pbrMetallicRoughness", surface)
                .with("doubleSided", true);
    }
}
