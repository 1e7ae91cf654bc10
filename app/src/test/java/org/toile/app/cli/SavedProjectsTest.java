package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Shapes;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.Pin;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.project.Body;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.project.Source;
import org.toile.avatars.Measurements;
import org.toile.patterns.Point;
import picocli.CommandLine;

class SavedProjectsTest {
    private static final Pin PIN = new Pin(0, 0, new Point(0, -0.4), new Vector3d(0, 0.9, 0.4));

    @TempDir
    Path folder;

    private Project project;
    private Path file;

    @BeforeEach
    void save() throws IOException {
        Look look = new Look(0xAA1122, Print.read(Shapes.stripes(folder), 0.25));
        Garment skirt =
                Garment.of(Toile.pattern("skirt"), 0, Source.of("skirt")).withLook(look);
        project = new Project(
                List.of(skirt), new Body.Measured(Measurements.MAN), 0.04, false, List.of(PIN), Toile.pose("stride"));
        file = folder.resolve("mine.toile.json");
        new ProjectFile(project, null).write(file);
    }

    private DrapeJob job(String... options) {
        return CommandLine.populateCommand(new DrapeFlags(), options).read(List.of("t-shirt", file.toString()));
    }

    private static Look look(DrapeJob job, String... options) {
        return CommandLine.populateCommand(new ExportFlags(), options)
                .options(job)
                .looks()
                .get(1);
    }

    @Test
    void aProjectKeepsWhatItSavedInTheLayerThatItIsWornAs() {
        DrapeJob job = job();
        assertEquals(1.8, job.request().avatar().landmarks().height(), 0.01);
        assertEquals(0.04, job.request().edge());
        assertEquals(project.pose(), job.request().pose());
        assertFalse(job.request().supports());
        assertEquals(
                List.of(new Pin(1, 0, PIN.point(), PIN.target())),
                job.pinning(DrapeListener.NONE).pins());
        assertEquals(0xAA1122, look(job).colour());
        assertEquals(0.25, look(job).print().width());

        assertEquals(new Look(0x00FF00, null), look(job, "--colour=0f0", "--print=none"));
        assertEquals(0.05, look(job, "--print-width=5").print().width());
    }

    @Test
    void optionsOverrideIt() {
        DrapeJob job = job("--avatar=woman", "--edge=30", "--pose=none", "--supports", "--no-pins");
        assertEquals(1.68, job.request().avatar().landmarks().height(), 0.01);
        assertEquals(0.03, job.request().edge());
        assertNull(job.request().pose());
        assertTrue(job.request().supports());
        assertEquals(List.of(), job.pins());
    }

    @Test
    void itsPinHoldsTheClothThatDrapeWrites() throws IOException {
        Path obj = folder.resolve("a.obj");
        Run.of("drape", file, "--pose=none", "--supports", "-o", obj).says("wrote");
        double miss = Files.readAllLines(obj).stream()
                .filter(line -> line.startsWith("v "))
                .map(line -> Stream.of(line.split(" ", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .mapToDouble(vertex -> PIN.target().distance(new Vector3d(vertex)))
                .min()
                .orElseThrow();
        assertEquals(0, miss, 0.03);
        assertTrue(Files.exists(folder.resolve("a.print1.png")));
    }

    @Test
    void convertKeepsItAndChangesWhatTheOptionsName() throws IOException {
        Path copy = folder.resolve("copy.toile.json");
        Run.of("convert", file, "-o", copy).exits(Main.CLEAN);
        assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(copy));

        Run.of("convert", file, "-o", copy, "--avatar=woman", "--fabric=denim").exits(Main.CLEAN);
        Project changed = ProjectFile.read(copy).orElseThrow().project();
        assertEquals(Body.STANDARD, changed.body());
        assertEquals("denim", changed.patterns().get(0).pieces().get(0).fabric().name());
        assertEquals(List.of(PIN), changed.pins());
        assertNotNull(changed.looks().get(0).print());
    }

    @Test
    void convertKeepsTheDrapeOnlyWhileItIsTrue() {
        Path draped = Path.of("src/test/released/8912283/draped.toile.json"), copy = folder.resolve("copy.toile.json");
        Run.of("convert", draped, "-o", copy).exits(Main.CLEAN);
        assertNotNull(ProjectFile.read(copy).orElseThrow().drape());
        Run.of("convert", draped, "-o", copy, "--fabric=silk-charmeuse").says("drape is left out");
        assertNull(ProjectFile.read(copy).orElseThrow().drape());
    }
}
