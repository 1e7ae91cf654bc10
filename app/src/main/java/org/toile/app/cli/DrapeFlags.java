package org.toile.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.fit.Suitability;
import org.toile.avatars.Avatar;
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
    @Option(
            names = "--avatar",
            paramLabel = "FILE|NAME",
            description = "A body (OBJ, glTF, GLB, VRM, STL, PLY), a measurements file, woman (the default) or man.")
    private @Nullable String avatar;

    @Option(
            names = "--pose",
            paramLabel = "NAME|FILE",
            description = "Once dressed, the avatar moves to arms-down, stride, reach, sit or the angles in a file.")
    private @Nullable String pose;

    @Mixin
    private final MakingFlags making = new MakingFlags();

    @Option(names = "--edge", paramLabel = "MM", description = "Mean edge of the mesh; default: 10, or 20 to animate.")
    private double edge;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--backend", paramLabel = "auto|cpu|cuda", description = "What simulates; default: auto.")
    private BackendChoice backend = BackendChoice.AUTO;

    @Option(names = "--run-on", paramLabel = "SECONDS", description = "Simulates this much longer after rest.")
    private double runOn;

    @Option(
            names = "--no-supports",
            description = "Adds no belt, elastic or tape to hold up a garment that would slip off.")
    private boolean noSupports;

    @Mixin
    final PatternFlags reading = new PatternFlags();

    @Mixin
    private final AvatarFlags body = new AvatarFlags();

    DrapeFlags() {
        this(10);
    }

    /** With the default of {@code --edge}, mm. */
    DrapeFlags(double edge) {
        this.edge = edge;
    }

    /** Refuses bad values before any work is done. */
    void check() {
        Values.within("--edge", edge, 1000 * PatternMesher.MIN_EDGE, 1000 * PatternMesher.MAX_EDGE, " mm");
        Values.within("--threads", threads, 1, 1024, "");
        Values.within("--run-on", runOn, 0, 600, " seconds");
        making.check();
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

    /** The avatar loads while the pattern files are read. */
    DrapeRequest read(List<String> patterns) {
        CompletableFuture<Avatar> loading = CompletableFuture.supplyAsync(this::avatar);
        List<Pattern> garments = new ArrayList<>();
        boolean alone = patterns.stream().filter(PatternFlags::isDrawing).count() == 1;
        patterns.forEach(name -> garments.addAll(reading.readSewn(name, alone, loading::join)));
        return request(garments, loading.join());
    }

    DrapeRequest request(List<Pattern> patterns, Avatar wearer) {
        Landmarks girths = wearer.landmarks();
        Suitability suiting = new Suitability(girths.bustGirth(), girths.hipGirth(), avatar != null);
        List<Pattern> garments =
                making.apply(patterns).stream().map(suiting::applied).toList();
        return new DrapeRequest(garments, wearer, edge / 1000, threads, runOn, backend, !noSupports, pose());
    }

    @Nullable
    Pose pose() {
        return pose == null ? null : Toile.pose(pose);
    }

    private String avatarName() {
        return avatar == null ? "woman" : avatar;
    }

    /** The values that may name a file. */
    List<String> inputs() {
        List<String> inputs = new ArrayList<>(making.inputs());
        inputs.addAll(reading.inputs());
        inputs.add(avatarName());
        if (pose != null) {
            inputs.add(pose);
        }
        return inputs;
    }

    /** Differs whenever a value that could change the result does. */
    String settings() {
        return List.of(edge, runOn, noSupports, avatar == null, making.settings(), reading.options(), body.options())
                + (pose == null ? "" : " " + pose());
    }
}
