package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Shapes;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --edge=0             | from 1 to 200 mm
            --edge=NaN           | not a number
            --edge=1,000         | not a number
            --threads=0          | --threads
            --run-on=-1          | --run-on
            --backend=metal      | --backend
            --fabric=tweed       | cotton-poplin
            --avatar=nobody.obj  | nobody.obj
            --avatar-up=w        | not an axis
            --units=furlong      | not a unit
            --colour=blue        | RRGGBB
            --print=none.png     | none.png
            --size=XL            | no sizes
            --png=picture.jpg    | .png
            --output=drape.fbx   | .obj or .glb
            --encoding=runes     | not an encoding
            --egde=10            | --egde
            """)
    void aBadOptionIsNamedAndNothingIsWritten(String option, String expected) {
        Run.of("drape", "t-shirt", "-o", folder.resolve("a.obj"), option).refusedWith(expected);
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void aBadPatternIsNamedAndTheEarlierResultStays() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a.obj"), "earlier");
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\n\"pattern\": [1,,");
        Run.of("drape", broken, "-o", earlier).refusedWith("broken.json", "line 2");
        Run.of("drape", folder.resolve("missing.dxf"), "-o", earlier).refusedWith("missing.dxf");
        Run.of("drape", "tshirt", "-o", earlier).refusedWith("tshirt", "t-shirt");
        assertEquals("earlier", Files.readString(earlier));
    }

    @ParameterizedTest
    @CsvSource({
        "a.val, Valentina, DXF-AAMA",
        "a.SM2D, Seamly2D, DXF-AAMA",
        "a.plt, HPGL, SVG",
        "a.fbx, FBX, GLB",
        "a.drc, Draco, OBJ"
    })
    void aFormatThatIsNotReadIsNamedWithWhatToExport(String name, String format, String instead) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "<x/>");
        Run.of("inspect", file).refusedWith(name, format, instead);
        Run.of("convert", file, "-o", folder.resolve("a.svg")).refusedWith(name, format, instead);
    }

    @Test
    void piecesThatMakeNoGarmentAreRefusedWithWhatIsMissing() throws IOException {
        Path flag = Files.writeString(folder.resolve("flag.svg"), """
                <svg width="60cm" height="60cm" viewBox="0 0 60 60"><path stroke="red" d="M0 0H50L20 60z"/></svg>""");
        Run.of("drape", flag, "-o", folder.resolve("a.obj"))
                .refusedWith("flag.svg", "not sewn", "no piece has the shape");
    }

    @Test
    void outputsThatCannotBeWrittenAreRefusedBeforeDraping() throws IOException {
        Path file = Files.writeString(folder.resolve("body.obj"), "precious");
        Run.of("drape", "skirt", "-o", file.resolve("a.obj")).refusedWith("not a folder");
        Run.of("drape", "skirt", "--report", folder).refusedWith("is a folder");
        Run.of("drape", "skirt", "--avatar", file, "-o", file).refusedWith("one of the input files");
        Run.of("drape", "skirt", "-o", folder.resolve("a.obj"), "--report", folder.resolve("a.mtl"))
                .refusedWith("two outputs");
        assertEquals("precious", Files.readString(file));
    }

    @Test
    void aPrintMustBeAWholePicture() throws IOException {
        Path text = Files.writeString(folder.resolve("text.png"), "not a picture");
        Run.of("drape", "skirt", "--print", text).refusedWith("text.png", "PNG or JPEG");
        byte[] whole = Files.readAllBytes(Shapes.stripes(folder));
        Path cut = Files.write(folder.resolve("cut.png"), Arrays.copyOf(whole, whole.length / 2));
        Run.of("drape", "skirt", "--print", cut).refusedWith("cut.png");
    }

    @Test
    void optionsForEachLayerMustMatchTheLayers() {
        Run.of("drape", "skirt", "--fabric=denim", "--fabric=linen").refusedWith("once for each pattern");
    }

    @Test
    void aBatchNeedsPatternsAndAShardThatExists() {
        Run.of("batch", folder, "-o", folder.resolve("out")).refusedWith("no .json");
        Run.of("batch", folder.resolve("missing"), "-o", folder).refusedWith("no such folder");
        Run.of("batch", folder, "-o", folder, "--shard", "0/4").refusedWith("from 1 to N");
    }
}
