package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.toile.patterns.Features.NONE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Shapes;
import org.toile.app.Sheets;
import org.toile.app.Toile;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;
import org.toile.patterns.samples.Samples;
import picocli.CommandLine;

class ConstructionCommandTest {
    private static final Layer FUSED = new Layer(Fabrics.standard(), true);

    /** A piece of each role, all of poplin. */
    private static final Pattern COAT = new Sheets()
            .flat("front", Sheets.withMiddleLine().withColour(0x102030).withLayers(List.of(FUSED, Layer.SELF)), 0, 0)
            .flat("facing", NONE.withRole(Role.FACING), 0, 0)
            .flat("lining", NONE.withRole(Role.LINING), 0, 0)
            .flat("canvas", NONE.withRole(Role.INTERFACING), 0, 0)
            .flat("cuff", NONE.withRole(Role.RIBBING), 0, 0)
            .pattern(
                    new Ply(1, 0, false),
                    new Button(new Spot(0, new Point(0.19, 0.1)), new Spot(0, new Point(0.01, 0.1)), 0.012, true),
                    new Zip(
                            List.of(Track.onEdge(4, 1)),
                            List.of(Track.onEdge(4, 3).reversed()),
                            true));

    @TempDir
    Path folder;

    private Path file(Pattern pattern) throws IOException {
        Path file = folder.resolve("coat.toile.json");
        Toile.writePattern(List.of(pattern), file);
        return file;
    }

    private Pattern converted(String... options) throws IOException {
        Path out = folder.resolve("out.toile.json");
        Run.of(Stream.concat(Stream.of("convert", file(COAT), "-o", out), Arrays.stream(options))
                        .toArray())
                .exits(Main.CLEAN);
        return Toile.pattern(out.toString());
    }

    /** The initials of each piece's fabric, and then of the fused layer's. */
    private static String initials(Pattern coat) {
        List<Layer> layers = coat.pieces().get(0).features().layers();
        assertEquals(Layer.SELF, layers.get(1));
        return Stream.concat(
                        coat.pieces().stream().map(piece -> piece.fabric()),
                        Stream.of(Objects.requireNonNull(layers.get(0).fabric())))
                .map(fabric -> fabric.name().substring(0, 1))
                .reduce("", String::concat);
    }

    private static DrapeFlags flags(String args) {
        return CommandLine.populateCommand(new DrapeFlags(), args.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "--fabric=denim, ddcccc",
        "--fabric=shell=denim, dccccc",
        "--fabric=Lining=linen --fabric=ribbing=denim, cclcdc",
        "--fabric=interfacing=linen, ccclcl",
        "--fabric=facing=linen --fabric=denim --fabric=all=wool-suiting, dlwwww"
    })
    void aFabricGoesToItsRoles(String options, String expected) throws IOException {
        assertEquals(expected, initials(converted(options.split(" ", -1))));
    }

    @Test
    void eachRoleIsGivenOnceOrOnceForEachPattern() {
        List<Pattern> garments = flags("--fabric denim --fabric lining=silk-charmeuse --fabric linen")
                .request(List.of(COAT, COAT), Shapes.pillar())
                .garments();
        assertEquals(
                List.of("ddsccc", "llsccc"),
                garments.stream().map(ConstructionCommandTest::initials).toList());
    }

    @Test
    void aFabricFileMayHaveARoleOrAnEqualsSign() throws IOException {
        Path own = Files.writeString(folder.resolve("x=1.json"), "{\"like\": \"denim\"}");
        assertEquals("xxcccc", initials(converted("--fabric", own.toString())));
        assertEquals("ccxccc", initials(converted("--fabric", "lining=" + own)));
        Run.of("convert", "skirt", "--fabric", "lining=" + own, "-o", own).refusedWith("x=1.json");
    }

    @Test
    void slipsInAFabricAreRefused() {
        Path out = folder.resolve("a.svg");
        Run.of("drape", "skirt", "--fabric", "linning=denim", "--flat", out).refusedWith("linning", "lining");
        Run.of("drape", "skirt", "--fabric", "lining=tweed", "--flat", out).refusedWith("tweed", "denim");
        Run.of("convert", "skirt", "--fabric=all=denim", "--fabric=all=linen", "-o", out)
                .refusedWith("all=", "2 times");
    }

    @Test
    void convertKeepsEverythingAndOpensFasteningsIfAsked() throws IOException {
        assertEquals(COAT, converted());
        Pattern open = converted("--unfastened");
        assertFalse(open.construction(Button.class).get(0).fastened());
        assertFalse(open.construction(Zip.class).get(0).fastened());
        assertEquals(
                List.of(open),
                flags("--unfastened").request(List.of(COAT), Shapes.pillar()).garments());
    }

    @Test
    void aBatchKnowsWhenTheseOptionsChange() {
        assertNotEquals(
                flags("--fabric=denim").settings(),
                flags("--fabric=lining=denim").settings());
        assertNotEquals(flags("--edge=10").settings(), flags("--unfastened").settings());
    }

    @Test
    void inspectListsRolesFeaturesAndConstruction() throws IOException {
        JsonNode json = Run.of("inspect", file(COAT), "--json").json();
        assertEquals(List.of("shell", "facing", "lining", "interfacing", "ribbing"), json.findValuesAsText("role"));
        assertEquals(20, json.at("/pieces/0/lines/0/length_cm").asDouble());
        assertEquals(List.of("ply", "button", "zip"), json.get("construction").findValuesAsText("kind"));
        assertEquals("[\"facing\",\"front\"]", json.at("/construction/0/pieces").toString());
        Run.of("inspect", file(COAT))
                .says("#102030, 1 line, fused to cotton-poplin, layer of self")
                .says("ribbing")
                .says("diameter 1.2 cm, fastened");
    }

    @Test
    void aSeamIsShorterByWhatItsPleatTakesUp() throws IOException {
        Pleat pleat = Pleat.of(Pleat.Kind.KNIFE_LEFT, new Point(0.1, 0.2), new Point(0.1, 0), 0.025);
        Pattern pieces = new Sheets()
                .flat("back", NONE.withPleats(List.of(pleat)), 0, 0)
                .flat("yoke", NONE, 0, 0)
                .pattern();
        Seam matched = new Seam(List.of(Seam.Part.forward(0, 2)), List.of(new Seam.Part(1, 0, 0.75, 0)), false);
        JsonNode unequal = Run.of(
                        "inspect", file(pieces.withSeams(List.of(matched, Seam.joining(0, 0, 1, 2)))), "--json")
                .json()
                .get("unequal_seams");
        assertEquals(1, unequal.size());
        assertEquals(1, unequal.at("/0/seam").asInt());
        assertEquals(15, unequal.at("/0/a_cm").asDouble(), 0.01);
    }

    @Test
    void helpListsEverySample() {
        String help = Run.of("drape", "--help").out().replaceAll("\\s", "");
        assertEquals(
                Samples.names(), Samples.names().stream().filter(help::contains).toList());
    }

    @Test
    void constructionThatCannotBeSewnExitsWithThePiecesName() throws IOException {
        Path out = folder.resolve("a.obj");
        Line astray = Line.guide("roll", new Edge.Line(new Point(0.1, 0.1), new Point(0.3, 0.1)));
        Pattern outside = new Sheets()
                .flat("lapel", NONE.withLines(List.of(astray)), 0, 0)
                .pattern();
        Run.of("drape", file(outside), "-o", out).refusedWith("\"lapel\"", "\"roll\" is outside");

        Pattern circular = COAT.withConstruction(List.of(new Ply(1, 2, true), new Ply(2, 1, true)));
        Run.of("drape", file(circular), "-o", out).refusedWith("\"facing\"", "circular");

        Path lone = file(COAT);
        Files.writeString(lone, Files.readString(lone).replaceFirst("\"hole\": \\{[^}]*},", ""));
        Run.of("drape", lone, "-o", out).refusedWith("\"front\"", "no partner");
    }
}
