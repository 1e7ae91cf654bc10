package org.toile.patterns.propose.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.toile.patterns.Hints;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Trace;
import org.toile.patterns.propose.stock.Contour.Congruence;
import org.toile.patterns.propose.stock.Cut.Member;

/** Sorts the loose pieces: those that make the shell, those that are sewn onto it, and those that are set aside. */
public final class Stock {
    /** The search takes on no more shapes than this, the largest first. */
    private static final int MOST_CUTS = 48;

    /** So many of the largest pieces may have facings, which share this much of their outline with them. */
    private static final int MOST_FACED = 4;

    private static final double FACED = 0.45;

    public final List<Loose> all;
    public final List<Cut> cuts = new ArrayList<>();

    /** Pockets and plackets, and whatever hidden piece the user has asked for. */
    public final List<Loose> patches = new ArrayList<>();

    private final Map<String, Caption> captions = new HashMap<>();

    private final boolean listed;

    public Stock(List<Loose> all, boolean complete, Hints hints) {
        this.all = all;
        requireKnown(hints);
        UnaryOperator<String> own = ownWords(all);
        for (Loose loose : all) {
            String said = hints.pieces().get(loose.name());
            String role = loose.piece().features().role().name().replaceAll("SHELL|ALTERNATIVE", "");
            captions.put(
                    loose.name(),
                    said == null
                            ? Caption.of(own.apply(loose.name()), loose.label() + " " + role)
                            : Caption.of(said, ""));
        }
        all.stream()
                .filter(loose -> !hints.names().contains(loose.name()) && isUnnamedFacing(loose))
                .toList()
                .forEach(facing -> captions.put(facing.name(), Caption.of("facing", "")));
        listed = complete
                || all.stream()
                        .allMatch(loose -> loose.quantity() == 1
                                && (caption(loose).isBlank() || hints.pieces().containsKey(loose.name())));
        boolean nothingShows = captions.values().stream().allMatch(Caption::isHidden);
        // The order is by shape alone, so that neither the file's order nor its names decide a tie.
        for (Loose loose : all.stream()
                .filter(piece -> !hints.without().contains(piece.name()))
                .sorted(Comparator.comparingLong(
                                (Loose piece) -> -Math.round(piece.piece().area() * 1e6))
                        .thenComparing(Loose::name))
                .toList()) {
            boolean wanted = hints.with().contains(loose.name());
            if (nothingShows) {
                captions.put(loose.name(), caption(loose).worn());
            }
            if (caption(loose).isPatch() || (caption(loose).isHidden() && wanted)) {
                patches.add(loose);
            } else if (!caption(loose).isHidden()) {
                add(loose, wanted);
            }
        }
        List<Cut> triangles =
                cuts.stream().filter(cut -> cut.contour.corners().size() == 3).toList();
        cuts.forEach(cut -> cut.wedges.addAll(Wedge.all(cut.contour, triangles.contains(cut) ? List.of() : triangles)));
    }

    /** Whether any piece has a word, worn or not. */
    public boolean mentions(Word word) {
        return captions.values().stream().anyMatch(caption -> caption.says(word));
    }

    public Caption caption(Loose loose) {
        return Objects.requireNonNull(captions.get(loose.name()));
    }

    /** It is a copy of the edge of a far larger piece, ends and all. Pieces that are listed one by one are all shell. */
    private boolean isUnnamedFacing(Loose loose) {
        return caption(loose).isBlank()
                && loose.quantity() != 1
                && all.stream()
                        .sorted(Comparator.comparingDouble(host -> -host.piece().area()))
                        .limit(MOST_FACED)
                        .filter(host -> host.piece().area() > 3 * loose.piece().area()
                                && caption(host).kind() == null)
                        .anyMatch(host -> faces(loose.piece(), host.piece()));
    }

    private static boolean faces(Piece piece, Piece host) {
        Overlaying laid = Overlaying.within(piece, host);
        Contour own = new Contour(laid.piece());
        Trace edge = new Contour(host).trace;
        return laid.share() > FACED
                && own.corners().stream()
                        .allMatch(corner -> corner.turn() < 50 || edge.isWithin(0.008, own.at(corner.station())));
    }

    private void requireKnown(Hints hints) {
        hints.names().stream()
                .filter(name -> all.stream().noneMatch(loose -> loose.name().equals(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new PatternException("there is no piece \"" + name + "\"; the pieces are "
                            + all.stream()
                                    .map(loose -> '"' + loose.name() + '"')
                                    .collect(Collectors.joining(", ")));
                });
    }

    /** What all names begin with is the style's, as in "POCKET TEE FRONT", and says nothing of any piece. */
    private static UnaryOperator<String> ownWords(List<Loose> all) {
        String common = all.get(0).name();
        for (Loose loose : all) {
            while (!loose.name().startsWith(common)) {
                common = common.substring(0, common.length() - 1);
            }
        }
        int cut = all.size() < 2 || common.length() < 4 ? 0 : common.length();
        boolean midWord = cut > 0
                && Character.isLowerCase(common.charAt(cut - 1))
                && all.stream()
                        .anyMatch(loose -> loose.name().length() > cut
                                && Character.isLowerCase(loose.name().charAt(cut)));
        int length = midWord ? common.replaceFirst("\\p{L}+$", "").length() : cut;
        UnaryOperator<String> own = name ->
                name.substring(name.substring(0, length).matches("(?is).*(panel|gore|bahn|panneau)\\D?") ? 0 : length);
        // Where pieces are lettered, B is not the back, nor F the front.
        boolean lettered =
                all.stream().anyMatch(loose -> own.apply(loose.name()).matches("(?i)(.*[^\\p{L}])?[ac-e]"));
        return name -> lettered ? own.apply(name).replaceFirst("(?<!\\p{L})\\p{L}$", "") : own.apply(name);
    }

    private void add(Loose loose, boolean wanted) {
        Caption caption = caption(loose);
        Worn worn = Worn.of(loose, caption);
        Contour contour = new Contour(worn.piece());
        for (Cut cut : cuts) {
            boolean alike = cut.caption.kind() == caption.kind()
                    && cut.wanted == wanted
                    && cut.caption.between(Word.FRONT, Word.BACK) == caption.between(Word.FRONT, Word.BACK)
                    // Two pieces that are each cut as a pair are two views of one.
                    && Math.max(loose.quantity(), cut.members.get(0).loose().quantity()) < 2;
            List<Congruence> matches = alike ? cut.contour.congruences(contour) : List.of();
            if (!matches.isEmpty()) {
                cut.add(new Member(loose, caption, worn, contour, matches));
                return;
            }
        }
        if (cuts.size() < MOST_CUTS) {
            cuts.add(new Cut(
                    cuts.size(), new Member(loose, caption, worn, contour, contour.symmetries()), wanted, listed));
        }
    }
}
