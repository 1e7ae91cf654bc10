package org.toile.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.export.ExportOptions;
import org.toile.app.files.AtomicFiles;
import org.toile.app.fit.Fitting;
import org.toile.app.report.Report;
import org.toile.app.report.Summary;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.samples.Samples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "drape",
        description = "Dresses an avatar in one or more patterns and writes the result.",
        footer = "%nExit code 0: clean and at rest. 1: written, but not clean. 2: bad input.")
final class DrapeCommand implements Callable<Integer> {
    static final class SampleNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Samples.names().iterator();
        }
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "PATTERN",
            completionCandidates = SampleNames.class,
            description = "A pattern file (.toile.json, GarmentCode JSON, DXF, SVG, PDF) or a sample:"
                    + " ${COMPLETION-CANDIDATES}. Several are layered, the first innermost.")
    private List<String> patterns = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "An OBJ or GLB file; may be repeated. With no output named: PATTERN.obj.")
    private List<Path> models = new ArrayList<>();

    @Option(names = "--png", paramLabel = "P.png", description = "A picture of the front, side and back.")
    private @Nullable Path picture;

    @Option(names = "--report", paramLabel = "R.json", description = "Fit, strain, intersections, rest and times.")
    private @Nullable Path report;

    @Option(names = "--flat", paramLabel = "F.svg", description = "The flat pieces at true size.")
    private @Nullable Path flat;

    @Mixin
    private final DrapeFlags draping = new DrapeFlags();

    @Mixin
    private final ExportFlags exporting = new ExportFlags();

    @Spec
    private CommandSpec command = CommandSpec.create();

    private final Terminal terminal;

    DrapeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        draping.check();
        draping.reading.check(patterns);
        DrapeFiles files = files();
        exporting.checkRigged(
                draping,
                !files.models().isEmpty()
                        && files.models().stream()
                                .allMatch(model -> Values.extension(model).equals("glb")),
                "-o OUT.glb");
        Outputs.check(
                files.all(),
                Stream.of(patterns, draping.inputs(), exporting.inputs())
                        .flatMap(List::stream)
                        .toList());

        DrapeJob job;
        Fitting fitting;
        Map<String, Double> seconds = new HashMap<>();
        try (Progress progress = new Progress(terminal)) {
            job = draping.read(patterns);
            ExportOptions options = exporting.options(job);
            OptionalInt elsewhere = LongDrapes.handOver(
                    job.request(), command.root().commandLine().getParseResult().originalArgs());
            if (elsewhere.isPresent()) {
                return elsewhere.getAsInt();
            }
            seconds.put("read", progress.seconds());
            fitting = Toile.drape(job.request(), job.pinning(progress.listener()));
            double draped = progress.seconds();
            progress.show("writing", 1);
            files.write(fitting, options);
            seconds.put("write", progress.seconds() - draped);
            seconds.put("total", progress.seconds());
        }
        if (report != null) {
            Outputs.write(
                    report,
                    file -> AtomicFiles.write(file, Report.of(fitting, seconds).text()));
        }

        String written = files.named().stream().map(Path::toString).collect(Collectors.joining(", "));
        terminal.print(Summary.of(fitting)
                .notes(job.notes())
                .notes(exporting.notes(job))
                .add("wrote", written));
        List<String> problems = fitting.problems();
        if (!problems.isEmpty()) {
            terminal.complain("the drape is not clean: " + problems.get(0));
        }
        return problems.isEmpty() ? Main.CLEAN : Main.NOT_CLEAN;
    }

    private DrapeFiles files() {
        models.forEach(model -> Outputs.checkFormat("-o", model, "obj", "glb"));
        if (picture != null) {
            Outputs.checkFormat("--png", picture, "png");
        }
        if (flat != null) {
            Outputs.checkFormat("--flat", flat, "svg");
        }
        DrapeFiles files = new DrapeFiles(models, picture, flat, report);
        if (!files.named().isEmpty()) {
            return files;
        }
        String name = PatternFiles.stem(Values.path(patterns.get(patterns.size() - 1)));
        return new DrapeFiles(List.of(Path.of(name + (exporting.isRigged() ? ".glb" : ".obj"))), null, null, null);
    }
}
