package org.toile.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.toile.app.Toile;
import org.toile.app.files.Json;
import org.toile.app.report.DrawingInspection;
import org.toile.app.report.Inspection;
import org.toile.app.report.Lines;
import org.toile.avatars.Avatar;
import org.toile.avatars.Avatars;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Drawing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Lists a pattern's sizes, pieces, seams and construction, or measures an avatar.")
final class InspectCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A pattern, an avatar, or the name of a sample or mannequin.")
    private String file = "";

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(names = "--edges", description = "Lists the edges of a DXF or SVG file's pieces, as hints number them.")
    private boolean edges;

    @Mixin
    private final PatternFlags reading = new PatternFlags();

    @Mixin
    private final AvatarFlags body = new AvatarFlags();

    private final Terminal terminal;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path path = Values.path(file);
        if (isAvatar(path)) {
            Avatar avatar = Toile.avatar(file, body.options());
            List<String> notes = Avatars.notes(file);
            return print(
                    () -> Inspection.json(avatar).with("notes", notes),
                    () -> List.of(Inspection.text(avatar).notes(notes)));
        }
        Optional<Drawing> drawing =
                Toile.isSample(file) ? Optional.empty() : DrawingFiles.read(path, reading.options());
        if (drawing.isPresent()) {
            DrawingInspection inspection =
                    new DrawingInspection(drawing.get(), reading.options().hints());
            try {
                return print(inspection::json, () -> List.of(inspection.text(edges)));
            } catch (PatternException e) {
                throw e.in(path);
            }
        }
        if (edges) {
            throw new BadInput("--edges is for the loose pieces of a DXF or SVG file");
        }
        reading.check(List.of(file));
        List<Pattern> garments = reading.read(file, () -> Toile.avatar("woman"));
        return print(
                () -> Inspection.json(garments),
                () -> garments.stream().map(Inspection::text).toList());
    }

    private boolean isAvatar(Path path) {
        // A drawing is known by its content, even if it has been saved as .txt.
        return Avatars.NAMES.contains(file.toLowerCase(Locale.ROOT))
                || (Avatars.isAvatarFile(path) && !(Values.extension(path).equals("txt") && isDrawing(path)));
    }

    private static boolean isDrawing(Path path) {
        return path.toFile().length() <= TextFiles.MAX_BYTES && DrawingFiles.isDrawing(path);
    }

    private int print(Supplier<Json> asJson, Supplier<List<Lines>> asText) {
        if (json) {
            terminal.out().print(asJson.get().text());
        } else {
            asText.get().forEach(terminal::print);
        }
        return Main.CLEAN;
    }
}
