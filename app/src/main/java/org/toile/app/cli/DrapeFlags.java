package org.toile.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.Pin;
import org.toile.app.fit.Suitability;
import org.toile.app.project.Body;
import org.toile.app.project.Project;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarOptions;
import org.toile.avatars.Avatars;
import org.toile.avatars.Landmarks;
import org.toile.avatars.rig.Pose;
import org.toile.kernels.BackendChoice;
import org.toile.kernels.Backends;
import org.toile.kernels.driver.DeviceException;
import org.toile.patterns.Pattern;
import org.toile.patterns.mesh.PatternMesher;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide a drape, shared by {@code drape}, {@code animate} and {@code batch}. */
final class DrapeFlags {
    private static final String NO_POSE = "none";

    @Option(
            names = "--avatar",
            paramLabel = "FILE|NAME",
            description = "A body (OBJ, glTF, GLB, VRM, STL, PLY), a measurements file, woman or man."
                    + " Default: a project's own, or woman.")
    private @Nullable String avatar;

    @Option(
            names = "--pose",
            paramLabel = "NAME|FILE",
            description = "Once dressed, the avatar moves to arms-down, stride, reach, sit or the angles in a file."
                    + " With none, it stands, even in a project that has a pose.")
    private @Nullable String pose;

    @Mixin
    private final MakingFlags making = new MakingFlags();

    @Option(
            names = "--edge",
            paramLabel = "MM",
            description = "Mean edge of the mesh; default: a project's own or 10, or 20 to animate.")
    private @Nullable Double edge;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--backend", paramLabel = "auto|cpu|cuda", description = "What simulates; default: auto.")
    private BackendChoice backend = BackendChoice.AUTO;

    @Mixin
    private final SolverFlags solving = new SolverFlags();

    @Option(names = "--run-on", paramLabel = "SECONDS", description = "Simulates this much longer after rest.")
    private double runOn;

    @Option(
            names = "--no-supports",
            description = "Adds no belt, elastic or tape to hold up a garment that would slip off.")
    private boolean noSupports;

    @Option(names = "--supports", description = "Allows them in a project that was saved without.")
    private boolean supports;

    @Option(names = "--no-pins", description = "Leaves out a project's pins.")
    private boolean noPins;

    @Mixin
    final PatternFlags reading = new PatternFlags();

    @Mixin
    private final AvatarFlags body = new AvatarFlags();

    /** Whether a project's pose is taken up when no option names one. */
    private boolean mayPose = true;

    DrapeFlags() {}

    /** For work on the standing avatar, with a default for {@code --edge} in mm. */
    DrapeFlags(double edge) {
        this.edge = edge;
        mayPose = false;
    }

    /** Passes over a project's pose. */
    void keepStanding() {
        mayPose = false;
    }

    /** Refuses bad values before any work is done. */
    void check() {
        if (edge != null) {
            Values.within("--edge", edge, 1000 * PatternMesher.MIN_EDGE, 1000 * PatternMesher.MAX_EDGE, " mm");
        }
        if (supports && noSupports) {
            throw new BadInput("--supports and --no-supports are both given");
        }
        Values.within("--threads", threads, 1, 1024, "");
        Values.within("--run-on", runOn, 0, 600, " seconds");
        making.check();
        solving.solver();
        pose();
        reading.options();
        if (backend == BackendChoice.CUDA) {
            checkCuda();
        }
    }

    private void checkCuda() {
        try {
            Backends.open(backend, threads, warning -> {}).close();
        } catch (DeviceException e) {
            throw new BadInput("--backend cuda: " + e.getMessage());
        }
    }

    Avatar avatar() {
        return Toile.avatar(avatarName(), body.options());
    }

    /** What was assumed or passed over in the file that {@code --avatar} names. */
    List<String> avatarNotes() {
        return Avatars.notes(avatarName());
    }

    DrapeJob read(List<String> patterns) {
        boolean alone = patterns.stream().filter(PatternFlags::isDrawing).count() == 1;
        return read(patterns, alone, this::avatar).withNotes(avatarNotes());
    }

    /**
     * What the options leave open is taken from the first saved project among the patterns. The avatar loads while the
     * pattern files are read.
     *
     * @param alone whether the hints can be meant for one file only
     * @param named the avatar that the options name, or the default one
     */
    DrapeJob read(List<String> patterns, boolean alone, Supplier<Avatar> named) {
        SavedProjects saved = new SavedProjects(patterns);
        Project project = saved.first().orElseGet(DrapeFlags::standard);
        boolean ownBody = avatar == null && !project.body().equals(Body.STANDARD);
        CompletableFuture<Avatar> loading = CompletableFuture.supplyAsync(ownBody ? project.body()::avatar : named);
        List<Pattern> garments = new ArrayList<>();
        for (String name : patterns) {
            saved.place(name, garments.size());
            garments.addAll(reading.readSewn(name, alone, loading::join));
        }
        List<Pin> pins = noPins ? List.of() : saved.pins();
        List<String> notes = new ArrayList<>(saved.disagreement().stream().toList());
        if (avatar != null && !pins.isEmpty()) {
            notes.add("The pins hold where they were set on the project's own avatar; --no-pins leaves them out.");
        }
        if (ownBody && !body.options().equals(AvatarOptions.GUESS)) {
            notes.add("The project's avatar is used as it was saved; units, axes and height are for --avatar.");
        }
        if (pose == null && !mayPose && project.pose() != null) {
            notes.add("The project's pose is not used, since this starts from the standing avatar.");
        }
        return new DrapeJob(request(garments, loading.join(), project), saved.looks(), pins, notes);
    }

    DrapeRequest request(List<Pattern> patterns, Avatar wearer) {
        return request(patterns, wearer, standard());
    }

    private DrapeRequest request(List<Pattern> patterns, Avatar wearer, Project project) {
        Landmarks girths = wearer.landmarks();
        boolean chosen = avatar != null || !project.body().equals(Body.STANDARD);
        Suitability suiting = new Suitability(girths.bustGirth(), girths.hipGirth(), chosen);
        List<Pattern> garments = made(patterns).stream().map(suiting::applied).toList();
        return new DrapeRequest(
                garments,
                wearer,
                edge == null ? project.edge() : edge / 1000,
                threads,
                runOn,
                backend,
                supports || (project.supports() && !noSupports),
                pose == null && mayPose ? project.pose() : pose(),
                solving.solver());
    }

    /** In the fabrics, and done up, as the options say, but with no fabric chosen to suit the wearer. */
    List<Pattern> made(List<Pattern> patterns) {
        return making.apply(patterns);
    }

    private static Project standard() {
        return Project.of(List.of());
    }

    /** The one that {@code --pose} names. */
    @Nullable
    Pose pose() {
        return pose == null || pose.equals(NO_POSE) ? null : Toile.pose(pose);
    }

    private String avatarName() {
        return avatar == null ? "woman" : avatar;
    }

    /** The values that may name a file, and the files that the avatar's file names. */
    List<String> inputs() {
        List<String> inputs = new ArrayList<>(making.inputs());
        inputs.addAll(reading.inputs());
        inputs.add(avatarName());
        Avatars.companions(avatarName()).forEach(file -> inputs.add(file.toString()));
        if (pose != null) {
            inputs.add(pose);
        }
        return inputs;
    }

    /** Differs whenever a value that could change the result does. */
    String settings() {
        return Arrays.asList(edge, runOn, supports, noSupports, noPins, backend, avatar == null, pose())
                + making.settings()
                + reading.options()
                + body.options()
                + (solving.isGiven() ? solving.solver() : "");
    }
}
