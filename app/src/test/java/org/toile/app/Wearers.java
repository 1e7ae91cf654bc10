package org.toile.app;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarOptions;
import org.toile.avatars.Avatars;
import org.toile.avatars.Joint;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.avatars.Side;
import org.toile.avatars.Skeleton;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.patterns.Pattern;

/** Bodies for tests, each made once. */
public final class Wearers {
    private static final int AROUND = 32;
    private static final Map<String, Avatar> MADE = new HashMap<>();

    private Wearers() {}

    /** A mannequin, a file, "toddler", or the woman in "collar", "boots" or "hair". */
    public static synchronized Avatar named(String name) {
        if (!MADE.containsKey(name)) {
            MADE.put(name, make(name));
        }
        return MADE.get(name);
    }

    /** A file of the corpus. Without the corpus, the test is skipped except in CI. */
    public static String inCorpus(String file) {
        Path corpus = Path.of(System.getProperty("toile.shared"), "corpus");
        assumeTrue(Files.isDirectory(corpus) || "true".equals(System.getenv("CI")), "no corpus at " + corpus);
        return corpus.resolve(file).toString();
    }

    private static Avatar make(String name) {
        return switch (name) {
            case "toddler" ->
                Avatars.mannequin(Measurements.WOMAN
                        .with(Measure.HEIGHT, 0.95)
                        .with(Measure.BUST, 0.53)
                        .with(Measure.WAIST, 0.51)
                        .with(Measure.HIPS, 0.55));
            case "collar", "boots", "hair" -> wearing(name, named("woman"));
            default -> Toile.avatar(name);
        };
    }

    private static Avatar wearing(String what, Avatar bare) {
        Skeleton bones = bare.skeleton();
        Vector3dc neck = Joint.NECK_BASE.on(bones.spine());
        MeshBuilder mesh = new MeshBuilder();
        double[] skin = bare.mesh().positions();
        int[] corners = bare.mesh().triangles();
        IntStream.range(0, skin.length / 3).forEach(v -> mesh.vertex(skin[3 * v], skin[3 * v + 1], skin[3 * v + 2]));
        IntStream.range(0, corners.length / 3)
                .forEach(t -> mesh.triangle(corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]));
        switch (what) {
            // A thin wall that stands on the shoulders and flares away from the neck.
            case "collar" -> turn(mesh, neck, 1, 0.062, -0.035, 0.066, -0.035, 0.082, 0.03, 0.078, 0.03);
            // It hangs from the back of the head to the shoulder blades.
            case "hair" ->
                turn(
                        mesh,
                        new Vector3d(neck).add(0, 0, -0.075),
                        0.6,
                        0.002,
                        -0.17,
                        0.06,
                        -0.12,
                        0.07,
                        0.1,
                        0.002,
                        0.17);
            default ->
                Arrays.stream(Side.values())
                        .forEach(side -> turn(
                                mesh,
                                Joint.ANKLE.on(side.leg(bones)),
                                1.1,
                                0.002,
                                -0.08,
                                0.052,
                                -0.08,
                                0.058,
                                0.14,
                                0.002,
                                0.14));
        }
        return Avatars.fromMesh(what, mesh.build(), AvatarOptions.GUESS);
    }

    /** Adds a closed profile of radii and heights, turned about the vertical and scaled in depth. */
    private static void turn(MeshBuilder mesh, Vector3dc centre, double depth, double... profile) {
        int first = mesh.vertexCount();
        int rings = profile.length / 2;
        for (int i = 0; i < rings * AROUND; i++) {
            double radius = profile[i / AROUND * 2];
            double angle = 2 * Math.PI * i / AROUND;
            mesh.vertex(
                    centre.x() + radius * Math.sin(angle),
                    centre.y() + profile[i / AROUND * 2 + 1],
                    centre.z() + depth * radius * Math.cos(angle));
        }
        for (int i = 0; i < rings * AROUND; i++) {
            int beside = i / AROUND * AROUND + (i + 1) % AROUND;
            int above = (i + AROUND) % (rings * AROUND);
            mesh.triangle(first + i, first + beside, first + above);
            mesh.triangle(first + beside, first + (beside + AROUND) % (rings * AROUND), first + above);
        }
    }

    /** A draft, or else a sample made for the wearer. */
    public static Pattern pattern(String name, Avatar wearer) {
        return name.startsWith("draft:") ? Drafts.named(name.substring(6)) : Toile.sample(name, wearer);
    }
}
