package org.toile.app.dress.body;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.mesh.Tables;

/**
 * A part of the body as a dress form has it: a stack of hoops, which bridge its hollows and take in whatever the avatar
 * wears there. A place on it is a distance down its surface from the first hoop, and a share of the way round.
 */
public final class DressForm {
    /** Between hoops, for an adult, m. */
    static final double SPACING = 0.02;

    /** How steeply cloth may flare away from the form, and dip to pass another limb. */
    private static final double FLARE = 0.45;

    private static final double DIP = 0.8;

    /** Cloth stays this much short of half way to another limb, m. */
    private static final double PARTING = 0.002;

    /** Unit vectors: away from the neck, to the front, and a quarter of the way round from there. */
    public final Vector3dc axis;

    public final Vector3dc front;
    public final Vector3dc across;

    private final List<Hoop> hoops;
    private final double[] levels;
    private final double[] distances;
    private final double[] girths;

    /** Cloth that stands off a form. */
    public interface Cover {
        Vector3d point(double distance, double share);
    }

    DressForm(Vector3dc axis, List<Hoop> hoops) {
        this.axis = axis;
        this.hoops = hoops;
        front = front(axis);
        across = front.cross(axis, new Vector3d());
        levels = hoops.stream().mapToDouble(hoop -> axis.dot(hoop.centre)).toArray();
        girths = hoops.stream().mapToDouble(hoop -> hoop.girth).toArray();
        distances = new double[levels.length];
        for (int i = 1; i < levels.length; i++) {
            double swell = (girths[i] - girths[i - 1]) / (2 * Math.PI);
            distances[i] = distances[i - 1] + Math.hypot(levels[i] - levels[i - 1], swell);
        }
    }

    static Vector3d front(Vector3dc axis) {
        return new Vector3d(0, 0, 1).fma(-axis.z(), axis).normalize();
    }

    /** The distance down the form to the level of a point, m. */
    public double distanceTo(Vector3dc point) {
        return Tables.at(distances, Tables.placeOf(levels, axis.dot(point)));
    }

    public double distanceToHeight(double y) {
        return distanceTo(new Vector3d(0, y, 0));
    }

    /** How far a point is along the axis before the first hoop, m. */
    public double leadFrom(Vector3dc point) {
        return levels[0] - axis.dot(point);
    }

    public double girth(double distance) {
        return Tables.at(girths, Tables.placeOf(distances, distance));
    }

    /**
     * A surface round the form, as near to a wanted stand-off as it can be without a steep flare and without going
     * more than half way to another limb.
     *
     * @param wanted by distance down the form, m
     * @param least the stand-off that is kept wherever there is room, m
     */
    public Cover cover(DoubleUnaryOperator wanted, double least) {
        double[][] standOff = new double[hoops.size()][Hoop.SPOKES];
        double previous = Double.POSITIVE_INFINITY;
        for (int i = 0; i < standOff.length; i++) {
            double flared = previous + FLARE * (levels[i] - levels[Math.max(0, i - 1)]);
            previous = Math.max(least, Math.min(flared, wanted.applyAsDouble(distances[i])));
            for (int k = 0; k < Hoop.SPOKES; k++) {
                standOff[i][k] = Math.min(previous, Math.max(PARTING / 2, hoops.get(i).room[k] / 2 - PARTING));
            }
        }
        smooth(standOff);
        return (distance, share) -> {
            double place = Tables.placeOf(distances, distance);
            int above = (int) place;
            int below = Math.min(above + 1, standOff.length - 1);
            return hoops.get(above)
                    .point(standOff[above], share)
                    .lerp(hoops.get(below).point(standOff[below], share), place - above);
        };
    }

    /** Widens every dent until its sides are no steeper than {@link #DIP}. */
    private void smooth(double[][] standOff) {
        for (int i = 1; i < standOff.length; i++) {
            limit(standOff[i], standOff[i - 1], DIP * (levels[i] - levels[i - 1]));
        }
        for (int i = standOff.length - 2; i >= 0; i--) {
            limit(standOff[i], standOff[i + 1], DIP * (levels[i + 1] - levels[i]));
        }
        for (int i = 0; i < standOff.length; i++) {
            double rise = DIP * girths[i] / Hoop.SPOKES;
            for (int way : new int[] {1, -1}) {
                for (int turn = 0; turn < 2 * Hoop.SPOKES; turn++) {
                    int k = Math.floorMod(way * turn, Hoop.SPOKES);
                    double beside = standOff[i][Math.floorMod(k - way, Hoop.SPOKES)];
                    standOff[i][k] = Math.min(standOff[i][k], beside + rise);
                }
            }
        }
    }

    private static void limit(double[] values, double[] beside, double rise) {
        for (int k = 0; k < values.length; k++) {
            values[k] = Math.min(values[k], beside[k] + rise);
        }
    }
}
