package org.toile.patterns.propose.sew;

import java.util.List;
import org.toile.patterns.Features;
import org.toile.patterns.propose.search.Garment;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Join;
import org.toile.patterns.propose.search.Panel;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.search.Run;
import org.toile.patterns.propose.search.Wearing;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Wedge;

/** Sews a panel's darts, and sets in its godets. */
final class Darts {
    /** For placing a godet round the body, m. */
    private static final double HIP_RADIUS = 0.17;

    private Darts() {}

    static void close(Sewing sewing, Made made) {
        Panel panel = made.panel();
        for (Wedge wedge : panel.cut.wedges) {
            Run before = new Run(List.of(new Run.Span(panel, wedge.tip(), wedge.start())));
            Run after = new Run(List.of(new Run.Span(panel, wedge.tip(), wedge.end())));
            Cut insert = wedge.insert();
            if (insert != null) {
                double one = before.length(),
                        other = after.length(),
                        apex = insert.apexFor(one, other).orElseThrow();
                double around = panel.around
                        + (panel.posed(panel.cut.contour.at(wedge.tip())).x() - panel.anchor.x()) / HIP_RADIUS;
                Panel godet = Panel.hanging(
                        insert,
                        apex,
                        panel.mirrored,
                        panel.anchor.y()
                                - panel.posed(panel.cut.contour.at(wedge.tip())).y(),
                        around);
                sewing.panels.add(made.use(), godet);
                sewing.sew(
                        made.use(),
                        made.use(),
                        new Join(before, new Run(List.of(new Run.Span(godet, apex, apex + other)))),
                        0);
                sewing.sew(
                        made.use(),
                        made.use(),
                        new Join(after, new Run(List.of(new Run.Span(godet, apex, apex - one)))),
                        0);
            } else if (wedge.isNarrow() && !isSlit(sewing.garment, made, wedge)) {
                sewing.sew(made.use(), made.use(), new Join(before, after), 0);
            }
        }
        for (Features.Line dart : made.marks().darts()) {
            sewing.mark(
                    made.index(),
                    new Features.Line(dart.name(), dart.curve().mapped(made.map()), dart.kind(), dart.width()));
        }
    }

    /** A cut into the free hem of a skirt is there to walk in. */
    private static boolean isSlit(Garment garment, Made made, Wedge wedge) {
        Use use = made.use();
        int index = garment.uses().indexOf(use);
        boolean skirt = use.part().kind == Kind.RING && !(index == 0 && Wearing.isBodice(garment));
        return skirt
                && garment.uses().stream().noneMatch(other -> other.parent() == index)
                && use.part().outlets.stream()
                        .filter(outlet -> outlet.place() == Place.HEM)
                        .anyMatch(outlet -> outlet.loop().whole().covers(made.panel().cut, wedge.start() - 1e-3)
                                || outlet.loop().whole().covers(made.panel().cut, wedge.end() + 1e-3));
    }
}
