package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.TiledSkirt;
import org.toile.app.project.ProjectFile;
import org.toile.app.project.Source;

/** Opening a tiled PDF and correcting its grid, in the real window. */
class PdfImportTest {
    @TempDir
    Path folder;

    @Test
    void theSheetIsShownAndCanBeCorrected() throws IOException {
        Path file = TiledSkirt.write(folder.resolve("skirt.pdf"));
        try (User user = new User(folder, file.toString())) {
            assertEquals("2 pieces.", user.text("#pdf-outcome"));
            assertEquals("2-9", user.text("#pdf-pages"));
            assertEquals("4", user.text("#pdf-columns"));
            assertTrue(user.find("#pdf-sheet").isPresent());

            user.enter("#pdf-columns", "2");
            user.awaitQuiet();
            assertTrue(user.text("#pdf-outcome").startsWith("The tiles do not fit together"));

            user.enter("#pdf-pages", "2-3,6-7");
            user.awaitQuiet();
            assertEquals("1 piece.", user.text("#pdf-outcome"));
            user.click("#sheet-use");
            user.until(
                    "the skirt is open", () -> !user.document.pattern().pieces().isEmpty());
            user.awaitQuiet();
            Source source = user.project().garments().get(0).source();
            assertEquals(Source.of(file).withGrid(List.of(2, 3, 6, 7), 2), source);

            Path saved = folder.resolve("skirt.toile.json");
            new ProjectFile(user.project(), null).write(saved);
            assertEquals(
                    source,
                    ProjectFile.read(saved)
                            .orElseThrow()
                            .project()
                            .garments()
                            .get(0)
                            .source());

            user.click("#source-pages");
            assertEquals("2-3, 6-7", user.text("#pdf-pages"));
            user.enter("#pdf-pages", " ");
            user.awaitQuiet();
            assertEquals("2-9", user.text("#pdf-pages"));
            user.click("#sheet-use");
            user.awaitQuiet();
            assertEquals(Source.of(file), user.project().garments().get(0).source());
            assertEquals(2, user.pattern().pieces().size());
        }
    }
}
