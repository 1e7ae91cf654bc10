package org.toile.patterns.propose.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Contour;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/** Sets triangles into the lower ends of a trunk's side seams. */
final class Gussets {
    private Gussets() {}

    /** For each trunk that has room for them, adds one that has them. */
    static void addTo(List<Part> parts, List<Cut> cuts) {
        for (Cut cut : cuts) {
            if (cut.caption.kind() == Word.GUSSET && cut.contour.corners().size() == 3) {
                parts.addAll(parts.stream()
                        .filter(part ->
                                part.kind == Kind.TRUNK && part.outlets.get(0).place() == Place.HEM)
                        .flatMap(part -> with(part, cut).stream())
                        .toList());
            }
        }
    }

    private static Optional<Part> with(Part plain, Cut cut) {
        Contour contour = cut.contour;
        double[] corners = cut.contour.corners().stream()
                .mapToDouble(Contour.Knot::station)
                .toArray();
        IntToDoubleFunction side = i -> contour.wrap(corners[(i + 1) % 3] - corners[i % 3]);
        int apex = IntStream.range(0, 3)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(side.applyAsDouble(i) - side.applyAsDouble(i + 2))))
                .orElseThrow();
        double leg = side.applyAsDouble(apex);
        Part part = new Part(Kind.TRUNK);
        part.panels.addAll(plain.panels);
        part.fronts.addAll(plain.fronts);
        part.symmetrical = plain.symmetrical;
        part.cost = plain.cost;
        // The hem now runs over the gussets too, so nothing more is sewn to it.
        plain.outlets.stream().skip(1).forEach(part.outlets::add);
        Outlet hem = plain.outlets.get(0);
        List<Run> ends = List.of(hem.loop().first(), hem.loop().first().reversed());
        for (Join join : plain.joins) {
            int end = IntStream.range(0, 2)
                    .filter(i -> endsAt(join.a(), ends.get(i)))
                    .findFirst()
                    .orElse(-1);
            if (end < 0 || join.a().length() < 0.9 * leg) {
                part.joins.add(join);
                continue;
            }
            Panel gusset = Panel.hanging(
                    cut, corners[apex], end == 0, hem.down() - leg, end == 0 ? -Math.PI / 2 : Math.PI / 2);
            part.panels.add(gusset);
            List<Run> sides = List.of(join.a(), join.b());
            // At least a little of the seam stays, or the gusset would reach into the armhole.
            double[] above = sides.stream()
                    .mapToDouble(run -> Math.max(0.01, run.length() - leg))
                    .toArray();
            part.sew(join.a().between(0, above[0]), join.b().between(0, above[1]));
            for (int i = 0; i < 2; i++) {
                double to = corners[apex] + (i == 0 ? leg : -side.applyAsDouble(apex + 2));
                part.sew(
                        sides.get(i).between(above[i], sides.get(i).length()),
                        new Run(List.of(new Run.Span(gusset, corners[apex], to))));
            }
        }
        return part.panels.size() == plain.panels.size() + 2 ? Optional.of(part) : Optional.empty();
    }

    private static boolean endsAt(Run seam, Run hem) {
        Run.Span last = seam.spans().get(seam.spans().size() - 1),
                first = hem.spans().get(0);
        return last.panel().equals(first.panel()) && last.panel().cut.contour.apart(last.to(), first.from()) < 1e-4;
    }
}
