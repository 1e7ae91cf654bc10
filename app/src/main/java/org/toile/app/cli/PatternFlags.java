package org.toile.app.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.avatars.Avatar;
import org.toile.avatars.LengthUnit;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.ReadOptions;
import picocli.CommandLine.Option;

/** The options for reading a pattern file. */
final class PatternFlags {
    @Option(names = "--size", paramLabel = "NAME", description = "The graded size to read; default: the base size.")
    private @Nullable String size;

    @Option(
            names = "--allowance",
            paramLabel = "MM",
            description = "Seam allowance to take off pieces that have only a cut line.")
    private double allowance;

    @Option(
            names = "--pattern-units",
            paramLabel = "UNIT",
            description = "A DXF or SVG file's unit: mm, cm or in; default: the file's.")
    private @Nullable LengthUnit unit;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Of its text, such as GBK; default: detected.")
    private @Nullable Charset encoding;

    /** The garments of a file, or a sample drafted for the avatar. */
    List<Pattern> read(String fileOrSample, Supplier<Avatar> wearer) {
        ReadOptions options = options();
        if (!Toile.isSample(fileOrSample)) {
            return Toile.garments(fileOrSample, options);
        }
        return List.of(Toile.sample(fileOrSample, wearer.get()));
    }

    /** As {@link #read}, but refuses loose pieces, which would only fall to the floor. */
    List<Pattern> readSewn(String fileOrSample, Supplier<Avatar> wearer) {
        List<Pattern> garments = read(fileOrSample, wearer);
        for (Pattern garment : garments) {
            if (garment.seams().isEmpty()
                    && garment.pieces().stream()
                            .allMatch(piece -> piece.placement().equals(Piece.UNPLACED))) {
                String notes = String.join(" ", garment.notes());
                throw new PatternException(fileOrSample, null, ("the pieces are not sewn or placed. " + notes).strip());
            }
        }
        return garments;
    }

    /** Refuses a size that no pattern can have, since samples are drafted to measure. */
    void checkSize(List<String> patterns) {
        if (size != null && patterns.stream().allMatch(Toile::isSample)) {
            throw new BadInput("--size: a sample has no sizes; it is drafted for the avatar");
        }
    }

    ReadOptions options() {
        return ReadOptions.DEFAULT
                .withSize(size)
                .withUnit(unit == null ? 0 : unit.metres())
                .withEncoding(encoding)
                .withAllowance(Values.within("--allowance", allowance, 0, 100, " mm") / 1000);
    }
}
