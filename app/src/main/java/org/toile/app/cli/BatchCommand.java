package org.toile.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.toile.app.files.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        description = "Drapes every pattern in a folder. A rerun skips what is finished.",
        footer = "%nExit code 0: all clean. 1: some are not, or could not be read. 2: the batch could not start.")
final class BatchCommand implements Callable<Integer> {
    enum Format {
        OBJ,
        GLB
    }

    @Parameters(paramLabel = "FOLDER", description = "Searched, with its subfolders, for .json, .dxf and .svg files.")
    private Path folder = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Gets a model, a picture and a report for each pattern, and summary.tsv.")
    private Path output = Path.of("");

    @Option(names = "--format", paramLabel = "obj|glb", description = "The models' format; default: obj.")
    private Format format = Format.OBJ;

    @Option(names = "--shard", paramLabel = "I/N", description = "Does only part I, from 1, of N.")
    private String shardText = "1/1";

    @Option(names = "--force", description = "Drapes finished patterns again.")
    private boolean force;

    @Mixin
    private final DrapeFlags draping = new DrapeFlags();

    @Mixin
    private final ExportFlags exporting = new ExportFlags();

    private final Terminal terminal;

    BatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        draping.check();
        exporting.check();
        exporting.checkRigged(draping, format == Format.GLB, "--format glb");
        Shard shard = Shard.parse(shardText);
        List<String> inputs = new ArrayList<>(draping.inputs());
        inputs.addAll(exporting.inputs());
        List<BatchItem> all = BatchItem.find(folder, output, inputs);
        List<BatchItem> items = shard.of(all);
        Path summary = output.resolve(shard.summaryName());
        Outputs.check(List.of(summary), List.of());
        BatchFolder results = new BatchFolder(folder, output, inputs);
        BatchRun run = prepare(results, inputs);
        List<String> notes = new ArrayList<>(draping.avatarNotes());
        notes.addAll(results.removeOrphans(all));

        List<BatchRow> rows = new ArrayList<>();
        try (Progress progress = new Progress(terminal)) {
            for (BatchItem item : items) {
                rows.add(run.process(item, force, progress.listener(item.name(), rows.size(), items.size())));
            }
        }
        terminal.print(BatchRow.table(rows).notes(notes));
        Outputs.write(summary, file -> AtomicFiles.write(file, BatchRow.tabSeparated(rows)));
        results.removeOutdatedSummaries(
                summary, BatchRow.tabSeparated(rows).lines().toList());
        return rows.stream().allMatch(row -> row.result() == BatchRow.Result.CLEAN) ? Main.CLEAN : Main.NOT_CLEAN;
    }

    private BatchRun prepare(BatchFolder results, List<String> inputs) {
        return new BatchRun(
                draping,
                draping.avatar(),
                exporting,
                results,
                "." + format.name().toLowerCase(Locale.ROOT),
                inputs,
                Fingerprint.of(Main.version() + format + draping.settings() + exporting.settings(), inputs));
    }
}
