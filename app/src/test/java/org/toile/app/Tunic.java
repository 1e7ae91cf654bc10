package org.toile.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Seam;

/** The example DXF: 111 cm round the bust, with a FRONT, a BACK and a pair of SLEEVEs. */
public final class Tunic {
    public static final Path FILE = Path.of(System.getProperty("toile.root", ".."), "docs/examples/tunic.dxf")
            .toAbsolutePath()
            .normalize();
    public static final String DOUBT = "The side seams could go either way.";

    private Tunic() {}

    public static Pattern proposed() {
        return PatternFiles.read(FILE);
    }

    /** With its side seams crossed. They come last, in doubt, and each has its true partner as its alternative. */
    public static Pattern crossed() {
        Pattern right = proposed();
        List<Seam> seams = new ArrayList<>();
        right.seams().stream()
                .sorted(Comparator.comparingDouble(seam -> right.length(seam.a())))
                .forEach(seam -> seams.add(new Seam(seam.a(), seam.b(), true, 0.9, List.of())));
        Seam one = seams.remove(seams.size() - 1);
        Seam other = seams.remove(seams.size() - 1);
        boolean sameWay = one.a().get(0).piece() == other.a().get(0).piece();
        other = sameWay ? other : new Seam(other.b(), other.a(), true);
        seams.add(new Seam(one.a(), other.b(), true, 0.45, List.of(one.b())));
        seams.add(new Seam(other.a(), one.b(), true, 0.3, List.of(other.b())));
        return right.withSeams(seams).withDoubts(List.of(DOUBT));
    }

    /** Which edges are sewn to which, whatever the order of the pieces, the seams and their sides. */
    public static Set<Set<String>> pairings(Pattern pattern) {
        return pattern.seams().stream()
                .flatMap(seam -> IntStream.range(0, 10)
                        .mapToObj(step -> Stream.of(seam.a(), seam.b())
                                .map(side -> edgeAt(pattern, side, 0.05 + step / 10.0))
                                .collect(Collectors.toSet())))
                .collect(Collectors.toSet());
    }

    private static String edgeAt(Pattern pattern, List<Seam.Part> side, double share) {
        Spot spot = Seams.along(pattern, side, share);
        return pattern.pieces().get(spot.piece()).name() + " " + spot.edge();
    }
}
