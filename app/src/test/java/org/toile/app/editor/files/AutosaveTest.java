package org.toile.app.editor.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;

class AutosaveTest {
    @Test
    void aRunningWindowsCopyIsNotOffered(@TempDir Path home) throws IOException {
        Autosave running = new Autosave(home);
        running.write(new ProjectFile(Project.of(List.of()), null), Optional.empty());
        assertEquals(Optional.empty(), new Autosave(home).orphan());
        Path left = Files.copy(running.copy(), running.copy().resolveSibling("left.toile.json"));
        assertEquals(left, new Autosave(home).orphan().orElseThrow().copy());
        running.clear();
        assertFalse(Files.exists(running.copy()));
    }
}
