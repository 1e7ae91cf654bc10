package org.toile.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.motion.AnimationRequest;
import org.toile.avatars.rig.Clip;
import org.toile.avatars.rig.Movement;
import picocli.CommandLine.Option;

/** The options that say how an avatar moves. */
final class MotionFlags {
    private static final double USUAL_SECONDS = 4;

    @Option(
            names = "--motion",
            paramLabel = "walk|turn|FILE",
            description = "A walk on the spot (the default), a full turn, or a glTF, GLB or VRM file's clip.")
    private String motion = Movement.NAMES.get(0);

    @Option(names = "--clip", paramLabel = "NAME", description = "Which of the file's clips, if it has several.")
    private @Nullable String clip;

    @Option(names = "--seconds", paramLabel = "S", description = "Default: 4, or the clip's length.")
    private @Nullable Double seconds;

    @Option(names = "--fps", paramLabel = "N", description = "Frames a second; default: 30.")
    private double fps = 30;

    @Option(names = "--wind", paramLabel = "M/S", description = "A wind from the front; default: none.")
    private double wind;

    /** Checks the values and reads the clip at once, so that a fault shows before the garments are read. */
    Function<DrapeRequest, AnimationRequest> read() {
        Values.within("--fps", fps, 1, 120, "");
        Values.within("--wind", wind, 0, 30, " m/s");
        double asked = Values.within("--seconds", seconds == null ? USUAL_SECONDS : seconds, 0.1, 600, "");
        Optional<Movement> own = Movement.named(motion, asked);
        if (own.isPresent() && clip != null) {
            throw new BadInput("--clip chooses among the clips of a file, but --motion is " + motion);
        }
        if (own.isEmpty() && Values.extension(Values.path(motion)).isEmpty()) {
            throw new BadInput(motion + ": neither a motion (" + String.join(", ", Movement.NAMES)
                    + ") nor a glTF, GLB or VRM file");
        }
        Movement movement = own.orElseGet(() -> Toile.clip(motion, clip));
        double length = seconds == null && movement instanceof Clip played ? played.seconds() : asked;
        return drape -> new AnimationRequest(drape, movement, length, fps, wind);
    }

    /** The values that may name a file. */
    List<String> inputs() {
        return List.of(motion);
    }
}
