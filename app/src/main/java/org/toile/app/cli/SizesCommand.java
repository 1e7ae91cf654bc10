package org.toile.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.size.SizeChart;
import org.toile.app.size.SizeReport;
import org.toile.app.size.Sizing;
import org.toile.avatars.Avatar;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sizes",
        description = "Drapes the likely sizes of a pattern, recommends one, and says what to alter.",
        footer = "%nExit code 0: the recommended size drapes cleanly. 1: it does not. 2: bad input.")
final class SizesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATTERN", description = "A pattern file or a sample.")
    private String pattern = "";

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(names = "--png", paramLabel = "P.png", description = "The sizes side by side, with their ease and strain.")
    private @Nullable Path picture;

    @Mixin
    private final DrapeFlags draping = new DrapeFlags(20);

    private final Terminal terminal;

    SizesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        draping.check();
        draping.reading.check(List.of(pattern));
        if (picture != null) {
            Outputs.checkFormat("--png", picture, "png");
            Outputs.check(
                    List.of(picture),
                    Stream.concat(Stream.of(pattern), draping.inputs().stream()).toList());
        }

        DrapeJob job = draping.read(List.of(pattern));
        DrapeRequest asked = job.request();
        Avatar wearer = asked.avatar();
        SizeChart chart = chart(wearer);
        Sizing sizing = Sizing.of(chart, wearer.landmarks(), size -> {
            try (Progress progress = new Progress(terminal)) {
                return Toile.drape(asked.withGarments(List.of(size)), progress.listener());
            }
        });
        sizing = sizing.withNotes(job.notes());
        if (picture != null) {
            Outputs.write(picture, SizeReport.picture(sizing)::writePng);
        }
        if (json) {
            terminal.out().print(SizeReport.json(sizing, chart).text());
        } else {
            terminal.print(SizeReport.text(sizing));
        }
        List<String> problems = sizing.best().fitting().problems();
        problems.stream()
                .limit(1)
                .forEach(problem -> terminal.complain("the recommended size's drape is not clean: " + problem));
        return problems.isEmpty() ? Main.CLEAN : Main.NOT_CLEAN;
    }

    private SizeChart chart(Avatar wearer) {
        List<Pattern> garments = draping.made(draping.reading.readSewn(pattern, true, () -> wearer));
        if (garments.size() > 1) {
            throw new BadInput(pattern + ": it holds " + garments.size() + " garments, and a size is found for one");
        }
        Pattern base = garments.get(0);
        if (!PatternFlags.isDrawing(pattern)) {
            // Only a drawing holds its other sizes; a file that was converted from one just names them.
            base = base.withSizes(base.size(), List.of());
        }
        try {
            return SizeChart.of(
                    base,
                    size -> draping.made(Toile.garments(
                                    pattern, draping.reading.options().withSize(size)))
                            .get(0));
        } catch (PatternException e) {
            throw e.in(Values.path(pattern));
        }
    }
}
