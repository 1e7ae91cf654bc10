package org.toile.app.cli;

import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarOptions;
import org.toile.avatars.Axis;
import org.toile.avatars.LengthUnit;
import picocli.CommandLine.Option;

/** The options that override what is guessed about a body mesh. */
final class AvatarFlags {
    @Option(
            names = "--avatar-units",
            paramLabel = "UNIT",
            description = "The body file's unit: m, dm, cm, mm, in or ft; default: guessed.")
    private @Nullable LengthUnit units;

    @Option(names = "--avatar-up", paramLabel = "AXIS", description = "Its axis from feet to head, such as y or z.")
    private @Nullable Axis up;

    @Option(names = "--avatar-facing", paramLabel = "AXIS", description = "The axis it looks along, such as z or -y.")
    private @Nullable Axis facing;

    @Option(names = "--avatar-height", paramLabel = "CM", description = "Scales the body file to this height.")
    private @Nullable Double height;

    AvatarOptions options() {
        Double metres = height == null ? null : Values.within("--avatar-height", height, 30, 300, " cm") / 100;
        return new AvatarOptions(units, up, facing, metres);
    }
}
