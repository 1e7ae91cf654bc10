package org.toile.patterns;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.json.HintsJson;
import org.toile.patterns.json.Json;

/**
 * What a user knows about loose pieces, for seams to be proposed round. Pieces go by their names in the file.
 *
 * @param pieces what each is, in the words that a pattern would use, such as "front", "sleeve" or "lining"
 * @param with pieces to be worn, though they seem to be alternatives or no part of the shell
 * @param without pieces to be left out
 * @param seams stretches that are sewn together
 */
public record Hints(Map<String, String> pieces, Set<String> with, Set<String> without, List<Joint> seams) {
    public static final Hints NONE = new Hints(Map.of(), Set.of(), Set.of(), List.of());

    /** What a piece can be said to be. Words may be combined, as in "back yoke". */
    public static final List<String> WORDS = List.of(
            "front",
            "back",
            "side",
            "yoke",
            "sleeve",
            "collar",
            "collar stand",
            "cuff",
            "waistband",
            "hood",
            "pocket",
            "skirt",
            "leg",
            "gusset",
            "placket",
            "lining",
            "facing",
            "interfacing",
            "ribbing");

    /** A stretch of one edge of a loose piece, as for a {@link Seam.Part}. */
    public record Stretch(String piece, int edge, double from, double to) {}

    /** A seam, start to start. */
    public record Joint(List<Stretch> a, List<Stretch> b) {
        public Joint {
            a = List.copyOf(a);
            b = List.copyOf(b);
        }

        Stream<Stretch> stretches() {
            return Stream.concat(a.stream(), b.stream());
        }
    }

    public Hints {
        // Sorted, so that equal hints are walked and printed alike in every run.
        pieces = Collections.unmodifiableMap(new TreeMap<>(pieces));
        with = Collections.unmodifiableSet(new TreeSet<>(with));
        without = Collections.unmodifiableSet(new TreeSet<>(without));
        seams = List.copyOf(seams);
    }

    /** The hints in a JSON file. */
    public static Hints read(Path file) {
        try {
            Hints hints = HintsJson.read(Json.parse(TextFiles.read(file)));
            hints.with.stream().filter(hints.without::contains).findFirst().ifPresent(name -> {
                throw PatternException.inPiece(name, "it is in both with and without");
            });
            return hints;
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    /** With a piece to be worn, or to be left out, whatever was said of that before. */
    public Hints wearing(String piece, boolean worn) {
        Set<String> in = new TreeSet<>(with);
        Set<String> out = new TreeSet<>(without);
        (worn ? in : out).add(piece);
        (worn ? out : in).remove(piece);
        return new Hints(pieces, in, out, seams);
    }

    /** With a piece said to be something. Empty words take back what was said. */
    public Hints calling(String piece, String words) {
        Map<String, String> said = new TreeMap<>(pieces);
        said.put(piece, words);
        said.remove(piece, "");
        return new Hints(said, with, without, seams);
    }

    /** Every piece that is mentioned. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(pieces.keySet());
        names.addAll(with);
        names.addAll(without);
        seams.forEach(seam -> seam.stretches().forEach(stretch -> names.add(stretch.piece)));
        return names;
    }

    /** Only what concerns these pieces. */
    public Hints about(List<Piece> present) {
        Set<String> names = present.stream().map(Piece::name).collect(Collectors.toSet());
        Map<String, String> said = new TreeMap<>(pieces);
        said.keySet().retainAll(names);
        return new Hints(
                said,
                with.stream().filter(names::contains).collect(Collectors.toSet()),
                without.stream().filter(names::contains).collect(Collectors.toSet()),
                seams.stream()
                        .filter(seam -> seam.stretches().allMatch(stretch -> names.contains(stretch.piece)))
                        .toList());
    }
}
