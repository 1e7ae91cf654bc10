package org.toile.patterns.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.TestData.rectangle;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.TestData;
import org.toile.patterns.Track;
import org.toile.patterns.making.PlyOrder;

class ConstructionJsonTest {
    private static final String EXAMPLE = TestData.example("file-format.md", "## Construction");
    private static final int PIECES = 3;

    private final Random random = new Random(11);

    private static Pattern read(String text) {
        return ToileJson.read(Json.parse(text)).get(0);
    }

    private static int version(Pattern pattern) {
        return ToileJson.write(List.of(pattern)).get("toile").asInt();
    }

    @Test
    void theManualsExampleIsSound() {
        Pattern skirt = PatternCheck.check(read(EXAMPLE));
        assertEquals(List.of(new Ply(1, 0, true)), new PlyOrder(skirt).hosts(1));
        assertEquals(
                new Button(new Spot(0, new Point(0.56, -0.02)), new Spot(0, new Point(-0.56, -0.02)), 0.012, true),
                skirt.construction(Button.class).get(0));
        assertEquals(List.of(new Elastic(List.of(Track.onEdge(0, 2)), 0.64, 20)), skirt.construction(Elastic.class));
        assertEquals(
                new Pleat(
                        Pleat.Kind.INVERTED,
                        new Point(0, 0),
                        new Point(0, -0.5),
                        0.02,
                        0.02,
                        Double.POSITIVE_INFINITY,
                        0.15),
                skirt.pieces().get(0).features().pleats().get(0));
    }

    @Test
    void onlyAFileThatNeedsVersion2IsWrittenInIt() {
        Pattern plain = read(TestData.example("file-format.md"));
        Piece lining = rectangle("lining", 9, 9).withFeatures(Features.NONE.withRole(Role.LINING));
        assertEquals(1, version(plain));
        assertEquals(2, version(plain.withLeftOut(List.of(lining))));
        assertEquals(2, version(plain.withConstruction(List.of(new Ply(2, 0, true)))));
    }

    @Test
    void everyFeatureAndStepSurvivesSavingToTheLastBit() {
        for (int round = 0; round < 40; round++) {
            List<Piece> pieces = IntStream.range(0, PIECES)
                    .mapToObj(i -> rectangle("piece " + i, 20, 30).withFeatures(features()))
                    .toList();
            Pattern pattern =
                    Pattern.of("odd", pieces, List.of()).withLeftOut(pieces).withConstruction(steps());
            assertEquals(pattern, read(ToileJson.text(List.of(pattern))), "round " + round);
        }
        assertEquals(
                Set.of(Construction.class.getPermittedSubclasses()),
                steps().stream().map(Object::getClass).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "#D9B25F"             | "gold"                       | pocket | a colour such as
            "colour": "#D9B25F"   | "role": "padding"            | pocket | lining
            "inverted"            | "accordion"                  | skirt  | knife-left
            "stitched"            | "stiched"                    | skirt  | not a known key
            "through"             | "width": 1, "through"        | skirt  | only for a line of the kind
            "through"             | "kind": "dart", "through"    | skirt  | width is missing
            "line": "pocket"      | "line": "poket"              | skirt  | one of the piece's lines
            "line": "pocket"      | "line": "pocket", "edge": 0  | skirt  | either "edge" or "line"
            "edge": "mouth"       | "edge": 4                    | pocket | 0 to 3
            "fusible-interfacing" | "glue"                       | pocket | viscose-lining
            "construction": [     | "construction": [{"kind": "ply", "piece": "pocket"}, | pocket | either "over" or "under"
            "construction": [     | "construction": [{"kind": "zip", "b": {"piece": "pocket", "edge": 0}}, | pocket | no partner
            "construction": [     | "construction": [{"kind": "button", "hole": {"piece": "pocket", "at": [1, 1]}}, | pocket | no partner
            """)
    void aSlipIsRefusedWithItsPiece(String right, String wrong, String piece, String cause) {
        String text = EXAMPLE.replace(right, wrong);
        assertNotEquals(EXAMPLE, text);
        assertRefused(() -> read(text), '"' + piece + '"', cause);
    }

    private Features features() {
        List<Edge> curves = List.of(
                new Edge.Line(point(), point()),
                new Edge.Arc(point(), point(), number()),
                new Edge.Quadratic(point(), point(), point()),
                new Edge.Cubic(point(), point(), point(), point()),
                new Edge.Polyline(List.of(point(), point(), point())));
        List<Line> lines = IntStream.range(0, curves.size())
                .mapToObj(i -> {
                    Line.Kind kind = any(Line.Kind.values());
                    return new Line("线 " + i, curves.get(i), kind, kind == Line.Kind.DART ? number() : 0);
                })
                .toList();
        List<Pleat> pleats = Arrays.stream(Pleat.Kind.values())
                .map(kind -> random.nextBoolean()
                        ? Pleat.of(kind, point(), point(), number())
                        : new Pleat(kind, point(), point(), number(), number(), number(), number()))
                .toList();
        Fabric own = new Fabric("self", 0.1 + number(), 1e-3 / 7, 100, 90, 30, 1e-5 / 3, 2e-6, number());
        return new Features(
                any(Role.values()),
                random.nextBoolean() ? null : random.nextInt(1 << 24),
                lines,
                List.of(point(), point()),
                pleats,
                List.of(
                        new Layer(null, random.nextBoolean()),
                        new Layer(own, random.nextBoolean()),
                        new Layer(Fabrics.named("fusible-interfacing"), true)));
    }

    private List<Construction> steps() {
        return List.of(
                new Ply(piece(), piece(), random.nextBoolean()),
                new Stitching(tracks(), tracks()),
                new Fold(track(), Math.PI * (2 * random.nextDouble() - 1), number()),
                new Fold(track(), -Math.PI, 1),
                new Elastic(tracks(), number(), 100 * number()),
                new Hem(tracks(), number()),
                new Topstitching(tracks(), -number()),
                new Button(new Spot(piece(), point()), new Spot(piece(), point()), number(), random.nextBoolean()),
                new Zip(tracks(), tracks(), random.nextBoolean()),
                new Lap(track(), track()));
    }

    private List<Track> tracks() {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> track())
                .toList();
    }

    private Track track() {
        Track whole = random.nextBoolean()
                ? Track.onEdge(piece(), random.nextInt(4))
                : Track.onLine(piece(), "线 " + random.nextInt(5));
        return any(new Track[] {whole, whole.reversed(), whole.between(number(), number())});
    }

    private <T> T any(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private int piece() {
        return random.nextInt(PIECES);
    }

    private Point point() {
        return new Point(number(), -number());
    }

    private double number() {
        return random.nextDouble() * Math.pow(10, -random.nextInt(5));
    }
}
