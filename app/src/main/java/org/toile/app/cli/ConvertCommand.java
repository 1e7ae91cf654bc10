package org.toile.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.toile.app.Toile;
import org.toile.app.report.Inspection;
import org.toile.app.report.Lines;
import org.toile.patterns.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes a pattern as an editable .toile.json, or its flat pieces as SVG.")
final class ConvertCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A pattern file or the name of a sample.")
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "PROJECT.toile.json or PIECES.svg.")
    private Path output = Path.of("");

    @Mixin
    private final MakingFlags making = new MakingFlags();

    @Option(names = "--avatar", paramLabel = "FILE|NAME", description = "The body that a sample is drafted for.")
    private String avatar = "woman";

    @Mixin
    private final PatternFlags reading = new PatternFlags();

    private final Terminal terminal;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Outputs.checkFormat("convert", output, "json", "svg");
        Outputs.check(
                List.of(output),
                Stream.of(List.of(input, avatar), making.inputs(), reading.inputs())
                        .flatMap(List::stream)
                        .toList());
        reading.check(List.of(input));
        List<Pattern> garments = making.apply(reading.read(input, () -> Toile.avatar(avatar)));
        if (Values.extension(output).equals("svg")) {
            Outputs.write(output, file -> Toile.writeFlatPattern(garments, file));
        } else {
            Outputs.write(output, file -> Toile.writePattern(garments, file));
        }
        garments.forEach(pattern -> terminal.print(Inspection.heading(pattern)));
        terminal.print(new Lines().add("wrote", output.toString()));
        return Main.CLEAN;
    }
}
