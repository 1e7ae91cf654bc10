package org.toile.app;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Course;
import org.toile.patterns.making.Seams;
import org.toile.patterns.samples.Samples;

/** Garments with kinds of construction that the samples lack, made by adding to samples for the default mannequin. */
public final class Sewn {
    private Pattern pattern;

    private Sewn(Pattern pattern) {
        this.pattern = pattern;
    }

    public static Sewn from(Pattern pattern) {
        return new Sewn(pattern);
    }

    private static Sewn sample(String name) {
        return new Sewn(Samples.named(name));
    }

    public static Pattern named(String name) {
        Sewn sewn = switch (name) {
            case "belted" -> belted();
            case "braces" -> braces();
            case "flap" -> flap();
            case "box-pleats" -> boxPleats();
            case "edge-zip" -> zipped(true);
            case "lapped-zip" -> zipped(false);
            case "plackets" -> plackets();
            case "darted" -> darted();
            case "turn-ups" -> turnUps();
            case "turned-in" -> turnedIn();
            case "drawn-in" -> drawnIn();
            default -> throw new IllegalArgumentException(name);
        };
        return sewn.pattern.withName(name);
    }

    /** A belt in two halves, caught in the waist seam as a third ply. */
    private static Sewn belted() {
        Sewn dress = sample("dress");
        for (String side : List.of("front", "back")) {
            String first = side.equals("front") ? "right" : "left", last = side.equals("front") ? "left" : "right";
            List<Track> waist = Stream.of("outer-" + first, "inner-" + first, "inner-" + last, "outer-" + last)
                    .map(edge -> dress.edge(side, "waist-" + edge))
                    .toList();
            String belt = "belt-" + side;
            dress.rectangle(belt, 0, 0, new Course(dress.pattern, waist).length, 0.035);
            dress.add(new Stitching(List.of(Track.onEdge(dress.index(belt), 0)), waist));
        }
        return dress;
    }

    /** Straps that are sewn to the waistband at their ends alone, and go over the shoulders. */
    private static Sewn braces() {
        Sewn trousers = sample("trousers");
        for (int way : new int[] {1, -1}) {
            String strap = "strap" + way;
            trousers.rectangle(strap, 0, 0, 0.03, 0.9);
            Track front = trousers.line("waistband-front", strap, way * 0.08 - 0.015, -0.02, way * 0.08 + 0.015, -0.02);
            Track back = trousers.line("waistband-back", strap, -way * 0.08 - 0.015, -0.02, -way * 0.08 + 0.015, -0.02);
            trousers.add(new Stitching(List.of(Track.onEdge(trousers.index(strap), 0)), List.of(front)));
            trousers.add(new Stitching(List.of(Track.onEdge(trousers.index(strap), 2)), List.of(back)));
        }
        return trousers;
    }

    /** A flap that is sewn above a pocket, and buttoned down on it. */
    private static Sewn flap() {
        Sewn joggers = sample("joggers");
        Point corner = joggers.piece("pocket-left").edges().get(0).start();
        double width = joggers.piece("pocket-left").edges().get(5).length(), top = corner.y() + 0.012;
        joggers.rectangle("flap", corner.x(), top - 0.055, width, 0.055);
        int flap = joggers.index("flap"), pocket = joggers.index("pocket-left");
        Track line = joggers.line("front-left", "flap", corner.x() + width, top, corner.x(), top);
        Point button = new Point(corner.x() + width / 2, top - 0.04);
        return joggers.add(new Ply(flap, joggers.index("front-left"), true))
                .add(new Ply(flap, pocket, true))
                .add(new Stitching(List.of(Track.onEdge(flap, 2)), List.of(line)))
                .add(new Button(new Spot(flap, button), new Spot(pocket, button), 0.012, true));
    }

    /** Box pleats in front, and inverted ones that are stitched down behind. */
    private static Sewn boxPleats() {
        Sewn skirt = sample("pleated-skirt");
        for (String side : List.of("front", "back")) {
            double width = skirt.piece(side).edges().get(0).length();
            double hidden = width
                    - skirt.pattern.length(Seams.takenUp(skirt.pattern).get(2).a());
            List<Pleat> pleats = IntStream.range(0, 5)
                    .mapToDouble(i -> (i - 2) * width / 5)
                    .mapToObj(x -> new Pleat(
                            side.equals("front") ? Pleat.Kind.BOX : Pleat.Kind.INVERTED,
                            new Point(x, 0),
                            new Point(x, -0.4),
                            hidden / 20,
                            hidden / 23,
                            Double.POSITIVE_INFINITY,
                            side.equals("front") ? 0 : 0.1))
                    .toList();
            skirt.change(side, features -> features.withPleats(pleats));
        }
        return skirt;
    }

    private static Sewn zipped(boolean onEdges) {
        Sewn shirt = sample("shirt");
        int left = shirt.index("front-left"), stand = shirt.index("stand");
        shirt.pattern = shirt.pattern.withConstruction(shirt.pattern.construction().stream()
                .filter(step -> !(step instanceof Button button
                        && (button.hole().piece() == left
                                || (onEdges && button.hole().piece() == stand))))
                .toList());
        if (onEdges) {
            return shirt.add(new Zip(
                    List.of(shirt.edge("front-left", "edge")),
                    List.of(shirt.edge("front-right", "edge").reversed()),
                    true));
        }
        return shirt.add(new Zip(
                List.of(shirt.line("front-left", "zip", 0, -0.1, 0, -0.6)),
                List.of(shirt.line("front-right", "zip", 0, -0.1, 0, -0.6)),
                true));
    }

    /** Strips on both fronts of the shirt, which carry its buttons and their holes. */
    private static Sewn plackets() {
        Sewn shirt = sample("shirt");
        Map<Integer, Integer> strips = new HashMap<>();
        for (String side : List.of("left", "right")) {
            String front = "front-" + side, strip = "placket-" + side;
            shirt.rectangle(strip, -0.012, -0.62, 0.024, 0.52);
            int own = shirt.index(strip);
            shirt.add(new Stitching(
                    List.of(Track.onEdge(own, 1)), List.of(shirt.line(front, "a", 0.012, -0.62, 0.012, -0.1))));
            shirt.add(new Stitching(
                    List.of(Track.onEdge(own, 3)), List.of(shirt.line(front, "b", -0.012, -0.1, -0.012, -0.62))));
            strips.put(shirt.index(front), own);
        }
        UnaryOperator<Spot> moved = spot -> new Spot(strips.getOrDefault(spot.piece(), spot.piece()), spot.point());
        shirt.pattern = shirt.pattern.withConstruction(shirt.pattern.construction().stream()
                .map(step -> step instanceof Button button
                        ? new Button(moved.apply(button.hole()), moved.apply(button.button()), button.diameter(), true)
                        : step)
                .toList());
        return shirt;
    }

    /** Fish-eye darts at the waist, a keyhole slit in front and a vent behind. */
    private static Sewn darted() {
        Sewn tee = sample("t-shirt");
        for (String side : List.of("front", "back")) {
            for (double x : new double[] {-0.1, 0.1}) {
                tee.mark(side, new Line("dart" + x, straight(x, -0.3, x, -0.54), Line.Kind.DART, 0.03));
            }
        }
        double hem = tee.piece("back").edges().get(0).start().y();
        return tee.mark("front", new Line("keyhole", straight(0, -0.12, 0, -0.2), Line.Kind.SLIT, 0))
                .mark("back", new Line("vent", straight(0, hem, 0, hem + 0.12), Line.Kind.SLIT, 0));
    }

    /** Creases down the legs, and hems that turn up outside. */
    private static Sewn turnUps() {
        Sewn trousers = sample("trousers");
        for (String leg : List.of("front-left", "front-right", "back-left", "back-right")) {
            Trace hem = trousers.pattern.trace(trousers.edge(leg, "hem"));
            Point middle = hem.at(0.5), up = new Point(0, 0.04);
            Trace across = new Area(trousers.piece(leg).outline())
                    .chord(hem.at(0).plus(up), hem.at(1).plus(up))
                    .orElseThrow();
            Track turn = trousers.line(
                    leg,
                    "turn",
                    across.at(0).x(),
                    across.at(0).y(),
                    across.at(1).x(),
                    across.at(1).y());
            Track crease = trousers.line(leg, "crease", middle.x(), middle.y() + 0.1, middle.x(), -0.35);
            trousers.add(new Fold(turn, Math.PI, 1)).add(new Fold(crease, Math.toRadians(-50), 1));
        }
        return trousers;
    }

    /** A hem that is really turned up inside. */
    private static Sewn turnedIn() {
        Sewn tee = sample("t-shirt");
        for (String side : List.of("front", "back")) {
            double y = tee.piece(side).edges().get(0).start().y() + 0.03;
            Trace across = new Area(tee.piece(side).outline())
                    .chord(new Point(-0.1, y), new Point(0.1, y))
                    .orElseThrow();
            tee.add(new Fold(
                    tee.line(side, "hem", across.at(0).x(), y, across.at(1).x(), y), -Math.PI, 1));
        }
        return tee;
    }

    /** Elastic on a line round the waist. */
    private static Sewn drawnIn() {
        Sewn tee = sample("t-shirt");
        List<Track> waist = new ArrayList<>();
        for (String side : List.of("front", "back")) {
            Trace across = new Area(tee.piece(side).outline())
                    .chord(new Point(-0.1, -0.42), new Point(0.1, -0.42))
                    .orElseThrow();
            waist.add(tee.line(
                    side, "waist", across.at(0).x(), -0.42, across.at(1).x(), -0.42));
        }
        return tee.add(new Elastic(waist, 0.62, 10));
    }

    private static Edge straight(double x, double y, double toX, double toY) {
        return new Edge.Line(new Point(x, y), new Point(toX, toY));
    }

    public Pattern pattern() {
        return pattern;
    }

    public int index(String piece) {
        return pattern.pieces().stream().map(Piece::name).toList().indexOf(piece);
    }

    private Piece piece(String name) {
        return pattern.pieces().get(index(name));
    }

    private Track edge(String piece, String name) {
        return piece(piece).edgeLabels().entrySet().stream()
                .filter(label -> label.getValue().equals(name))
                .map(label -> Track.onEdge(index(piece), label.getKey()))
                .findFirst()
                .orElseThrow();
    }

    private void rectangle(String name, double x, double y, double width, double height) {
        Outline outline = Outline.polygon(List.of(
                new Point(x, y), new Point(x + width, y), new Point(x + width, y + height), new Point(x, y + height)));
        pattern = pattern.withPieces(Stream.concat(pattern.pieces().stream(), Stream.of(Piece.of(name, outline)))
                .toList());
    }

    public Track line(String piece, String name, double x, double y, double toX, double toY) {
        mark(piece, Line.guide(name, straight(x, y, toX, toY)));
        return Track.onLine(index(piece), name);
    }

    private Sewn mark(String piece, Line line) {
        return change(
                piece,
                features -> features.withLines(Stream.concat(features.lines().stream(), Stream.of(line))
                        .toList()));
    }

    public Sewn change(String name, UnaryOperator<Features> change) {
        pattern = pattern.withPieces(pattern.pieces().stream()
                .map(piece -> piece.name().equals(name) ? piece.withFeatures(change.apply(piece.features())) : piece)
                .toList());
        return this;
    }

    public Sewn add(Construction step) {
        pattern = pattern.withConstruction(
                Stream.concat(pattern.construction().stream(), Stream.of(step)).toList());
        return this;
    }
}
