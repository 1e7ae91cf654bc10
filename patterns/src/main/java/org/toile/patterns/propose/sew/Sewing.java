package org.toile.patterns.propose.sew;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;
import org.toile.patterns.making.Area;
import org.toile.patterns.propose.search.Garment;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Join;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Run;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Loose;
import org.toile.patterns.propose.stock.Stock;

/** The work table: a garment's pieces, and its seams, construction and notes so far. */
public final class Sewing {
    public final Panels panels;
    public final Set<String> notes = new LinkedHashSet<>();

    final Stock stock;
    final Garment garment;
    final List<Piece> pieces;
    final List<Seam> seams = new ArrayList<>();
    final List<Construction> construction = new ArrayList<>();

    /** The loose pieces that are worn as plies, without being panels. */
    private final Set<String> plies = new HashSet<>();

    private final Set<String> names;
    private final Rivals rivals;

    /** Sews the first of some garments. The others are its rivals. */
    public Sewing(List<Garment> found, Stock stock, Hints hints) {
        this.stock = stock;
        garment = found.get(0);
        panels = new Panels(garment);
        rivals = new Rivals(found, panels);
        pieces = panels.pieces;
        List.copyOf(panels.made).forEach(made -> Darts.close(this, made));
        names = stock.all.stream().map(Loose::name).collect(Collectors.toCollection(HashSet::new));
        panels.name(names);
        OptionalDouble extension = Fronts.fasten(this);
        for (Use use : garment.uses()) {
            use.part().joins.forEach(join -> sew(use, use, join, 0));
            if (extension.isEmpty()) {
                use.part().fronts.forEach(join -> sew(use, use, join, 0));
            }
            List<Join> joins = use.fitment().joins();
            for (int i = 0; i < joins.size(); i++) {
                sew(
                        garment.uses().get(use.parent()),
                        use,
                        Collars.clearOfLap(this, use, joins.get(i), extension.orElse(0)),
                        i == 0 ? 1 : -1);
            }
        }
        Collars.turn(this, extension.orElse(0));
        Bands.finish(this);
        hints.seams().forEach(joint -> GivenSeams.sew(this, joint));
        for (Loose loose : stock.patches) {
            if (stock.caption(loose).isPatch()) {
                Patches.sewOn(this, loose);
            } else {
                Linings.layIn(this, loose);
            }
        }
    }

    /** The side tells which sleeve a raglan's neckline runs over. */
    void sew(Use one, Use other, Join whole, int side) {
        boolean neckband = other.part().kind == Kind.NECK && !other.part().open;
        boolean pleated =
                Pleats.fold(this, neckband, panels.parts(one, whole.a(), side), panels.parts(other, whole.b(), side));
        for (Join join : pleated ? List.of(whole) : whole.matched()) {
            List<Seam.Part> a = panels.parts(one, join.a(), side), b = panels.parts(other, join.b(), side);
            if (!a.isEmpty() && !b.isEmpty()) {
                seams.add(new Seam(a, b, true, rivals.confidence(join), rivals.partners(join, a)));
            }
        }
    }

    List<Track> tracks(Use use, Run run) {
        return panels.parts(use, run, 0).stream().map(Track::of).toList();
    }

    static List<Track> tracks(int piece, List<Seam.Part> parts) {
        return parts.stream()
                .map(part -> Track.onEdge(piece, part.edge()).between(part.from(), part.to()))
                .toList();
    }

    /** Adds a piece that lies on a panel, and returns its index. */
    int addPly(Loose loose, Piece piece, Made host, boolean pair, boolean over) {
        String name =
                pair ? Panels.unused(loose.name() + (host.side() < 0 ? " (right)" : " (left)"), names) : loose.name();
        pieces.add(piece.withName(name)
                .withPlacement(pieces.get(host.index()).placement())
                .withFeatures(piece.features().withRole(stock.caption(loose).role())));
        construction.add(new Ply(pieces.size() - 1, host.index(), over));
        plies.add(loose.name());
        return pieces.size() - 1;
    }

    void change(int piece, UnaryOperator<Features> change) {
        pieces.set(
                piece,
                pieces.get(piece).withFeatures(change.apply(pieces.get(piece).features())));
    }

    /** Makes a change unless the piece has no room for it, and returns whether it did. */
    boolean attempt(int piece, UnaryOperator<Features> change) {
        Piece before = pieces.get(piece);
        change(piece, change);
        try {
            PatternCheck.check(pieces.get(piece));
            return true;
        } catch (PatternException offTheCloth) {
            pieces.set(piece, before);
            return false;
        }
    }

    /** Adds a line to a piece under a name that it does not have yet, unless the line is not on the cloth. */
    Optional<Track> mark(int piece, Features.Line line) {
        Set<String> taken = pieces.get(piece).features().lines().stream()
                .map(Features.Line::name)
                .collect(Collectors.toCollection(HashSet::new));
        Features.Line named =
                new Features.Line(Panels.unused(line.name(), taken), line.curve(), line.kind(), line.width());
        boolean marked = attempt(
                piece,
                features -> features.withLines(Stream.concat(features.lines().stream(), Stream.of(named))
                        .toList()));
        return marked ? Optional.of(Track.onLine(piece, named.name())) : Optional.empty();
    }

    /** Marks the straight line through two points, from edge to edge. */
    Optional<Track> markAcross(int piece, String name, Point from, Point to) {
        return new Area(pieces.get(piece).outline())
                .chord(from, to)
                .flatMap(chord -> mark(piece, Features.Line.guide(name, new Edge.Line(chord.at(0), chord.at(1)))));
    }

    /** Whether a loose piece is in the garment. */
    public boolean wears(Loose loose) {
        return plies.contains(loose.name())
                || panels.made.stream()
                        .anyMatch(made -> made.member().loose().name().equals(loose.name()));
    }

    public Pattern pattern() {
        return Pattern.of("", pieces, seams).withConstruction(construction);
    }
}
