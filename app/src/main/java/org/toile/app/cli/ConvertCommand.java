package org.toile.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.export.CuttingPattern;
import org.toile.app.report.Inspection;
import org.toile.app.report.Lines;
import org.toile.avatars.Avatars;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.print.CuttingList;
import org.toile.patterns.print.PrintOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Writes a pattern as an editable .toile.json, as PDF or DXF to cut from, or as SVG.")
final class ConvertCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A pattern file or the name of a sample.")
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .toile.json, .pdf, .dxf or .svg file.")
    private Path output = Path.of("");

    @Mixin
    private final MakingFlags making = new MakingFlags();

    @Option(
            names = "--avatar",
            paramLabel = "FILE|NAME",
            description = "The body that a sample is drafted for, or that replaces a project's own.")
    private @Nullable String wearer;

    @Mixin
    private final PatternFlags reading = new PatternFlags();

    @Mixin
    private final PrintFlags printing = new PrintFlags();

    private final Terminal terminal;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String avatar = wearer == null ? "woman" : wearer;
        Outputs.checkFormat("convert", output, "json", "svg", "pdf", "dxf");
        PrintOptions print = printing.options(output);
        Outputs.check(
                List.of(output),
                Stream.of(List.of(input, avatar), making.inputs(), reading.inputs())
                        .flatMap(List::stream)
                        .toList());
        reading.check(List.of(input));
        if (PrintFlags.isForCutting(output)) {
            return writeForCutting(print, avatar);
        }
        List<Pattern> garments = making.apply(reading.read(input, () -> Toile.avatar(avatar)));
        if (Values.extension(output).equals("svg")) {
            Outputs.write(output, file -> Toile.writeFlatPattern(garments, file));
        } else {
            Outputs.write(output, file -> ProjectCopy.write(input, garments, wearer, file, terminal));
        }
        garments.forEach(pattern -> terminal.print(Inspection.heading(pattern)));
        terminal.print(new Lines().notes(Avatars.notes(avatar)).add("wrote", output.toString()));
        return Main.CLEAN;
    }

    private int writeForCutting(PrintOptions options, String body) {
        try {
            CuttingList list = cuttingList(options, body);
            Outputs.write(output, file -> terminal.print(PrintFlags.summary(list, CuttingPattern.write(list, file))));
        } catch (PatternException e) {
            throw e.in(Values.path(input));
        }
        terminal.print(new Lines().notes(Avatars.notes(body)).add("wrote", output.toString()));
        return Main.CLEAN;
    }

    /** A drawing is cut as it is drawn: a proposal would trim its pieces to what shows, and lose their cut counts. */
    private CuttingList cuttingList(PrintOptions options, String body) {
        if (!PatternFlags.isDrawing(input)) {
            return CuttingPattern.list(making.apply(reading.read(input, () -> Toile.avatar(body))), options);
        }
        making.check();
        ReadOptions read = reading.options();
        return CuttingList.of(DrawingFiles.read(Values.path(input), read).orElseThrow(), read, options);
    }
}
