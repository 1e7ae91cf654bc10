package org.toile.avatars.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.toile.avatars.AvatarException;
import org.toile.avatars.AvatarOptions;
import org.toile.avatars.Axis;
import org.toile.avatars.LengthUnit;
import org.toile.sim.geometry.TriangleMesh;

/**
 * How a body stands in its file.
 *
 * @param rotation turns it Y up and facing +Z
 * @param scale metres per unit of the file
 */
public record Stance(Matrix4dc rotation, double scale) {
    private static final double SHORTEST = 0.4;
    private static final double TALLEST = 2.6;
    /** A body turned less than this from an axis, as by one foot set forward, is taken to face along it. */
    private static final double SNAP_ANGLE = Math.toRadians(12);

    /** Feet, or the curve of a spine, that point less than this share of the height to one side tell no front. */
    private static final double CLEAR = 0.004;

    public static Stance of(TriangleMesh mesh, AvatarOptions options) {
        Axis given = options.up();
        Axis facing = options.facing();
        List<Vector3d> ups = Arrays.stream(given != null ? new Axis[] {given} : Axis.values())
                .map(Axis::direction)
                .filter(up -> facing == null || up.dot(facing.direction()) == 0)
                .toList();
        boolean seated = false;
        String trouble = null;
        for (Vector3d up : ups) {
            Footing legs = Footing.find(new Slicer(mesh, up));
            if (legs != null && legs.stands()) {
                Vector3d front = facing != null ? facing.direction() : facing(mesh, legs, up);
                return turned(up, front, scale(legs.slicer().span(), options));
            } else if (legs != null && legs.hasFeet()) {
                seated |= legs.sits();
                trouble = legs.bearsTrunk()
                        ? "found no head or neck at its top; it may lean, or hold its arms above its head"
                        : "found two legs, but no upright trunk over them";
            }
        }
        if (seated) {
            throw Refusals.seated();
        }
        for (Vector3d up : ups) {
            Form form = Form.find(new Slicer(mesh, up));
            if (form != null && trouble == null) {
                form.check();
                Vector3d front = facing != null ? facing.direction() : facing(form, up);
                return turned(up, front, scale(form.stature(), options));
            }
        }
        throw Refusals.because(
                trouble != null
                        ? trouble
                        : "found neither a body on two legs nor a dress form with shoulders and a neck"
                                + (given != null ? ", with " + given + " up" : ", along any axis"));
    }

    private static Stance turned(Vector3d up, Vector3d front, double scale) {
        Matrix3d toFile = new Matrix3d(up.cross(front, new Vector3d()), up, front);
        return new Stance(new Matrix4d(toFile).transpose(), scale);
    }

    /** Feet reach further ahead of the shins than behind them. */
    private static Vector3d facing(TriangleMesh mesh, Footing legs, Vector3d up) {
        Vector3d front = snapped(legs.sideways().cross(up));
        double toes = legs.toes(mesh, front);
        Form trunk = legs.hasFeet() && Math.abs(toes) > CLEAR ? null : Form.find(legs.slicer());
        double ahead = trunk == null ? toes : trunk.lean().dot(front);
        return ahead < 0 ? front.negate() : front;
    }

    private static Vector3d facing(Form form, Vector3d up) {
        Vector3d front = snapped(form.across().cross(up));
        double ahead = form.lean().dot(front);
        if (Math.abs(ahead) < CLEAR) {
            throw Refusals.noFront();
        }
        return ahead < 0 ? front.negate() : front;
    }

    private static Vector3d snapped(Vector3d way) {
        way.normalize();
        return Arrays.stream(Axis.values())
                .map(Axis::direction)
                .filter(axis -> axis.dot(way) > Math.cos(SNAP_ANGLE))
                .findAny()
                .orElse(way);
    }

    private static double scale(double span, AvatarOptions options) {
        Double height = options.height();
        LengthUnit units = options.units();
        double scale = height != null ? height / span : (units != null ? units : guessUnits(span)).metres();
        if (!(span * scale >= SHORTEST && span * scale <= TALLEST)) {
            throw new AvatarException(String.format(
                    Locale.ROOT,
                    "the body would be %.4g m tall, outside %.1f to %.1f m; check its %s",
                    span * scale,
                    SHORTEST,
                    TALLEST,
                    height != null ? "height" : "units"));
        }
        return scale;
    }

    /** The ranges do not overlap: inches and feet are taken for adults only. */
    private static LengthUnit guessUnits(double span) {
        for (LengthUnit unit : LengthUnit.values()) {
            boolean imperial = unit == LengthUnit.INCH || unit == LengthUnit.FOOT;
            double height = span * unit.metres();
            double shortest = imperial ? 1.3 : unit == LengthUnit.METRE ? SHORTEST : 0.85;
            if (height >= shortest && height <= (imperial ? 2.15 : TALLEST)) {
                return unit;
            }
        }
        throw new AvatarException(String.format(
                Locale.ROOT,
                "the body is %.4g units tall, which is no usual height in m, dm, cm, mm, inches or feet;"
                        + " give its units or its height",
                span));
    }
}
