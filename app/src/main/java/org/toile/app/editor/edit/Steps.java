package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.patterns.making.PlyOrder;

/** Adds steps to the construction, with the usual values, and answers questions about them. A new step comes last. */
public final class Steps {
    /** New elastic is this share of the cloth's length. */
    private static final double ELASTIC_SHARE = 0.8;

    /** N, about that of a waistband's elastic. */
    private static final double ELASTIC_STIFFNESS = 20;

    /** m. */
    private static final double HEM_DEPTH = 0.025, INSET = 0.005, BUTTON = 0.012;

    private Steps() {}

    public static Pattern fold(Pattern pattern, Track along) {
        if (pattern.construction(Fold.class).stream()
                .anyMatch(fold -> fold.along().equals(along))) {
            throw new PatternException("that is folded already; select its fold to change the angle");
        }
        return add(pattern, new Fold(along, Math.PI, 1));
    }

    public static Pattern elastic(Pattern pattern, List<Track> along) {
        return add(pattern, new Elastic(along, ELASTIC_SHARE * Tracks.length(pattern, along), ELASTIC_STIFFNESS));
    }

    public static Pattern hem(Pattern pattern, List<Track> along) {
        return add(pattern, new Hem(along, HEM_DEPTH));
    }

    /** Inside edges, and right on lines. */
    public static Pattern topstitching(Pattern pattern, List<Track> along) {
        return add(pattern, new Topstitching(along, along.get(0).isOnEdge() ? INSET : 0));
    }

    /** As large as the last button, if there is one. */
    public static Pattern button(Pattern pattern, Construction.Spot hole, Construction.Spot button) {
        double diameter = pattern.construction(Construction.Button.class).stream()
                .map(Construction.Button::diameter)
                .reduce(BUTTON, (earlier, later) -> later);
        return add(pattern, new Construction.Button(hole, button, diameter, true));
    }

    /** An edge that is stitched onto an edge lies on that edge's piece; on a line, the piece is turned the least. */
    public static Pattern stitching(Pattern pattern, List<Track> sewn, List<Track> onto) {
        List<Track> a = Tracks.chained(pattern, sewn);
        List<Track> b = Tracks.chained(pattern, onto);
        PlyOrder order = new PlyOrder(pattern);
        boolean mirrored =
                order.facing(a.get(0).piece()) != order.facing(b.get(0).piece());
        Point course = Tracks.course(pattern, a);
        boolean opposed = Lists.joined(a, b).stream().allMatch(Track::isOnEdge)
                ? mirrored
                : (mirrored ? course.mirrored() : course).dot(Tracks.course(pattern, b)) < 0;
        return add(pattern, new Stitching(a, opposed ? Tracks.backwards(b) : b));
    }

    /** Edges meet as in a plain seam; lines run the same way. */
    public static Pattern zip(Pattern pattern, List<Track> first, List<Track> second) {
        List<Track> a = Tracks.chained(pattern, first);
        List<Track> b = Tracks.chained(pattern, second);
        return add(
                pattern, new Zip(a, a.get(0).isOnEdge() || areOpposed(pattern, a, b) ? Tracks.backwards(b) : b, true));
    }

    public static Pattern lap(Pattern pattern, List<Track> over, List<Track> under) {
        List<Track> a = Tracks.chained(pattern, over);
        List<Track> b = Tracks.chained(pattern, under);
        Pattern lapped = pattern;
        for (Tracks.Pair pair : Tracks.paired(pattern, a, areOpposed(pattern, a, b) ? Tracks.backwards(b) : b)) {
            lapped = add(lapped, new Lap(pair.a(), pair.b()));
        }
        return lapped;
    }

    /** The two sides of stitching, a zip or a lap, which meet start to start. Other steps have none. */
    public static List<List<Track>> sides(Construction step) {
        if (step instanceof Stitching stitching) {
            return List.of(stitching.sewn(), stitching.onto());
        } else if (step instanceof Zip zip) {
            return List.of(zip.a(), zip.b());
        }
        return step instanceof Lap lap ? List.of(List.of(lap.over()), List.of(lap.under())) : List.of();
    }

    /** With each end of one side meeting the other end of the second. */
    public static Construction flipped(Construction step) {
        if (step instanceof Stitching stitching) {
            return new Stitching(stitching.sewn(), Tracks.backwards(stitching.onto()));
        } else if (step instanceof Zip zip) {
            return new Zip(zip.a(), Tracks.backwards(zip.b()), zip.fastened());
        }
        return step instanceof Lap lap ? new Lap(lap.over(), lap.under().reversed()) : step;
    }

    /** Whether it is a button or a zip in this state. */
    public static boolean isFastener(Construction step, boolean fastened) {
        return !step.withFastened(!fastened).equals(step);
    }

    /** The pieces that a step names, each once, in its own order. */
    public static List<Integer> pieces(Construction step) {
        Stream<Integer> named = step.tracks().stream().map(Track::piece);
        if (step instanceof Ply ply) {
            named = Stream.of(ply.piece(), ply.host());
        } else if (step instanceof Construction.Button button) {
            named = Stream.of(button.hole().piece(), button.button().piece());
        }
        return named.distinct().toList();
    }

    /** A hem, elastic or topstitching along another run. Any other step stays as it is. */
    static Construction along(Construction step, UnaryOperator<List<Track>> run) {
        if (step instanceof Hem hem) {
            return new Hem(run.apply(hem.along()), hem.depth());
        } else if (step instanceof Elastic elastic) {
            return new Elastic(run.apply(elastic.along()), elastic.length(), elastic.stiffness());
        }
        return step instanceof Topstitching thread ? new Topstitching(run.apply(thread.along()), thread.inset()) : step;
    }

    /** After a change that keeps every step, each elastic gathers its cloth as much as it did. */
    static Pattern withElasticToMatch(Pattern before, Pattern after) {
        List<Construction> steps = new ArrayList<>(after.construction());
        for (int i = 0; i < steps.size(); i++) {
            double was = Tracks.length(before, before.construction().get(i).tracks());
            if (steps.get(i) instanceof Elastic elastic && was > 0) {
                double growth = Tracks.length(after, elastic.along()) / was;
                steps.set(i, new Elastic(elastic.along(), growth * elastic.length(), elastic.stiffness()));
            }
        }
        return after.withConstruction(steps);
    }

    static String noun(Construction step) {
        return step.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    static Pattern add(Pattern pattern, Construction step) {
        return pattern.withConstruction(Lists.plus(pattern.construction(), step));
    }

    private static boolean areOpposed(Pattern pattern, List<Track> a, List<Track> b) {
        return Tracks.course(pattern, a).dot(Tracks.course(pattern, b)) < 0;
    }
}
