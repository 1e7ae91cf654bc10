package org.toile.avatars.io;

import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorDatas;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.AnimationModel.Channel;
import de.javagl.jgltf.model.AnimationModel.Interpolation;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.joml.Quaterniond;
import org.toile.avatars.AvatarException;

/** The keys of one bone's translation, rotation or scale. */
final class Track {
    /** A STEP key is reached over this time, since cloth cannot follow a jump, s. */
    private static final double STEP_BLEND = 0.1;

    private final Interpolation interpolation;
    private final int width;
    private final double[] times;
    private final double[] values;

    Track(Channel channel) {
        String bone = Objects.requireNonNullElse(channel.getNodeModel().getName(), "");
        String place = "the " + channel.getPath() + " of " + (bone.isEmpty() ? "a bone" : InputFiles.quoted(bone));
        interpolation = channel.getSampler().getInterpolation();
        width = channel.getPath().equals("rotation") ? 4 : 3;
        times = numbers(channel.getSampler().getInput(), 1, place);
        values = numbers(channel.getSampler().getOutput(), width, place);
        if (values.length != times.length * width * (interpolation == Interpolation.CUBICSPLINE ? 3 : 1)) {
            throw new AvatarException(place + " does not have one value for each time");
        }
        for (int key = 0; key < times.length; key++) {
            if (key > 0 && times[key] < times[key - 1]) {
                throw new AvatarException(place + " has times that run backwards");
            }
            if (width == 4 && Arrays.stream(value(key)).allMatch(part -> part == 0)) {
                throw new AvatarException(place + " has a key of four zeros, which is no rotation");
            }
        }
    }

    /** Whole numbers are left unscaled: only rotations may be stored so, and those are normalised. */
    private static double[] numbers(AccessorModel accessor, int width, String place) {
        AccessorData data;
        try {
            // The accessor's own data is null if it is sparse.
            data = AccessorDatas.create(accessor);
        } catch (RuntimeException e) {
            throw GltfExcerpt.damaged(e);
        }
        IntToDoubleFunction number = data instanceof AccessorFloatData floats
                ? floats::get
                : width == 4 && data instanceof AccessorShortData shorts
                        ? shorts::getInt
                        : width == 4 && data instanceof AccessorByteData bytes ? bytes::getInt : null;
        if (number == null || data.getNumComponentsPerElement() != width) {
            throw new AvatarException(place + " has keys of the wrong type");
        }
        double[] numbers = new double[data.getTotalNumComponents()];
        Arrays.setAll(numbers, number);
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new AvatarException(place + " has a key that is NaN or infinite");
        }
        return numbers;
    }

    double start() {
        return times[0];
    }

    double end() {
        return times[times.length - 1];
    }

    /** A vector, or a quaternion's x, y, z and w at any length. */
    double[] at(double time) {
        int found = Arrays.binarySearch(times, time);
        int next = found >= 0 ? found : -found - 1;
        if (found >= 0 || next == 0 || next == times.length) {
            return value(Math.min(next, times.length - 1));
        }
        double gap = times[next] - times[next - 1], share = (time - times[next - 1]) / gap;
        return switch (interpolation) {
            case LINEAR -> blend(next, share);
            case STEP -> blend(next, Math.max(0, 1 - (times[next] - time) / Math.min(gap, STEP_BLEND)));
            case CUBICSPLINE -> hermite(next, share, gap);
        };
    }

    private double[] value(int key) {
        int first = width * (interpolation == Interpolation.CUBICSPLINE ? 3 * key + 1 : key);
        return Arrays.copyOfRange(values, first, first + width);
    }

    private double[] blend(int next, double share) {
        double[] from = value(next - 1), to = value(next);
        if (width == 4) {
            Quaterniond turn = quaternion(from).slerp(quaternion(to), share);
            return new double[] {turn.x, turn.y, turn.z, turn.w};
        }
        Arrays.setAll(from, i -> from[i] + share * (to[i] - from[i]));
        return from;
    }

    /** Each key holds the tangent coming in, the value and the tangent going out. */
    private double[] hermite(int next, double s, double gap) {
        double[] from = value(next - 1), to = value(next);
        int leaving = width * (3 * next - 1), arriving = width * 3 * next;
        Arrays.setAll(
                from,
                i -> from[i]
                        + s * s * (3 - 2 * s) * (to[i] - from[i])
                        + gap * s * (1 - s) * ((1 - s) * values[leaving + i] - s * values[arriving + i]));
        return from;
    }

    static Quaterniond quaternion(double[] parts) {
        return new Quaterniond(parts[0], parts[1], parts[2], parts[3]).normalize();
    }
}
