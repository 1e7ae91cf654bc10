package org.toile.app.editor.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.fit.Intersections;
import org.toile.app.fit.Strain;
import org.toile.app.motion.Moment;
import org.toile.app.surface.BodyDistance;
import org.toile.avatars.rig.Frames;
import org.toile.avatars.rig.Posed;
import org.toile.sim.geometry.TriangleMesh;

/** The frames of one motion, as floats and with one set of triangles, up to a limit of memory. */
final class Reel {
    private static final int MOST_CROSSINGS = 200;

    /** A {@link Reading} in half the room. */
    private record Packed(float[] values, double most) {
        static Packed of(double[] values) {
            return new Packed(narrowed(values), Reading.of(values).most());
        }
    }

    private record Frame(
            float[] cloth,
            float[] skin,
            Frames bones,
            Packed strain,
            Packed pressure,
            Packed distance,
            List<Vector3dc> crossings) {}

    private final Moment first;
    private final long capacity;
    private final List<Frame> frames = new ArrayList<>();

    /** Takes its meshes from a frame, which it does not yet hold. */
    Reel(Moment first, long bytes) {
        this.first = first;
        long floats =
                6L * first.cloth().surface().vertexCount() + first.body().mesh().positions().length;
        capacity = Math.max(1, bytes / (Float.BYTES * floats));
    }

    /** Measures a frame and keeps it, unless there is no room. The window may read the others meanwhile. */
    boolean add(Moment moment) {
        if (size() >= capacity) {
            return false;
        }
        TriangleMesh surface = moment.cloth().surface(), skin = moment.body().mesh();
        List<Vector3dc> crossings =
                moment.crossings() == 0 ? List.of() : Readings.places(Intersections.of(moment.cloth(), skin));
        Frame frame = new Frame(
                narrowed(surface.positions()),
                narrowed(skin.positions()),
                moment.body().frames(),
                Packed.of(Strain.of(moment.cloth()).atVertices(surface)),
                Packed.of(moment.pressure()),
                Packed.of(new BodyDistance(skin).of(surface.positions())),
                crossings.stream().limit(MOST_CROSSINGS).toList());
        synchronized (this) {
            frames.add(frame);
        }
        return true;
    }

    private synchronized int size() {
        return frames.size();
    }

    synchronized Shown at(int index, Restyling restyling) {
        Frame frame = frames.get(index);
        DrapedMesh cloth = restyling.of(first.cloth()).at(widened(frame.cloth));
        TriangleMesh skin =
                new TriangleMesh(widened(frame.skin), first.body().mesh().triangles());
        Readings readings = new Readings(
                reading(frame, Frame::strain),
                reading(frame, Frame::pressure),
                reading(frame, Frame::distance),
                frame.crossings);
        return new Shown(cloth, new Posed(first.body().rig(), frame.bones, skin), readings, true);
    }

    private Reading reading(Frame frame, Function<Frame, Packed> quantity) {
        double most =
                frames.stream().map(quantity).mapToDouble(Packed::most).max().orElseThrow();
        return new Reading(widened(quantity.apply(frame).values), most);
    }

    private static float[] narrowed(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    private static double[] widened(float[] floats) {
        double[] values = new double[floats.length];
        Arrays.setAll(values, i -> floats[i]);
        return values;
    }
}
