package org.toile.app.motion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Sheets;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.export.ExportOptions;
import org.toile.app.export.GlbFile;
import org.toile.app.export.ObjFile;
import org.toile.app.look.Look;
import org.toile.avatars.mesh.Meshes;
import org.toile.avatars.rig.Movement;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Features;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/** Records frames that are made up, and so need no simulation: two buttoned squares that turn and rise. */
class RecordingTest {
    private static final Rig RIG = new Rig(Wearers.named("woman"));
    private static final Sheets SHEETS =
            new Sheets().flat("a", Features.NONE, 0, 0).flat("b", Features.NONE, 0.3, 0);
    private static final Button BUTTON =
            new Button(new Spot(0, new Point(0.1, 0.1)), new Spot(1, new Point(0.1, 0.1)), 0.01, true);
    private static final int COLOUR = 0xC02020;

    @TempDir
    Path folder;

    private static Matrix4d motion(int frame) {
        return new Matrix4d().translate(0, 0.8 + 0.05 * frame, 0.4).rotateY(0.1 * frame);
    }

    private static Moment moment(int frame) {
        DrapedMesh cloth = SHEETS.cloth();
        Posed body = new Posed(RIG, RIG.frames(Posture.STANDING), RIG.avatar().mesh());
        return new Moment(
                frame,
                0,
                cloth.at(Meshes.transformed(cloth.surface(), motion(frame)).positions()),
                new double[0],
                body,
                0);
    }

    private static Recording recording(double seconds, double fps) {
        DrapeRequest drape = new DrapeRequest(List.of(SHEETS.pattern(BUTTON)), RIG.avatar(), 0.01, 1, 0);
        return new Recording(
                new AnimationRequest(drape, Movement.named("turn", seconds).orElseThrow(), seconds, fps, 0),
                new ExportOptions(1, true, false, false, List.of(new Look(COLOUR, null))));
    }

    private static void feed(Recording recording, int frames) throws IOException {
        try (recording) {
            IntStream.range(0, frames).mapToObj(RecordingTest::moment).forEach(recording);
        }
    }

    private ObjFile frame(int number) throws IOException {
        return ObjFile.read(folder.resolve("frame_0000" + number + ".obj"));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static double[] atCorners(ObjFile obj, String keyword, int field) {
        double[] values = obj.numbers(keyword);
        return Arrays.stream(obj.corners(field))
                .boxed()
                .flatMapToDouble(v -> Arrays.stream(values, 3 * v, 3 * v + 3))
                .toArray();
    }

    @Test
    void framesShareTheirFacesAndTrimsGoWithTheCloth() throws IOException {
        feed(recording(1, 2).toFrames(folder), 3);
        assertTrue(frame(0).values("g").contains("trim_button_a"));
        assertEquals(frame(0).values("f"), frame(2).values("f"));
        TriangleMesh carried =
                Meshes.transformed(frame(0).mesh(), motion(2).mul(motion(0).invert()));
        assertArrayEquals(carried.positions(), frame(2).numbers("v"), 1e-6);
    }

    @Test
    void aGlbThatIsCutShortPlaysTheFramesSoFar() throws IOException {
        Recording recording = recording(4, 25).toFrames(folder).toGlb(folder.resolve("a.glb"));
        feed(recording, 4);
        assertThrows(CancellationException.class, () -> recording.accept(moment(4)));
        GlbFile glb = GlbFile.read(folder.resolve("a.glb"));
        double[] times = GlbFile.numbers(glb.model()
                .getAnimationModels()
                .get(0)
                .getChannels()
                .get(0)
                .getSampler()
                .getInput());
        assertArrayEquals(new double[] {0, 0.04, 0.08, 0.12}, times, 1e-6);
        for (int key = 0; key < times.length; key++) {
            assertArrayEquals(atCorners(frame(key), "v", 0), glb.played("POSITION", key), 1e-6);
            assertArrayEquals(atCorners(frame(key), "vn", 2), glb.played("NORMAL", key), 1e-4);
        }
    }

    @Test
    void aGifKeepsTimeAndColourAndLeavesOutFramesThatAreTooShortToShow() throws IOException {
        feed(recording(0.1, 120).toGif(folder.resolve("a.gif")), 7);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            reader.setInput(in);
            assertEquals(3, reader.getNumImages(true));
            for (int image = 0; image < 3; image++) {
                IIOMetadataNode tree =
                        (IIOMetadataNode) reader.getImageMetadata(image).getAsTree("javax_imageio_gif_image_1.0");
                assertEquals(
                        "2",
                        ((IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension")
                                        .item(0))
                                .getAttribute("delayTime"));
            }
            assertTrue(
                    Files.readString(folder.resolve("a.gif"), StandardCharsets.ISO_8859_1)
                            .contains("NETSCAPE2.0"),
                    "it does not repeat");
            assertTrue(clothRow(reader.read(2)) < clothRow(reader.read(0)) - 50, "the cloth does not rise");
        }
        assertEquals(List.of("a.gif"), files());
    }

    private static double clothRow(BufferedImage image) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return IntStream.range(0, pixels.length)
                .filter(i -> (pixels[i] >> 16 & 255) > 2 * (pixels[i] >> 8 & 255))
                .map(i -> i / image.getWidth())
                .average()
                .orElseThrow();
    }

    @Test
    void anEarlierRunsFramesGoOnlyOnceThereIsANewOneAndOtherFilesStay() throws IOException {
        Files.writeString(folder.resolve("notes.obj"), "mine");
        feed(recording(1, 2).toFrames(folder), 3);
        feed(recording(1, 2).toFrames(folder).toGlb(folder.resolve("a.glb")).toGif(folder.resolve("a.gif")), 0);
        assertEquals(5, files().size());
        feed(recording(1, 2).toFrames(folder), 1);
        assertEquals(List.of("frame_00000.obj", "frames.mtl", "notes.obj"), files());
    }

    @ParameterizedTest
    @ValueSource(strings = {"frame_00077.obj", "frames.mtl", "frames.print1.png"})
    void aUsersFileInTheWayIsRefused(String name) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        String message = assertThrows(IOException.class, () -> recording(1, 2).toFrames(folder))
                .getMessage();
        assertTrue(message.startsWith(name), message);
        assertEquals("mine", Files.readString(folder.resolve(name)));
    }
}
