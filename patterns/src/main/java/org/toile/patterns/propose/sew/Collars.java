package org.toile.patterns.propose.sew;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Join;
import org.toile.patterns.propose.search.Part;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Run;
import org.toile.patterns.propose.stock.Word;

/** Turns collars down, and laps the ends of a stand. */
final class Collars {
    /** The most that a collar with no stand of its own rises before it turns, m. */
    private static final double RISE = 0.024;

    /** A collar ends this far short of the centre front, m. */
    private static final double GAP = 0.003;

    private static final int ROLL_POINTS = 12;

    private Collars() {}

    /** The extension is how far the fronts reach past the centre, m. */
    static void turn(Sewing sewing, double extension) {
        for (Use use : sewing.garment.uses()) {
            Part part = use.part();
            if (part.kind != Kind.NECK || part.has(Form.HOOD)) {
                continue;
            }
            boolean onStand = sewing.garment.uses().get(use.parent()).part().kind == Kind.NECK;
            if (onStand || (part.says() == null && part.open)) {
                use.fitment().joins().stream()
                        .flatMap(join -> sewing.tracks(use, join.b()).stream())
                        .forEach(edge -> sewing.construction.add(new Fold(edge, Math.toRadians(170), 0.25)));
            } else if (part.says() == Word.COLLAR && part.open) {
                roll(sewing, use);
            } else if (extension > 0 && reachesTheEdge(use, extension)) {
                lap(sewing, use, extension);
            }
        }
    }

    /** A collar stops at the centre front, where the ends of its stand lap. Any other join stays as it is. */
    static Join clearOfLap(Sewing sewing, Use use, Join join, double extension) {
        Use stand = sewing.garment.uses().get(use.parent());
        if (stand.part().kind != Kind.NECK || extension == 0 || !reachesTheEdge(stand, extension)) {
            return join;
        }
        Run top = Objects.requireNonNull(use.outlet()).loop().first();
        List<Seam.Part> foot =
                sewing.panels.parts(stand, stand.fitment().joins().get(0).b(), 0);
        Point centre = inside(
                sewing,
                foot,
                extension / stand.fitment().joins().get(0).a().length(),
                stand.part().panels.get(0).cut.breadth());
        double room = top.length()
                        * (1
                                - sewing.panels
                                        .trace(sewing.panels.parts(stand, top, 0))
                                        .shareNearest(centre))
                - GAP;
        return new Join(join.a().between(join.a().length() - room, join.a().length()), join.b());
    }

    private static boolean reachesTheEdge(Use use, double extension) {
        double neckline = Objects.requireNonNull(use.outlet()).loop().first().length();
        return use.fitment().joins().get(0).a().length() > neckline - extension / 2;
    }

    /** The roll line leaves the neck edge at each end, and is highest at the back. */
    private static void roll(Sewing sewing, Use use) {
        Map<Integer, List<Point>> lines = new LinkedHashMap<>();
        for (Join join : use.fitment().joins()) {
            List<Seam.Part> edge = sewing.panels.parts(use, join.b(), 0);
            int piece = edge.get(0).piece();
            if (edge.stream().anyMatch(part -> part.piece() != piece)) {
                return;
            }
            double rise = Math.min(
                    RISE, 0.42 * sewing.panels.made.get(piece).panel().cut.breadth());
            List<Point> half = IntStream.rangeClosed(0, ROLL_POINTS)
                    .mapToObj(i -> inside(
                            sewing,
                            edge,
                            (double) i / ROLL_POINTS,
                            rise * Math.sin(Math.PI / 2 * Math.min(1, 1.5 * i / ROLL_POINTS))))
                    .collect(Collectors.toCollection(ArrayList::new));
            lines.merge(piece, half, (first, second) -> {
                Collections.reverse(second);
                return Stream.concat(first.stream(), second.stream().skip(1)).toList();
            });
        }
        lines.forEach((piece, line) -> sewing.mark(piece, Features.Line.guide("roll", new Edge.Polyline(line)))
                .ifPresent(roll -> sewing.construction.add(new Fold(roll, Math.toRadians(168), 0.4))));
    }

    private static Point inside(Sewing sewing, List<Seam.Part> edge, double share, double depth) {
        Trace trace = sewing.panels.trace(edge);
        return trace.at(share)
                .plus(trace.direction(share).left().times(edge.get(0).isForward() ? depth : -depth));
    }

    /** The end that is on the upper front is the upper. */
    private static void lap(Sewing sewing, Use use, double extension) {
        List<Track> centres = new ArrayList<>();
        for (Join join : use.fitment().joins()) {
            List<Seam.Part> edge = sewing.panels.parts(use, join.b(), 0);
            double share = extension / join.a().length();
            sewing.markAcross(
                            edge.get(0).piece(),
                            "centre",
                            inside(sewing, edge, share, 0),
                            inside(sewing, edge, share, 0.01))
                    .ifPresent(centres::add);
        }
        boolean rightOver = sewing.pattern().construction(Button.class).stream()
                .anyMatch(
                        button -> sewing.panels.made.get(button.hole().piece()).side() < 0);
        if (centres.size() == 2) {
            Track over = centres.get(rightOver ? 1 : 0), under = centres.get(rightOver ? 0 : 1);
            Function<Track, Spot> middle =
                    line -> new Spot(line.piece(), sewing.pattern().trace(line).at(0.5));
            sewing.construction.add(new Lap(over, under));
            sewing.construction.add(new Button(middle.apply(over), middle.apply(under), 0.011, true));
        }
    }
}
