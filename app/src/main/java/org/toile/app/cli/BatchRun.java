package org.toile.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.toile.app.Toile;
import org.toile.app.cli.BatchRow.Result;
import org.toile.app.drape.DrapeListener;
import org.toile.app.export.ExportOptions;
import org.toile.app.files.AtomicFiles;
import org.toile.app.files.Json;
import org.toile.app.fit.Fitting;
import org.toile.app.report.Report;
import org.toile.avatars.Avatar;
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
        ExportFlags exporting,
        BatchFolder results,
        String modelSuffix,
        List<String> inputs,
        String settings) {
    /** Never throws for a fault of this one pattern. */
    BatchRow process(BatchItem item, boolean redo, DrapeListener listener) {
        try {
            Path report = item.output(BatchItem.REPORT_SUFFIX);
            DrapeFiles files = new DrapeFiles(List.of(item.output(modelSuffix)), item.output(".png"), null, report);
            String fingerprint = fingerprint(item);
            boolean current = !fingerprint.isEmpty() && results.isCurrent(item, fingerprint);
            if (!current) {
                // At once, so that a pattern which now fails is not left with the results of what it was.
                results.remove(item);
            }
            if (redo || !current) {
                Json result = drape(item, files, listener)
                        .with("fingerprint", fingerprint)
                        .with("batch", results.receipt(item, files));
                Outputs.write(report, file -> AtomicFiles.write(file, result.text()));
            }
            return BatchRow.ofReport(item.name(), BatchFolder.read(report), current && !redo);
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

    /** Empty if a file cannot be read, which the drape then reports. */
    private String fingerprint(BatchItem item) {
        try {
            return Fingerprint.of(settings, item.sources());
        } catch (BadInput | PatternException unreadable) {
            return "";
        }
    }

    private Json drape(BatchItem item, DrapeFiles files, DrapeListener listener) {
        long start = System.nanoTime();
        DrapeJob job = read(item);
        Outputs.check(files.all(), inputs);
        ExportOptions options = exporting.options(job);
        Fitting fitting = Toile.drape(job.request(), job.pinning(listener));
        // An earlier report must not vouch for files that an interruption leaves half replaced.
        Outputs.write(item.output(BatchItem.REPORT_SUFFIX), Files::deleteIfExists);
        files.write(fitting, options);
        return Report.of(fitting, Map.of("total", (System.nanoTime() - start) / 1e9));
    }

    private DrapeJob read(BatchItem item) {
        try {
            return draping.read(List.of(item.file().toAbsolutePath().toString()), false, () -> avatar);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
