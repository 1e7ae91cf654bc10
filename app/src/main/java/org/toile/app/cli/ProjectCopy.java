package org.toile.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.project.Body;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.report.Lines;
import org.toile.patterns.Pattern;
import org.toile.patterns.json.ToileJson;

/** Writes garments as {@code .toile.json}, with all else that their file held if it was a saved project. */
final class ProjectCopy {
    private ProjectCopy() {}

    /**
     * @param garments those of {@code input}, as the options have changed them
     * @param avatar replaces the project's own
     */
    static void write(String input, List<Pattern> garments, @Nullable String avatar, Path file, Terminal terminal)
            throws IOException {
        Optional<ProjectFile> found = ProjectFile.readSaved(Values.path(input));
        if (found.isEmpty()) {
            Toile.writePattern(garments, file);
            return;
        }
        ProjectFile saved = found.get();
        Project before = saved.project();
        Project after = avatar == null ? before : before.withBody(Body.of(avatar));
        for (int layer = 0; layer < garments.size(); layer++) {
            after = after.withGarment(layer, before.garments().get(layer).withPattern(garments.get(layer)));
        }
        boolean unchanged = after.body().equals(before.body())
                && ToileJson.text(garments).equals(ToileJson.text(before.patterns()));
        new ProjectFile(after, unchanged ? saved.drape() : null).write(file);
        String note = unchanged || saved.drape() == null
                ? saved.warning()
                : "The saved drape is left out, since the options change what is draped.";
        terminal.print(new Lines().notes(note.isEmpty() ? List.of() : List.of(note)));
    }
}
