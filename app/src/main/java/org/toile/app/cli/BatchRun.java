package org.toile.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.toile.app.Toile;
import org.toile.app.cli.BatchRow.Result;
import org.toile.app.drape.DrapeListener;
import org.toile.app.export.ExportOptions;
import org.toile.app.files.AtomicFiles;
import org.toile.app.files.Json;
import org.toile.app.fit.Fitting;
import org.toile.app.report.Report;
import org.toile.avatars.Avatar;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;

/**
 * Drapes the patterns of a batch one at a time. A pattern's report is written last, and marks it as finished.
 *
 * @param modelSuffix ".obj" or ".glb"
 * @param settings the fingerprint of everything but the pattern
 */
record BatchRun(
        DrapeFlags draping,
        Avatar avatar,
        ExportOptions options,
        String modelSuffix,
        List<String> inputs,
        String settings) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Never throws for a fault of this one pattern. */
    BatchRow process(BatchItem item, boolean redo, DrapeListener listener) {
        try {
            Path report = item.output(BatchItem.REPORT_SUFFIX);
            DrapeFiles files = new DrapeFiles(List.of(item.output(modelSuffix)), item.output(".png"), null, report);
            String fingerprint = Fingerprint.of(settings, List.of(item.file().toString()));
            boolean finished = !redo
                    && files.all().stream().allMatch(Files::exists)
                    && read(report).path("fingerprint").asText().equals(fingerprint);
            if (!finished) {
                Json result = drape(item, files, listener).with("fingerprint", fingerprint);
                Outputs.write(report, file -> AtomicFiles.write(file, result.text()));
            }
            return BatchRow.ofReport(item.name(), read(report), finished);
        } catch (PatternException e) {
            String cause = new PatternException(null, e.piece(), e.reason()).getMessage();
            return BatchRow.withoutDrape(item.name(), Result.BAD_FILE, String.valueOf(cause));
        } catch (RuntimeException | StackOverflowError e) {
            String cause = BadInput.covers(e) ? String.valueOf(e.getMessage()) : "internal error: " + e;
            return BatchRow.withoutDrape(item.name(), Result.FAILED, cause);
        } catch (OutOfMemoryError e) {
            return BatchRow.withoutDrape(item.name(), Result.FAILED, BadInput.OUT_OF_MEMORY);
        }
    }

    private Json drape(BatchItem item, DrapeFiles files, DrapeListener listener) {
        long start = System.nanoTime();
        List<Pattern> garments =
                draping.reading.readSewn(item.file().toAbsolutePath().toString(), false, () -> avatar);
        Outputs.check(files.all(), inputs);
        Fitting fitting = Toile.drape(draping.request(garments, avatar), listener);
        // An earlier report must not vouch for files that an interruption leaves half replaced.
        Outputs.write(item.output(BatchItem.REPORT_SUFFIX), Files::deleteIfExists);
        files.write(fitting, options);
        return Report.of(fitting, Map.of("total", (System.nanoTime() - start) / 1e9));
    }

    private static JsonNode read(Path report) {
        try {
            return JSON.readTree(Files.readAllBytes(report));
        } catch (IOException unreadable) {
            return MissingNode.getInstance();
        }
    }
}
