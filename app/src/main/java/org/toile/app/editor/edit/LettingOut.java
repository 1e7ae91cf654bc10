package org.toile.app.editor.edit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.fit.Region;
import org.toile.app.fit.TapeLine.Stretch;
import org.toile.app.project.Extent;
import org.toile.app.size.Advice;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Skeleton;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.sim.geometry.Vertices;

/** Changes a garment's girth at one of the lines where ease is measured, and blends the change away above it. */
public final class LettingOut {
    /** The whole change reaches this far above and below the line, and then fades out over the second length, m. */
    private static final double FULL = 0.05, FADE = 0.14;

    /** Of Gauss-Seidel, to find the share by which each line is widened. */
    private static final int SWEEPS = 12;

    /** Points that are asked whether a piece is on an arm. */
    private static final int SAMPLES = 50;

    /** Below these it goes on to the hem, which would otherwise be drawn in. */
    private static final Set<String> TO_THE_HEM = Set.of("hips", "thigh");

    /** A piece whose slope is this near one of its own axes takes that axis, so that twins stay alike: a cosine. */
    private static final double SQUARE = 0.94;

    /**
     * A piece as it is worn, taken as a plane.
     *
     * @param up the unit direction in which it rises along its part of the body
     * @param height of {@code pivot} above the line, m
     */
    private record Hang(Point pivot, Point up, double height) {}

    private final Fitting fitting;
    private final Ease ease;
    private final DrapedMesh cloth;
    private final Map<Integer, Hang> hangs;

    private LettingOut(Fitting fitting, Ease ease) {
        this.fitting = fitting;
        this.ease = ease;
        cloth = fitting.drape().standing();
        hangs = hangs();
    }

    /**
     * Returns the altered pattern. What one change adds at another's line is not added twice.
     *
     * @param pattern with the pieces that were draped
     */
    public static Pattern by(List<Advice> advice, Pattern pattern, Fitting fitting) {
        List<LettingOut> lettings = advice.stream()
                .map(step -> new LettingOut(fitting, step.ease()))
                .toList();
        double[] shares = new double[advice.size()];
        for (int sweep = 0; sweep < SWEEPS * shares.length; sweep++) {
            int own = sweep % shares.length;
            Ease line = advice.get(own).ease();
            double gained = IntStream.range(0, shares.length)
                    .mapToDouble(other -> lettings.get(other).gain(line, shares[other]))
                    .sum();
            double share = shares[own] + (advice.get(own).amount() - gained) / line.cloth();
            shares[own] = share * advice.get(own).amount() > 0 ? share : 0;
        }
        Pattern altered = pattern;
        for (int i = 0; i < shares.length; i++) {
            altered = lettings.get(i).applied(altered, shares[i]);
        }
        return altered;
    }

    private Pattern applied(Pattern pattern, double share) {
        List<String> names = pattern.pieces().stream().map(Piece::name).toList();
        Pattern altered = pattern;
        for (Map.Entry<Integer, Hang> hang : hangs.entrySet()) {
            int index = names.indexOf(cloth.pieces().get(hang.getKey()).name());
            altered = index < 0 ? altered : widening(hang.getValue(), share).applied(altered, index);
        }
        return altered;
    }

    /** What a line of the garment gains, m. */
    private double gain(Ease line, double share) {
        double gain = 0;
        for (Stretch stretch : line.line().stretches()) {
            Hang hang = hangs.get(stretch.piece());
            if (hang != null) {
                gain += new Trace(stretch.flat().stream()
                                        .map(widening(hang, share)::of)
                                        .toList())
                                .length()
                        - new Trace(stretch.flat()).length();
            }
        }
        return gain;
    }

    private Deformation widening(Hang hang, double share) {
        return point -> {
            Point offset = point.minus(hang.pivot());
            double height = hang.height() + offset.dot(hang.up());
            double beyond = (TO_THE_HEM.contains(ease.level()) ? height : Math.abs(height)) - FULL;
            double weight = (1 + Math.cos(Math.PI * Math.max(0, Math.min(1, beyond / FADE)))) / 2;
            return point.plus(hang.up().left().times(share * weight * hang.up().cross(offset)));
        };
    }

    /** By index in the cloth: the sleeves for a line round the arm, and all the rest for any other. */
    private Map<Integer, Hang> hangs() {
        boolean sleeves = ease.level().equals("upper arm");
        Map<Integer, Hang> found = new TreeMap<>();
        for (int piece = 0; piece < cloth.pieces().size(); piece++) {
            int own = piece;
            int[] corners = IntStream.range(0, cloth.flatTriangles().length)
                    .filter(corner -> cloth.pieceOfTriangle()[corner / 3] == own)
                    .toArray();

            if (cloth.pieces().get(piece).garment() == ease.garment()
                    && corners.length > 0
                    && isSleeve(piece, corners) == sleeves) {
                found.put(piece, hang(corners, sleeves ? this::upTheArm : Vector3dc::y));
            }
        }
        return found;
    }

    /** By where it was placed, or else by where most of it is worn. */
    private boolean isSleeve(int piece, int[] corners) {
        Piece cut = fitting.request()
                .garments()
                .get(ease.garment())
                .pieces()
                .get(cloth.pieces().get(piece).index());
        if (cut.placement() instanceof Placement.OnBody on) {
            return on.part() == BodyPart.LEFT_ARM || on.part() == BodyPart.RIGHT_ARM;
        }
        return cut.label().equals("arm")
                || IntStream.range(0, SAMPLES)
                                .filter(i -> Region.isOnArm(
                                        fitting.request().avatar(), worn(corners[i * corners.length / SAMPLES])))
                                .count()
                        > SAMPLES / 2;
    }

    /** The same on either arm. */
    private double upTheArm(Vector3dc point) {
        Skeleton skeleton = fitting.request().avatar().skeleton();
        Limb arm = point.x() > Joint.WAIST.on(skeleton.spine()).x() ? skeleton.leftArm() : skeleton.rightArm();
        return -point.sub(Joint.SHOULDER.on(arm), new Vector3d())
                .dot(Joint.ELBOW
                        .on(arm)
                        .sub(Joint.SHOULDER.on(arm), new Vector3d())
                        .normalize());
    }

    /** Fits height as worn to the flat coordinates, by least squares. */
    private Hang hang(int[] corners, ToDoubleFunction<Vector3dc> height) {
        double line = ease.line().stretches().stream()
                .flatMap(stretch -> stretch.worn().stream())
                .mapToDouble(height)
                .average()
                .orElse(0);
        List<Point> flat = Arrays.stream(corners)
                .map(corner -> cloth.flatTriangles()[corner])
                .mapToObj(vertex -> new Point(cloth.flat()[2 * vertex], cloth.flat()[2 * vertex + 1]))
                .toList();
        Point middle = Extent.of(flat).centre();
        Matrix3d moments = new Matrix3d().zero();
        Vector3d fit = new Vector3d();
        for (int i = 0; i < corners.length; i++) {
            Vector3d row =
                    new Vector3d(flat.get(i).x() - middle.x(), flat.get(i).y() - middle.y(), 1);
            moments.add(new Matrix3d(row, row, row).scale(row));
            fit.fma(height.applyAsDouble(worn(corners[i])) - line, row);
        }
        moments.invert().transform(fit);
        Point slope = new Point(fit.x, fit.y).unit();
        Point up = Stream.of(new Point(0, 1), new Point(0, -1), new Point(1, 0), new Point(-1, 0))
                .filter(axis -> axis.dot(slope) > SQUARE)
                .findFirst()
                .orElse(slope);
        return new Hang(
                middle.plus(up.left()
                        .times(pivot(
                                corners,
                                flat.stream()
                                        .mapToDouble(point -> up.cross(point.minus(middle)))
                                        .toArray()))),
                up,
                fit.z);
    }

    /**
     * Half of a front or a back grows from its centre line, which stays straight. Any other piece grows from its middle.
     *
     * @param across of each corner from the middle, m
     */
    private double pivot(int[] corners, double[] across) {
        double centre =
                Joint.WAIST.on(fitting.request().avatar().skeleton().spine()).x();
        double line = IntStream.range(0, corners.length)
                .filter(i -> Math.abs(worn(corners[i]).x - centre) < FULL / 2)
                .mapToDouble(i -> across[i])
                .average()
                .orElse(0);
        DoubleSummaryStatistics span = Arrays.stream(across).summaryStatistics();
        boolean legs = fitting.ease().stream()
                .anyMatch(other ->
                        other.garment() == ease.garment() && other.level().equals("thigh"));
        return legs ? 0 : line > span.getMax() / 2 ? span.getMax() : line < span.getMin() / 2 ? span.getMin() : 0;
    }

    private Vector3d worn(int corner) {
        return Vertices.get(cloth.surface().positions(), cloth.surface().triangles()[corner]);
    }
}
