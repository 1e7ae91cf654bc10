package org.toile.app.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.toile.app.Toile;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import picocli.CommandLine.Option;

/** The options that change what garments are made of and how they are done up. */
final class MakingFlags {
    static final class FabricNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Fabrics.names().iterator();
        }
    }

    /** What a fabric is asked for. They are applied in this order, so the narrower wins wherever it is typed. */
    private enum Use {
        ALL,
        MAIN,
        SHELL,
        FACING,
        LINING,
        INTERFACING,
        RIBBING;

        boolean covers(Role role) {
            return this == ALL || (this == MAIN ? role.isMainFabric() : name().equals(role.name()));
        }

        String prefix() {
            return this == MAIN ? "" : name().toLowerCase(Locale.ROOT) + "=";
        }
    }

    private record Choice(Use use, String fabric) {}

    @Option(
            names = "--fabric",
            paramLabel = "[ROLE=]NAME|FILE",
            completionCandidates = FabricNames.class,
            description = "${COMPLETION-CANDIDATES}, or a fabric file; once, or once for each pattern. It is for the"
                    + " shell and facings, unless ROLE says shell, facing, lining, interfacing, ribbing or all."
                    + " Default: the pattern's own, or one that suits a DXF or SVG.")
    private List<String> fabrics = new ArrayList<>();

    @Option(names = "--unfastened", description = "Opens all buttons and zips.")
    private boolean unfastened;

    /** Refuses unknown fabrics before any work is done. */
    void check() {
        inputs().forEach(Toile::fabric);
    }

    List<Pattern> apply(List<Pattern> patterns) {
        List<Pattern> garments = new ArrayList<>();
        for (Pattern pattern : patterns) {
            Pattern cut = recut(pattern, garments.size(), patterns.size());
            garments.add(unfastened ? cut.withFastened(false) : cut);
        }
        return garments;
    }

    /** The values that may name a file. */
    List<String> inputs() {
        return choices().stream().map(Choice::fabric).toList();
    }

    /** Differs whenever something other than the {@link #inputs} could change the result. */
    String settings() {
        return choices().stream().map(Choice::use).toList() + " " + unfastened;
    }

    private List<Choice> choices() {
        return fabrics.stream().map(MakingFlags::choice).toList();
    }

    /** A file may have "=" in its name. */
    private static Choice choice(String text) {
        if (!text.contains("=") || new File(text).isFile()) {
            return new Choice(Use.MAIN, text);
        }
        String prefix = text.substring(0, text.indexOf('=') + 1);
        return Arrays.stream(Use.values())
                .filter(use -> use.prefix().equalsIgnoreCase(prefix))
                .findFirst()
                .map(use -> new Choice(use, text.substring(prefix.length())))
                .orElseThrow(() -> new BadInput("--fabric is '" + text + "', which is no file and starts with no role;"
                        + " the roles are shell, facing, lining, interfacing, ribbing and all"));
    }

    private Pattern recut(Pattern pattern, int layer, int layers) {
        List<Piece> pieces = new ArrayList<>(pattern.pieces());
        for (Use use : Use.values()) {
            List<String> names = choices().stream()
                    .filter(choice -> choice.use() == use)
                    .map(Choice::fabric)
                    .toList();
            Values.ofLayer(("--fabric " + use.prefix()).strip(), names, layer, layers)
                    .map(Toile::fabric)
                    .ifPresent(fabric -> pieces.replaceAll(piece -> recut(piece, use::covers, fabric)));
        }
        boolean chosen = choices().stream().anyMatch(choice -> choice.use().covers(Role.SHELL));
        return pattern.withPieces(pieces).withFabricAssumed(pattern.fabricAssumed() && !chosen);
    }

    private static Piece recut(Piece piece, Predicate<Role> roles, Fabric fabric) {
        Features features = piece.features();
        if (roles.test(Role.INTERFACING)) {
            // A layer of the piece's own cloth is no interfacing, even if it is fused.
            features = features.withLayers(features.layers().stream()
                    .map(layer -> layer.fused() && layer.fabric() != null ? new Layer(fabric, true) : layer)
                    .toList());
        }
        return (roles.test(features.role()) ? piece.withFabric(fabric) : piece).withFeatures(features);
    }
}
