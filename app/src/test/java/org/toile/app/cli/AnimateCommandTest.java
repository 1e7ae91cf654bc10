package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.export.GlbFile;
import org.toile.app.export.ObjFile;
import org.toile.avatars.rig.Clip;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;

class AnimateCommandTest {
    private static final String LIBRARY = "avatars/animated/AnimationLibrary_Godot_Standard.gltf";

    @TempDir
    Path folder;

    @Test
    void aShortWalkIsWrittenAndSummedUp() throws IOException {
        Path glb = folder.resolve("a.glb"), report = folder.resolve("r.json");
        Run run = Run.of(
                        "animate",
                        "skirt",
                        "--edge=40",
                        "--motion=walk",
                        "--seconds=0.2",
                        "--fps=10",
                        "--wind=2",
                        "--frames",
                        folder.resolve("new/frames"),
                        "--with-avatar",
                        "-o",
                        glb,
                        "--report",
                        report)
                .says("walk, 3 frames over 0.20 s, in a wind of 2.0 m/s")
                .says("for each second of motion");
        JsonNode json = new ObjectMapper().readTree(report.toFile());
        run.exits(json.get("clean").asBoolean() ? Main.CLEAN : Main.NOT_CLEAN);
        assertEquals(3, json.at("/motion/frames").asInt());
        assertTrue(ObjFile.read(folder.resolve("new/frames/frame_00002.obj"))
                .values("g")
                .contains("avatar"));
        assertEquals(2, GlbFile.read(glb).parts().get(0).getTargets().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "animate --pose=sit|--pose is for a still drape",
                "animate --run-on=0|--run-on is for a still drape",
                "animate --rigged|--rigged is for a still drape",
                "animate --motion=jog|neither a motion (walk, turn)",
                "animate --motion=jog.fbx|jog.fbx: not a glTF",
                "animate --motion=jog.glb|jog.glb: no such file",
                "animate --clip=Jog|--clip chooses",
                "animate --seconds=0|--seconds is 0",
                "animate --fps=0|--fps is 0",
                "animate --wind=-1|--wind is -1",
                "animate -o @a.obj|cannot write .obj",
                "animate --gif @a.png|cannot write .png",
                "animate --gif @a --frames @a|two outputs",
                "animate --seconds=100 -o @a.glb|at most 1801 frames",
                "drape --rigged -o @a.obj|--rigged needs -o OUT.glb",
                "drape --rigged --pose=sit -o @a.glb|leave out --pose",
                "batch --rigged -o @a|--rigged needs --format glb"
            })
    void badOptionsAreRefusedBeforeAnyWork(String line, String cause) {
        Stream<String> words = Arrays.stream(line.split(" ")).map(word -> word.replace("@", folder + File.separator));
        Run.of(Stream.concat(words, Stream.of("skirt")).toArray()).refusedWith(cause);
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void theHelpLeavesOutWhatIsRefused() {
        assertFalse(Run.of("animate", "--help").says("--motion").out().contains("--pose"));
    }

    @Test
    void aLibraryOfClipsListsThemAndItsWalkLoops() {
        String library = Wearers.inCorpus(LIBRARY);
        Run.of("animate", "skirt", "--motion", library, "-o", folder.resolve("a.glb"))
                .refusedWith(library, "Sitting_Enter", "Walk_Loop");
        assertTrue(Toile.clip(library, "Walk_Loop").loops());
        Clip sitting = Toile.clip(library, "Sitting_Enter");
        Rig rig = new Rig(Wearers.named("man"));
        assertTrue(sitting.at(rig, 60).turn(Segment.LEFT_THIGH).transform(rig.direction(Segment.LEFT_THIGH)).z > 0.9);
    }

    @Test
    void aBatchTakesAPoseAndItsReportNamesIt() throws IOException {
        Toile.writePattern(List.of(Toile.pattern("skirt")), folder.resolve("in/a.toile.json"));
        Path pose = Files.writeString(folder.resolve("in/nod.json"), "{\"head_forward\": 10, \"arm_out\": 45}");
        Run.of("batch", folder.resolve("in"), "-o", folder.resolve("out"), "--edge=40", "--pose", pose)
                .exits(Main.CLEAN);
        JsonNode report =
                new ObjectMapper().readTree(folder.resolve("out/a.report.json").toFile());
        assertEquals("nod", report.at("/pose/name").asText());
        assertEquals(10, report.at("/pose/degrees/head_forward").asInt());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to stop there")
    void stoppingTheProcessKeepsTheFinishedFrames() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of("animate skirt --edge=40 --seconds=50 --frames=frames -o a.glb --gif=a.gif".split(" ")));
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            for (int waits = 0; !Files.exists(folder.resolve("frames/frame_00002.obj")); waits++) {
                assertFalse(process.waitFor(100, TimeUnit.MILLISECONDS) || waits > 3000, Files.readString(log));
            }
            // The JVM takes this signal as it does Ctrl-C.
            process.destroy();
            assertTrue(process.waitFor(1, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        int frames = folder.resolve("frames").toFile().list().length - 1;
        assertTrue(Files.readString(log).contains("kept " + frames + " of 1501 frames"), Files.readString(log));
        assertEquals(
                frames - 1,
                GlbFile.read(folder.resolve("a.glb"))
                        .parts()
                        .get(0)
                        .getTargets()
                        .size());
        assertEquals(540, ImageIO.read(folder.resolve("a.gif").toFile()).getHeight());
        assertEquals(
                Set.of("a.gif", "a.glb", "frames", "log"),
                Set.of(folder.toFile().list()));
    }
}
