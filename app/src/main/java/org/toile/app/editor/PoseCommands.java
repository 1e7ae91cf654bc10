package org.toile.app.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.avatars.rig.Pose;

/** The commands that choose the avatar's pose. */
record PoseCommands(Session session, Imports imports, DrapeCommands draping) {
    List<Command> create() {
        List<Command> commands = new ArrayList<>(List.of(choice("standing", "Standing", null, 0)));
        for (Pose pose : Pose.BUILT_IN) {
            commands.add(choice(pose.name(), Names.of(pose), pose, commands.size()));
        }
        commands.add(new Command("pose-file", "", Feather.FILE, () -> imports.choosePose(this::take))
                .named(() -> "Pose from a file"
                        + own().map(pose -> " (" + Names.of(pose) + ")").orElse("") + "…")
                .ticked(() -> own().isPresent()));
        return commands;
    }

    private Command choice(String id, String text, @Nullable Pose pose, int key) {
        return new Command("pose-" + id, text, Feather.USER, () -> take(pose))
                .keys("Shortcut+" + key)
                .ticked(() -> Objects.equals(pose, session.document().project().pose()));
    }

    private Optional<Pose> own() {
        return Optional.ofNullable(session.document().project().pose()).filter(pose -> !Pose.BUILT_IN.contains(pose));
    }

    /** A pose shows only on a dressed body, so choosing one drapes. */
    private void take(@Nullable Pose pose) {
        Simulation simulation = session.simulation();
        simulation.playback().close();
        session.document().edit("change pose", project -> project.withPose(pose));
        if (pose != null && !simulation.isUnderWay() && simulation.result().isEmpty() && draping.checkSewn()) {
            simulation.drape();
        }
    }
}
