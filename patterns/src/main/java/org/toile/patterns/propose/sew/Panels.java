package org.toile.patterns.propose.sew;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.drawing.Markings;
import org.toile.patterns.making.Overlay;
import org.toile.patterns.propose.search.Garment;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Panel;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.search.Run;
import org.toile.patterns.propose.search.Wearing;
import org.toile.patterns.propose.stock.Contour.Congruence;
import org.toile.patterns.propose.stock.Cut.Member;
import org.toile.patterns.propose.stock.Pieces;
import org.toile.patterns.propose.stock.Word;

/** Cuts a piece for each panel of a garment: upright, the right way round, named and placed. */
public final class Panels {
    /** A strapless edge is this far below the neck, m. */
    private static final double CHEST = 0.2;

    /**
     * A panel as it is cut.
     *
     * @param side 1 or -1 on the wearer's left or right, or 0
     * @param match how the member's stations follow from the cut's
     * @param mirrored whether the piece is the mirror image of the member
     * @param map from the member's coordinates to the piece's
     */
    public record Made(
            int index,
            Use use,
            Panel panel,
            int side,
            Member member,
            Congruence match,
            boolean mirrored,
            UnaryOperator<Point> map) {
        Markings marks() {
            return member.loose().markings();
        }

        List<Point> mapped(List<Point> points) {
            return points.stream().map(map).toList();
        }

        List<Trace> lines() {
            return marks().lines().stream().map(line -> new Trace(mapped(line))).toList();
        }
    }

    public final List<Made> made = new ArrayList<>();
    public final List<Piece> pieces = new ArrayList<>();

    private final Garment garment;
    private final IdentityHashMap<Member, Integer> taken = new IdentityHashMap<>();

    public Panels(Garment garment) {
        this.garment = garment;
        garment.uses().forEach(use -> use.part().panels.forEach(panel -> add(use, panel)));
    }

    Made add(Use use, Panel panel) {
        int side = use.side() == 0 ? panel.side : use.side();
        boolean flip = use.side() < 0, turnedOver = panel.mirrored != flip;
        Comparator<Member> fittest = Comparator.<Member>comparingInt(member -> taken.getOrDefault(member, 0))
                .thenComparingInt(member -> -side * member.caption().between(Word.LEFT, Word.RIGHT))
                .thenComparing(member -> (match(member, turnedOver).way() < 0) != turnedOver);
        Member member = Collections.min(panel.cut.members, fittest);
        taken.merge(member, 1, Integer::sum);
        Congruence match = match(member, turnedOver);
        Overlay onto = panel.cut.contour.onto(member.contour(), match);
        UnaryOperator<Point> exact =
                point -> flip ? panel.posed(onto.apply(point)).mirrored() : panel.posed(onto.apply(point));
        boolean mirrored = (match.way() < 0) != turnedOver;
        Point origin = exact.apply(new Point(0, 0));
        // A piece stays where it was drawn, so that one that is already upright keeps its coordinates.
        double turn = Pieces.angle(exact.apply(new Point(mirrored ? -1 : 1, 0)).minus(origin));
        double snapped = Math.abs(Math.IEEEremainder(turn, Math.PI / 2)) < 1e-3
                ? Math.PI / 2 * Math.rint(turn / (Math.PI / 2))
                : turn;
        Piece piece = Pieces.turned(
                mirrored
                        ? Pieces.mirrored(member.worn().piece())
                        : member.worn().piece(),
                snapped);
        Point anchor = (flip ? panel.anchor.mirrored() : panel.anchor).minus(origin);
        Made own = new Made(
                made.size(),
                use,
                panel,
                side,
                member,
                match,
                mirrored,
                point -> (mirrored ? point.mirrored() : point).turned(snapped));
        made.add(own);
        pieces.add(piece.withPlacement(place(use, panel, side, anchor)));
        return own;
    }

    private static Congruence match(Member member, boolean turnedOver) {
        return member.matches().stream()
                .filter(match -> (match.way() < 0) == turnedOver)
                .findFirst()
                .orElse(member.matches().get(0));
    }

    private Placement place(Use use, Panel panel, int side, Point anchor) {
        boolean bodice = Wearing.isBodice(garment);
        double top = garment.uses().get(0).part().kind == Kind.TRUNK ? 0 : CHEST;
        double down = use.down() + panel.down, belowWaist = bodice ? down + top - Wearing.WAIST : down;
        Place place = use.outlet() == null ? Place.HEM : use.outlet().place();
        BodyPart part;
        if (place == Place.ARMHOLE || place == Place.WRIST) {
            part = side > 0 ? BodyPart.LEFT_ARM : BodyPart.RIGHT_ARM;
        } else if (place == Place.NECK) {
            part = BodyPart.NECK;
        } else if (place == Place.ANKLE || use.part().kind == Kind.LEGS) {
            part = side > 0 ? BodyPart.LEFT_LEG : BodyPart.RIGHT_LEG;
            down = belowWaist;
        } else {
            part = bodice && use.parent() < 0 ? BodyPart.TORSO : BodyPart.HIPS;
            down = part == BodyPart.TORSO ? down + top : belowWaist;
        }
        return new Placement.OnBody(
                part, anchor, down, Math.IEEEremainder(use.side() < 0 ? -panel.around : panel.around, 2 * Math.PI), 0);
    }

    /** Tells apart the pieces that are cut from one. */
    void name(Set<String> names) {
        for (Made own : made) {
            List<Made> copies = made.stream()
                    .filter(other -> other.member.equals(own.member))
                    .toList();
            if (copies.size() > 1) {
                boolean sided = copies.size() == 2 && copies.get(0).side * copies.get(1).side < 0;
                String suffix = sided ? (own.side > 0 ? "left" : "right") : String.valueOf(copies.indexOf(own) + 1);
                pieces.set(
                        own.index,
                        pieces.get(own.index).withName(unused(own.member.loose().name() + " (" + suffix + ")", names)));
            }
        }
    }

    /** Takes a name that is not yet taken. */
    static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "+";
        }
        return name;
    }

    /** A panel of a use; or, for the side of a raglan's neckline, of the sleeve on one side. */
    Made of(Use use, Panel panel, int side) {
        return made.stream()
                .filter(own -> own.panel.equals(panel))
                .min(Comparator.comparingInt(own -> own.use.equals(use) ? 0 : own.side == side ? 1 : 2))
                .orElseThrow();
    }

    List<Seam.Part> parts(Use use, Run run, int side) {
        return parts(run, panel -> of(use, panel, side));
    }

    static List<Seam.Part> parts(Run run, Function<Panel, Made> pieces) {
        List<Seam.Part> parts = new ArrayList<>();
        for (Run.Span span : run.spans()) {
            Made own = pieces.apply(span.panel());
            double from = own.match.offset() + own.match.way() * span.from();
            for (Seam.Part part : Stations.parts(
                    own.member.worn().piece(), from, from + own.match.way() * (span.to() - span.from()))) {
                Stations.append(parts, on(own, part));
            }
        }
        return parts;
    }

    /** The points along some parts, in their order. */
    Trace trace(List<Seam.Part> parts) {
        return new Trace(
                parts.stream()
                        .flatMap(part -> pieces
                                .get(part.piece())
                                .edges()
                                .get(part.edge())
                                .trace()
                                .between(part.from(), part.to())
                                .points()
                                .stream())
                        .toList());
    }

    /** A part of a member's outline, on the piece that is cut from it. */
    static Seam.Part on(Made own, Seam.Part part) {
        return own.mirrored
                ? new Seam.Part(
                        own.index,
                        own.member.worn().piece().edges().size() - 1 - part.edge(),
                        1 - part.from(),
                        1 - part.to())
                : new Seam.Part(own.index, part.edge(), part.from(), part.to());
    }
}
