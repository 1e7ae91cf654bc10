package org.toile.patterns.propose.sew;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.toile.patterns.Hints;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Contour;

/** Sews a seam that the user has given, in place of any that are proposed on its edges. */
final class GivenSeams {
    private GivenSeams() {}

    /** On each side of the body, where its pieces are cut as pairs. */
    static void sew(Sewing sewing, Hints.Joint joint) {
        Set<List<List<Seam.Part>>> done = new HashSet<>();
        for (int side : new int[] {1, -1}) {
            List<Seam.Part> a = parts(sewing, joint.a(), side), b = parts(sewing, joint.b(), side);
            boolean free = sewing.seams.stream().noneMatch(seam -> !seam.proposed() && touches(seam, a, b));
            if (!a.isEmpty() && !b.isEmpty() && free && done.add(List.of(a, b))) {
                sew(sewing, a, b);
            }
        }
    }

    private static void sew(Sewing sewing, List<Seam.Part> a, List<Seam.Part> b) {
        Predicate<Seam> agrees = seam ->
                (overlap(seam.a(), a) && overlap(seam.b(), b)) || (overlap(seam.a(), b) && overlap(seam.b(), a));
        // A seam that was proposed there too may go on beyond the stretch that is given, and so is kept whole.
        if (sewing.seams.stream().anyMatch(agrees)) {
            sewing.seams.replaceAll(seam -> agrees.test(seam) ? seam.withProposed(false) : seam);
        } else {
            sewing.seams.removeIf(seam -> touches(seam, a, b));
            sewing.seams.add(new Seam(a, b, false));
        }
    }

    /** None if one of its pieces is not worn. */
    private static List<Seam.Part> parts(Sewing sewing, List<Hints.Stretch> stretches, int side) {
        List<Seam.Part> parts = new ArrayList<>();
        for (Hints.Stretch stretch : stretches) {
            Made made = sewing.panels.made.stream()
                    .filter(own -> own.member().loose().name().equals(stretch.piece()))
                    .max(Comparator.comparingInt(own -> side * own.side()))
                    .orElse(null);
            if (made == null) {
                return List.of();
            }
            Trace edge =
                    made.member().loose().piece().edges().get(stretch.edge()).trace();
            Contour contour = made.member().contour();
            double from = contour.stationOf(edge.at(stretch.from())),
                    length = (stretch.to() - stretch.from()) * edge.length();
            double to = from
                    + length
                    + Math.IEEEremainder(contour.stationOf(edge.at(stretch.to())) - from - length, contour.length);
            Stations.parts(made.member().worn().piece(), from, to).forEach(part -> parts.add(Panels.on(made, part)));
        }
        return parts;
    }

    private static boolean touches(Seam seam, List<Seam.Part> a, List<Seam.Part> b) {
        return Stream.of(seam.a(), seam.b()).anyMatch(side -> overlap(side, a) || overlap(side, b));
    }

    private static boolean overlap(List<Seam.Part> one, List<Seam.Part> other) {
        return one.stream()
                .anyMatch(a -> other.stream()
                        .anyMatch(b -> a.piece() == b.piece()
                                && a.edge() == b.edge()
                                && Math.min(Math.max(a.from(), a.to()), Math.max(b.from(), b.to()))
                                                - Math.max(Math.min(a.from(), a.to()), Math.min(b.from(), b.to()))
                                        > 1e-3));
    }
}
