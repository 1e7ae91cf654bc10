package org.toile.patterns.propose.search;

import java.util.Comparator;
import java.util.List;
import org.toile.patterns.propose.read.Reader;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/** Closes the legs of a part: inseam to inseam, or with a strip between them that runs from hem to hem. */
final class Crotch {
    private Crotch() {}

    static void close(Part part, Half left, Half right, List<Cut> cuts) {
        Run front = across(left.leading(Side.INSEAM), right.leading(Side.INSEAM));
        Run back = across(left.trailing(Side.INSEAM), right.trailing(Side.INSEAM));
        Laid gusset = cuts.stream()
                .filter(cut -> cut.caption.kind() == Word.GUSSET
                        && cut.contour.corners().size() == 4)
                .flatMap(cut -> Reader.asTube(cut).stream())
                .filter(reading -> Evidence.alike(reading.bottom().length(), back.length())
                                + Evidence.alike(reading.length(Side.TOP), front.length())
                        < 3)
                .min(Comparator.comparingDouble(Reading::cost))
                .map(reading -> Laid.of(
                        reading,
                        false,
                        0,
                        reading.top()
                                .get(0)
                                .start()
                                .towards(reading.top().get(0).end(), 0.5),
                        left.height(),
                        0))
                .orElse(null);
        if (gusset != null) {
            part.add(gusset);
            part.sew(front, gusset.top(Side.TOP));
            part.sew(back, gusset.bottom());
        }
        for (Half half : List.of(left, right)) {
            Run first = Half.along(half.front(), Laid::bottom), second = Half.along(half.back(), Laid::bottom);
            if (gusset == null) {
                part.sew(half.leading(Side.INSEAM), half.trailing(Side.INSEAM));
            }
            Loop hem = half.back().isEmpty() ? Loop.of(first) : new Loop(first, second, true);
            if (gusset == null) {
                part.outlets.add(new Outlet(Place.ANKLE, hem, half.equals(left) ? 1 : -1, half.height(), true));
            }
        }
    }

    /** From the right hem over the crotch to the left. */
    private static Run across(Run left, Run right) {
        return right.reversed().then(left);
    }
}
