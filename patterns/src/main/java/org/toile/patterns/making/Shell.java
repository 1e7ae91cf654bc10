package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.DisjointSets;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.making.Overlap.Front;
import org.toile.patterns.making.Rejoining.Stretch;

/**
 * The plain garment that a constructed one amounts to: one layer, closed. Plies, collars' falls and lapels are left
 * off, fronts are sewn together on their centre lines, and the hidden cloth of pleats is cut out. Each of its pieces is
 * a panel of one of the pattern's, in the same coordinates.
 */
public final class Shell {
    /** A point this near a panel is on it, m. */
    private static final double ON_PANEL = 8e-4;

    /** The numbers of cuts start here, beyond those of any piece's edges. */
    private static final int FIRST_CUT = 1 << 20;

    public final Pattern whole;
    public final PlyOrder order;
    public final List<Overlap> overlaps;

    /** The plain garment. */
    public final Pattern pattern;

    private final List<Panel> panels = new ArrayList<>();
    private final List<Area> areas;
    private final List<Seam> seams;
    private final List<List<Stretch>> closures = new ArrayList<>();
    private int cuts = FIRST_CUT;

    /** With all pleats closed. The pattern must have passed its check. */
    public static Shell of(Pattern whole) {
        return new Shell(whole, tuck -> true);
    }

    /** With only those pleats closed that are meant to hang closed. The others give room. */
    public static Shell asMeasured(Pattern whole) {
        return new Shell(whole, Tuck::hangsClosed);
    }

    /** Whether a pattern has cloth that lies on other cloth, and so differs from its shell. */
    public static boolean differs(Pattern pattern) {
        if (pattern.pieces().stream()
                .anyMatch(piece -> !piece.features().pleats().isEmpty())) {
            return true;
        }
        PlyOrder order = new PlyOrder(pattern);
        return !order.plies().isEmpty()
                || FoldLine.all(pattern, order).stream().anyMatch(fold -> fold.turnsBack(pattern))
                || !Overlap.closed(pattern, order, Seams.welded(pattern, order)).isEmpty();
    }

    /** The part of a cut piece that the garment can do without is the one with less seam. */
    static Comparator<Panel> lesserFirst(List<Seam> seams) {
        return Comparator.comparingDouble(
                panel -> panel.sewnLength(seams) + 0.01 * panel.outline().length());
    }

    private Shell(Pattern whole, Predicate<Tuck> closed) {
        this.whole = whole;
        order = new PlyOrder(whole);
        seams = Seams.welded(whole, order);
        overlaps = Overlap.closed(whole, order, seams);
        IntStream.range(0, whole.pieces().size())
                .filter(piece -> !order.isPly(piece))
                .forEach(piece -> panels.add(Panel.whole(whole, piece)));
        FoldLine.all(whole, order).stream()
                .filter(fold -> fold.turnsBack(whole))
                .forEach(this::leaveOff);
        overlaps.forEach(this::close);
        Map<Integer, List<Tuck>> tucks = new TreeMap<>();
        for (int piece = 0; piece < whole.pieces().size(); piece++) {
            tucks.put(
                    piece,
                    Tuck.all(whole.pieces().get(piece)).stream().filter(closed).toList());
        }
        tucks.forEach(this::close);
        leaveOffLoosePanels();
        areas = panels.stream().map(panel -> new Area(panel.outline())).toList();
        List<Piece> pieces = IntStream.range(0, panels.size())
                .mapToObj(panel -> piece(panel, tucks.getOrDefault(origin(panel), List.of())))
                .toList();
        pattern = Pattern.of(whole.name(), pieces, rejoined()).withConstruction(elastics(pieces));
    }

    /** The pattern's piece that one of the shell's is cut from. */
    public int origin(int panel) {
        return panels.get(panel).piece();
    }

    /** The shell's piece that has a point of one of the pattern's, if any does. */
    public OptionalInt panelAt(int piece, Point point) {
        return IntStream.range(0, panels.size())
                .filter(panel -> origin(panel) == piece && areas.get(panel).reaches(point, ON_PANEL))
                .findFirst();
    }

    /** Of the panels of a piece, that whose outline is nearest to a point. */
    public OptionalInt nearestPanel(int piece, Point point) {
        return IntStream.range(0, panels.size())
                .filter(panel -> origin(panel) == piece)
                .reduce((a, b) -> areas.get(a).distance(point) <= areas.get(b).distance(point) ? a : b);
    }

    private void leaveOff(FoldLine fold) {
        if (fold.cause() == FoldLine.Cause.EDGE) {
            panels.removeIf(panel -> panel.piece() == fold.piece());
        } else {
            Trace line = new Area(whole.pieces().get(fold.piece()).outline())
                    .chord(fold.trace())
                    .orElse(fold.trace());
            cut(fold.piece(), line, parts -> List.of(Collections.max(parts, lesserFirst(seams))));
        }
    }

    private void close(Overlap overlap) {
        Trace upper = overlap.over().centre(), lower = overlap.under().centre();
        int a = cutOff(overlap.over()), b = cutOff(overlap.under());
        double[] onLower = new double[2], onUpper = new double[2];
        for (int end = 0; end < 2; end++) {
            onLower[end] = lower.shareNearest(overlap.overlay().apply(upper.at(end)));
            onUpper[end] = upper.shareNearest(overlap.overlay().back(lower.at(onLower[end])));
        }
        if (onUpper[0] != onUpper[1] && onLower[0] != onLower[1]) {
            closures.add(List.of(
                    new Stretch(new Seam.Part(overlap.over().piece(), a, onUpper[0], onUpper[1]), upper.length()),
                    new Stretch(new Seam.Part(overlap.under().piece(), b, onLower[0], onLower[1]), lower.length())));
        }
    }

    private int cutOff(Front front) {
        return cut(front.piece(), front.centre(), parts -> List.of(parts.get(front.extendsLeft() ? 1 : 0)));
    }

    private void close(int piece, List<Tuck> tucks) {
        for (int i = 0; i < tucks.size(); i++) {
            Tuck tuck = tucks.get(i);
            // The two halves of an inverted pleat share their base, so their outer folds meet.
            Trace far = tuck.pleat().kind() == Features.Pleat.Kind.INVERTED
                    ? tucks.get(++i).outer()
                    : tuck.base();
            Trace near = tuck.outer();
            int a = cut(piece, near, parts -> parts), b = cut(piece, far, parts -> parts);
            panels.removeIf(panel ->
                    Stream.of(a, b).allMatch(cut -> panel.rims().stream().anyMatch(rim -> rim.source() == cut)));
            closures.add(List.of(
                    new Stretch(Seam.Part.forward(piece, a), near.length()),
                    new Stretch(Seam.Part.forward(piece, b), far.length())));
        }
    }

    /** Cuts each of a piece's panels that a line crosses, and returns the number of the cut. */
    private int cut(int piece, Trace line, UnaryOperator<List<Panel>> kept) {
        for (int i = panels.size() - 1; i >= 0; i--) {
            List<Panel> parts = origin(i) == piece ? panels.get(i).cut(line, cuts) : List.of();
            if (!parts.isEmpty()) {
                panels.remove(i);
                panels.addAll(i, kept.apply(parts));
            }
        }
        return cuts++;
    }

    private List<Seam> rejoined() {
        Rejoining rejoining = new Rejoining(panels);
        return Stream.concat(
                        seams.stream().map(seam -> rejoining.of(whole, seam)),
                        closures.stream().map(pair -> rejoining.of(pair.subList(0, 1), pair.subList(1, 2))))
                .flatMap(List::stream)
                .toList();
    }

    /** What was sewn to the garment only by a part that has been left off goes with that part. */
    private void leaveOffLoosePanels() {
        DisjointSets before = joined(whole.pieces().size(), seams), after = joined(panels.size(), rejoined());
        double[] sizes = new double[panels.size()];
        for (int panel = 0; panel < sizes.length; panel++) {
            sizes[after.find(panel)] += panels.get(panel).outline().signedArea();
        }
        panels.removeAll(IntStream.range(0, sizes.length)
                .filter(panel -> IntStream.range(0, sizes.length)
                        .anyMatch(other -> before.find(origin(other)) == before.find(origin(panel))
                                && sizes[after.find(other)] > sizes[after.find(panel)]))
                .mapToObj(panels::get)
                .toList());
    }

    private static DisjointSets joined(int pieces, List<Seam> seams) {
        DisjointSets sets = new DisjointSets(pieces);
        for (Seam seam : seams) {
            Stream.concat(seam.a().stream(), seam.b().stream())
                    .forEach(part -> sets.join(part.piece(), seam.a().get(0).piece()));
        }
        return sets;
    }

    private Piece piece(int panel, List<Tuck> tucks) {
        Piece piece = panels.get(panel).like(whole.pieces().get(origin(panel)));
        Area area = areas.get(panel);
        List<Line> lines = piece.features().lines().stream()
                .filter(line -> line.kind() == Line.Kind.DART || bearsElastic(origin(panel), line))
                .filter(line -> line.curve().points().stream().allMatch(point -> area.reaches(point, Area.ON_OUTLINE)))
                .toList();
        boolean divided =
                panels.stream().filter(other -> other.piece() == origin(panel)).count() > 1;
        return piece.withName(divided ? piece.name() + ", panel " + panel : piece.name())
                .withHoles(piece.holes().stream()
                        .filter(hole -> hole.points().stream().allMatch(area::contains))
                        .toList())
                .withFeatures(Features.NONE
                        .withLines(lines)
                        .withLayers(piece.features().layers()))
                .withPlacement(closedUp(piece, tucks));
    }

    /** A panel is nearer to its piece's anchor by the pleats between them. */
    private static Placement closedUp(Piece panel, List<Tuck> tucks) {
        if (!(panel.placement() instanceof Placement.OnBody place)) {
            return panel.placement();
        }
        Point middle = Overlay.mean(panel.outline().points()), anchor = place.anchor();
        for (Tuck tuck : tucks) {
            double between =
                    Math.signum(tuck.past(tuck.inner(), middle)) - Math.signum(tuck.past(tuck.inner(), place.anchor()));
            anchor = anchor.plus(tuck.base().at(0.5).minus(tuck.outer().at(0.5)).times(between / 2));
        }
        return new Placement.OnBody(place.part(), anchor, place.down(), place.around(), place.turn());
    }

    private boolean bearsElastic(int piece, Line line) {
        return whole.construction(Elastic.class).stream()
                .flatMap(elastic -> elastic.along().stream())
                .anyMatch(track -> track.piece() == piece && track.line().equals(line.name()));
    }

    /** What is left of each elastic, as tight as the whole. */
    private List<Construction> elastics(List<Piece> pieces) {
        Pattern plain = Pattern.of("", pieces, List.of());
        List<Construction> kept = new ArrayList<>();
        for (Elastic elastic : whole.construction(Elastic.class)) {
            List<Track> along = elastic.along().stream()
                    .flatMap(track -> remains(track, pieces))
                    .toList();
            if (!along.isEmpty()) {
                double share = new Course(plain, along).length / new Course(whole, elastic.along()).length;
                kept.add(new Elastic(along, share * elastic.length(), elastic.stiffness()));
            }
        }
        return kept;
    }

    private Stream<Track> remains(Track track, List<Piece> pieces) {
        if (track.isOnEdge()) {
            return Rejoining.remains(panels, track.part()).stream().map(Track::of);
        }
        return IntStream.range(0, pieces.size())
                .filter(panel -> origin(panel) == track.piece()
                        && pieces.get(panel).features().line(track.line()).isPresent())
                .mapToObj(panel -> Track.onLine(panel, track.line()).between(track.from(), track.to()));
    }
}
