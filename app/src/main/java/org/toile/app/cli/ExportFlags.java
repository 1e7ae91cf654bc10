package org.toile.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.app.export.ExportOptions;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.avatars.LengthUnit;
import picocli.CommandLine.Option;

/** The options for how a drape looks and is written. */
final class ExportFlags {
    private static final String NO_PRINT = "none";

    /** Of one repeat, m. */
    private static final double PRINT_WIDTH = 0.1;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "RRGGBB",
            description = "The fabric's colour; once, or once for each pattern.")
    private List<String> colours = new ArrayList<>();

    @Option(
            names = "--print",
            paramLabel = "IMAGE",
            description = "A PNG or JPEG to tile along the grain, or none; once, or once for each pattern.")
    private List<Path> prints = new ArrayList<>();

    @Option(names = "--print-width", paramLabel = "CM", description = "The width of one repeat; default: 10.")
    private List<Double> printWidths = new ArrayList<>();

    @Option(names = "--units", paramLabel = "UNIT", description = "The OBJ's unit: m (the default), cm, mm or in.")
    private LengthUnit units = LengthUnit.METRE;

    @Option(names = "--unwelded", description = "Gives each piece its own vertices along the seams.")
    private boolean unwelded;

    @Option(names = "--thickness", description = "Writes a closed shell as thick as the fabric.")
    private boolean thick;

    @Option(names = "--with-avatar", description = "Includes the body in the model.")
    private boolean withAvatar;

    @Option(names = "--rigged", description = "Skins a GLB to the avatar's joints, for games.")
    private boolean rigged;

    boolean isRigged() {
        return rigged;
    }

    /** {@code remedy} is how this command is told to write GLB. */
    void checkRigged(DrapeFlags draping, boolean onlyGlb, String remedy) {
        if (rigged && !onlyGlb) {
            throw new BadInput("--rigged needs " + remedy + " and no OBJ, which cannot hold joints");
        }
        if (rigged && draping.pose() != null) {
            throw new BadInput("--rigged binds the garment to the avatar as it stands; leave out --pose");
        }
        if (rigged) {
            draping.keepStanding();
        }
    }

    /** Reads the prints at once, so that a fault shows before any work is done. */
    void check() {
        colours.forEach(Values::colour);
        prints.stream().filter(ExportFlags::isPicture).forEach(file -> read(file, 1));
        printWidths.forEach(ExportFlags::metres);
    }

    /** Each option overrides its own part of the look that a project has saved. */
    ExportOptions options(DrapeJob job) {
        int layers = job.request().garments().size();
        List<Look> looks = new ArrayList<>();
        for (int layer = 0; layer < layers; layer++) {
            Look saved = job.looks().getOrDefault(layer, Look.standard(layer));
            int colour = Values.ofLayer("--colour", colours, layer, layers)
                    .map(Values::colour)
                    .orElse(saved.colour());
            looks.add(new Look(
                    colour, print(saved.print(), layer, layers), prints.isEmpty() ? saved.piecePrints() : Map.of()));
        }
        return new ExportOptions(units.metres(), !unwelded, thick, withAvatar, looks, rigged);
    }

    /** Says so if a colour that was asked for will not show. */
    List<String> notes(DrapeJob job) {
        boolean covered = job.looks().values().stream().anyMatch(look -> look.print() != null);
        return covered && !colours.isEmpty() && prints.isEmpty()
                ? List.of("The project's print covers the colour; --print none takes it off.")
                : List.of();
    }

    private @Nullable Print print(@Nullable Print saved, int layer, int layers) {
        double width = Values.ofLayer("--print-width", printWidths, layer, layers)
                .map(ExportFlags::metres)
                .orElse(saved == null ? PRINT_WIDTH : saved.width());
        Optional<Path> named = Values.ofLayer("--print", prints, layer, layers);
        if (named.isPresent()) {
            return isPicture(named.get()) ? read(named.get(), width) : null;
        }
        return saved == null ? null : new Print(saved.file(), saved.jpeg(), saved.pixels(), saved.columns(), width);
    }

    private static boolean isPicture(Path print) {
        return !print.toString().equals(NO_PRINT);
    }

    private static double metres(double printWidth) {
        return Values.within("--print-width", printWidth, 0.1, 1000, " cm") / 100;
    }

    List<String> inputs() {
        return prints.stream().map(Path::toString).toList();
    }

    /** Differs whenever a value that could change the files does. */
    String settings() {
        return List.of(colours, printWidths, units, unwelded, thick, withAvatar) + (rigged ? " rigged" : "");
    }

    private static Print read(Path file, double width) {
        try {
            return Print.read(file, width);
        } catch (IOException e) {
            throw new BadInput(file, "be used as a print", e);
        }
    }
}
