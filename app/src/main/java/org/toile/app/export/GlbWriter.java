package org.toile.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

    private final Model model;
    private final GlbBuffer buffer = new GlbBuffer();
    private final List<Json> images = new ArrayList<>();
    private final List<Json> textures = new ArrayList<>();

    private GlbWriter(Model model) {
        this.model = model;
    }

    public static void write(DrapedMesh cloth, Avatar avatar, ExportOptions options, Path file) throws IOException {
        write(cloth, Finish.NONE, avatar, options, file);
    }

    public static void write(DrapedMesh cloth, Finish finish, Avatar avatar, ExportOptions options, Path file)
            throws IOException {
        // glTF has Y up, so the avatar file's axes are kept only if they do too.
        Matrix4dc rotation = avatar.toFileAxes().m11() > 0.99 ? avatar.toFileAxes() : new Matrix4d();
        GlbWriter writer = new GlbWriter(ModelBuilder.build(cloth, finish, avatar.mesh(), rotation, options));
        Json document = writer.document();
        AtomicFiles.write(file, out -> writer.buffer.write(document, out));
    }

    private Json document() {
        List<Material> materials = model.materials();
        List<Json> nodes = new ArrayList<>(), meshes = new ArrayList<>();
        for (Part part : model.parts()) {
            nodes.add(new Json().with("name", part.name()).with("mesh", meshes.size()));
            Json primitive = primitive(part).with("material", materials.indexOf(part.material()));
            meshes.add(new Json().with("name", part.name()).with("primitives", List.of(primitive)));
        }
        List<Integer> roots = IntStream.range(0, nodes.size()).boxed().toList();
        Json document = new Json()
                .with("asset", new Json().with("version", "2.0").with("generator", "Toile"))
                .with("scene", 0)
                .with("scenes", List.of(new Json().with("nodes", roots)))
                .with("nodes", nodes)
                .with("meshes", meshes)
                .with("materials", materials.stream().map(this::material).toList());
        return images.isEmpty() ? document : document.with("images", images).with("textures", textures);
    }

    /** A glTF vertex has one place in the texture, so each pair of a normal and a flat vertex becomes one. */
    private Json primitive(Part part) {
        boolean flat = part.flatCorners().length > 0;
        Map<Long, Integer> numbers = new HashMap<>();
        int[] indices = new int[part.corners().length], firstCorner = new int[indices.length];
        for (int corner = 0; corner < indices.length; corner++) {
            long pair =
                    (long) part.normalCorners()[corner] * model.flat().length + (flat ? part.flatCorners()[corner] : 0);
            indices[corner] = numbers.computeIfAbsent(pair, unseen -> numbers.size());
            firstCorner[indices[corner]] = corner;
        }
        int count = numbers.size();
        Json attributes = new Json()
                .with(
                        "POSITION",
                        buffer.addVectors(gather(model.positions(), 3, part.corners(), firstCorner, count), 3))
                .with(
                        "NORMAL",
                        buffer.addVectors(gather(model.normals(), 3, part.normalCorners(), firstCorner, count), 3));
        if (flat) {
            float[] points = gather(model.flat(), 2, part.flatCorners(), firstCorner, count);
            attributes.with("TEXCOORD_0", buffer.addVectors(inTexture(points, part.material()), 2));
        }
        return new Json().with("attributes", attributes).with("indices", buffer.addIndices(indices));
    }

    private static float[] gather(double[] values, int size, int[] corners, int[] chosen, int count) {
        float[] gathered = new float[size * count];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = (float) values[size * corners[chosen[i / size]] + i % size];
        }
        return gathered;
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
