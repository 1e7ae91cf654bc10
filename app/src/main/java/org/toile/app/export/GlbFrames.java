package org.toile.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.files.AtomicFiles;
import org.toile.app.files.Json;
import org.toile.app.files.Spool;
import org.toile.app.trim.Finish;
import org.toile.avatars.Avatar;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Writes an animated GLB. The first frame is the mesh, each later one is a morph target with its normals, and an
 * animation fades from each to the next.
 */
public final class GlbFrames implements FrameWriter {
    /** A player keeps a weight for every target at every frame, so its work grows with the square of their number. */
    public static final int MOST_FRAMES = 1801;

    /** Many readers take a GLB's lengths for signed 32-bit numbers. */
    private static final long MOST_BYTES = 2_000_000_000;

    private final Path file;
    private final Matrix4dc rotation;
    private final ExportOptions options;
    private final String name;
    private final double fps;
    private final int plannedFrames;

    /** For each frame after the first, the range of each part's moves, which glTF wants to be told. */
    private final List<float[][]> ranges = new ArrayList<>();

    private @Nullable Begun begun;

    private record Begun(Model first, GlbWriter writer, Spool moves) {}

    /** {@code name} is that of the animation. */
    public GlbFrames(Path file, Avatar avatar, ExportOptions options, String name, double fps, int plannedFrames)
            throws IOException {
        this.file = file;
        this.options = options;
        this.name = name;
        this.fps = fps;
        this.plannedFrames = plannedFrames;
        rotation = GlbWriter.rotation(avatar);
        AtomicFiles.checkWritable(file);
        if (plannedFrames > MOST_FRAMES) {
            throw new IOException("a GLB holds at most " + MOST_FRAMES + " frames, and this would have " + plannedFrames
                    + "; write fewer, or write OBJ frames");
        }
    }

    @Override
    public void add(DrapedMesh cloth, Finish finish, TriangleMesh body) throws IOException {
        Model model = ModelBuilder.build(cloth, finish, body, rotation, options);
        if (begun == null) {
            begun = begin(model);
            return;
        }
        List<GlbPrimitive> primitives = begun.writer.primitives;
        float[][] range = new float[primitives.size()][];
        for (int part = 0; part < range.length; part++) {
            GlbPrimitive primitive = primitives.get(part);
            float[] moves = less(primitive.positions(model), primitive.positions(begun.first));
            range[part] = GlbBuffer.range(moves, 3);
            begun.moves.out().write(GlbBuffer.bytes(moves));
            begun.moves.out().write(GlbBuffer.bytes(less(primitive.normals(model), primitive.normals(begun.first))));
        }
        ranges.add(range);
    }

    private Begun begin(Model model) throws IOException {
        GlbWriter writer = new GlbWriter(model);
        long vertices = writer.primitives.stream()
                .mapToLong(primitive -> primitive.firstCorners().length)
                .sum();
        if (2L * GlbBuffer.VECTOR_BYTES * vertices * plannedFrames > MOST_BYTES) {
            throw new IOException("it would be over 2 GB; write fewer frames, a coarser mesh or OBJ frames");
        }
        return new Begun(model, writer, new Spool(file));
    }

    @Override
    public void close() throws IOException {
        Begun ended = begun;
        begun = null;
        if (ended != null) {
            try (Spool moves = ended.moves) {
                GlbWriter writer = ended.writer;
                if (!ranges.isEmpty()) {
                    addTargets(writer, writer.buffer.addLastView(moves));
                    addAnimation(writer);
                }
                writer.write(file);
            }
        }
    }

    private void addTargets(GlbWriter writer, int view) {
        List<List<Json>> targets = Stream.<List<Json>>generate(ArrayList::new)
                .limit(writer.primitives.size())
                .toList();
        long offset = 0;
        for (float[][] range : ranges) {
            for (int part = 0; part < range.length; part++) {
                int count = writer.primitives.get(part).firstCorners().length;
                long size = (long) GlbBuffer.VECTOR_BYTES * count;
                targets.get(part)
                        .add(new Json()
                                .with("POSITION", writer.buffer.addVectorsIn(view, offset, count, range[part]))
                                .with("NORMAL", writer.buffer.addVectorsIn(view, offset + size, count, null)));
                offset += 2 * size;
            }
        }
        for (int part = 0; part < targets.size(); part++) {
            writer.primitiveEntries.get(part).with("targets", targets.get(part));
        }
    }

    private void addAnimation(GlbWriter writer) {
        int targets = ranges.size();
        float[] times = new float[targets + 1];
        for (int frame = 0; frame < times.length; frame++) {
            times[frame] = (float) (frame / fps);
        }
        // A row of weights for each frame, with a 1 for that frame's own target.
        int[] ones = IntStream.range(0, targets).map(t -> (t + 1) * targets + t).toArray();
        Json sampler = new Json()
                .with("input", writer.buffer.addTimes(times))
                .with("output", writer.buffer.addOnes(times.length * targets, ones));
        List<Json> channels = IntStream.range(0, writer.primitives.size())
                .mapToObj(node -> new Json()
                        .with("sampler", 0)
                        .with("target", new Json().with("node", node).with("path", "weights")))
                .toList();
        writer.document.with(
                "animations",
                List.of(new Json()
                        .with("name", name)
                        .with("samplers", List.of(sampler))
                        .with("channels", channels)));
    }

    private static float[] less(float[] values, float[] first) {
        for (int i = 0; i < values.length; i++) {
            values[i] -= first[i];
        }
        return values;
    }
}
