package org.toile.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Refuses hints that do not fit the loose pieces that they are for. */
public final class HintCheck {
    private HintCheck() {}

    public static void check(Hints hints, Pattern loose) {
        List<String> names = loose.pieces().stream().map(Piece::name).toList();
        for (String name : hints.names()) {
            if (!names.contains(name)) {
                throw new PatternException("a hint names \"" + name + "\", which is no piece; the pieces are "
                        + names.stream().map(known -> '"' + known + '"').collect(Collectors.joining(", ")));
            }
        }
        List<Seam> seams = new ArrayList<>();
        for (Hints.Joint joint : hints.seams()) {
            joint.stretches()
                    .map(Hints.Stretch::piece)
                    .filter(hints.without()::contains)
                    .findFirst()
                    .ifPresent(name -> {
                        throw PatternException.inPiece(name, "one hint sews it, and another leaves it out");
                    });
            seams.add(new Seam(side(joint.a(), names), side(joint.b(), names), false));
        }
        // Each alone, since a piece that is cut twice may have one edge in two of them, or on both sides of one.
        for (int index = 0; index < seams.size(); index++) {
            try {
                for (List<Seam.Part> side :
                        List.of(seams.get(index).a(), seams.get(index).b())) {
                    for (Seam.Part part : side) {
                        PatternCheck.checkPart(loose, part, index);
                    }
                }
            } catch (PatternException e) {
                throw new PatternException(null, e.piece(), "in the hints, " + e.reason());
            }
        }
    }

    private static List<Seam.Part> side(List<Hints.Stretch> side, List<String> names) {
        return side.stream()
                .map(part -> new Seam.Part(names.indexOf(part.piece()), part.edge(), part.from(), part.to()))
                .toList();
    }
}
