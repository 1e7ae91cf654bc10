package org.toile.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.toile.app.Toile;
import org.toile.app.report.Inspection;
import org.toile.avatars.Avatar;
import org.toile.avatars.Avatars;
import org.toile.patterns.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Lists a pattern's sizes, pieces and seams, or measures an avatar.")
final class InspectCommand implements Callable<Integer> {
    private static final Set<String> AVATAR_EXTENSIONS = Set.of("obj", "gltf", "glb", "stl", "ply", "yaml", "yml");

    @Parameters(paramLabel = "FILE", description = "A pattern, an avatar, or the name of a sample or mannequin.")
    private String file = "";

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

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
        if (Avatars.NAMES.contains(file.toLowerCase(Locale.ROOT))
                || AVATAR_EXTENSIONS.contains(Values.extension(Values.path(file)))) {
            Avatar avatar = Toile.avatar(file, body.options());
            if (json) {
                terminal.out().print(Inspection.json(avatar).text());
            } else {
                terminal.print(Inspection.text(avatar));
            }
        } else {
            reading.checkSize(List.of(file));
            List<Pattern> garments = reading.read(file, () -> Toile.avatar("woman"));
            if (json) {
                terminal.out().print(Inspection.json(garments).text());
            } else {
                garments.forEach(pattern -> terminal.print(Inspection.text(pattern)));
            }
        }
        return Main.CLEAN;
    }
}
