package org.toile.avatars.shape;

import java.util.List;
import java.util.Locale;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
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

    public static Stance of(TriangleMesh mesh, AvatarOptions options) {
        Axis given = options.up();
        Axis givenFacing = options.facing();
        for (Axis axis : given != null ? new Axis[] {given} : Axis.values()) {
            Vector3d up = axis.direction();
            if (givenFacing != null && up.dot(givenFacing.direction()) != 0) {
                continue;
            }
            Slicer slicer = new Slicer(mesh, up);
            Vector3d across = acrossLegs(slicer);
            if (across != null) {
                Vector3d front = givenFacing != null ? givenFacing.direction() : facing(slicer, across.cross(up));
                Vector3d left = up.cross(front, new Vector3d());
                Matrix4d toFile = new Matrix4d()
                        .set3x3(new Matrix4d(
                                left.x, left.y, left.z, 0, up.x, up.y, up.z, 0, front.x, front.y, front.z, 0, 0, 0, 0,
                                1));
                return new Stance(toFile.transpose(), scale(slicer.span(), options));
            }
        }
        throw Anatomy.notABody("found no two legs under a trunk and a head"
                + (given != null ? " with " + given + " up" : " along any axis"));
    }

    /** From one leg to the other, if the slices show two like legs with one trunk and one head over them. */
    private static @Nullable Vector3d acrossLegs(Slicer slicer) {
        Vector3d across = null;
        Vector3d between = new Vector3d();
        int pairs = 0;
        for (double share : new double[] {0.1, 0.15, 0.2, 0.25, 0.3}) {
            List<Section> cut = slicer.cut(slicer.level(share));
            if (cut.size() >= 2 && cut.get(1).area > 0.5 * cut.get(0).area) {
                Section a = cut.get(0);
                Section b = cut.get(1);
                across = slicer.point(0, a.u - b.u, a.v - b.v);
                between.set(a.u + b.u, 0, a.v + b.v).div(2);
                pairs++;
            }
        }
        if (pairs < 3) {
            return null;
        }
        for (double share : new double[] {0.6, 0.68, 0.94}) {
            List<Section> cut = slicer.cut(slicer.level(share));
            if (cut.isEmpty()
                    || between.distance(cut.get(0).u, 0, cut.get(0).v) > 0.12 * slicer.span()
                    || cut.get(0).girth() < 0.1 * slicer.span()) {
                return null;
            }
        }
        return across;
    }

    /** Feet reach further ahead of the shins than behind them. */
    private static Vector3d facing(Slicer slicer, Vector3d frontOrBack) {
        Vector3d front = frontOrBack.normalize();
        for (Axis axis : Axis.values()) {
            if (axis.direction().dot(front) > Math.cos(SNAP_ANGLE)) {
                front = axis.direction();
            }
        }
        Vector3d toes = centre(slicer, 0.015).sub(centre(slicer, 0.09));
        return toes.dot(front) < 0 ? front.negate() : front;
    }

    private static Vector3d centre(Slicer slicer, double share) {
        Vector3d sum = new Vector3d();
        double area = Double.MIN_NORMAL;
        for (Section section : slicer.cut(slicer.level(share))) {
            sum.fma(section.area, slicer.point(0, section.u, section.v));
            area += section.area;
        }
        return sum.div(area);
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
