package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;

/** Carries seams over from whole pieces to the panels that are left of them. */
record Rejoining(List<Panel> panels) {
    /** A shorter stretch of seam is left out, m. */
    private static final double LEAST = 1e-4;

    /**
     * A stretch of an edge or of a cut, as {@link Panel.Rim#source} numbers them.
     *
     * @param length m
     */
    record Stretch(Seam.Part part, double length) {}

    /** A part of a panel, and the shares of a whole side between which it lies. */
    private record Remnant(Seam.Part part, double start, double end) {
        Seam.Part between(double from, double to) {
            return new Seam.Part(part.piece(), part.edge(), at(from), at(to));
        }

        private double at(double share) {
            double own = part.from() + (part.to() - part.from()) * (share - start) / (end - start);
            return Math.max(0, Math.min(1, own));
        }
    }

    /** What is left of a part, in its own order. */
    static List<Seam.Part> remains(List<Panel> panels, Seam.Part part) {
        return new Rejoining(panels)
                .remnants(List.of(new Stretch(part, 1))).stream()
                        .map(Remnant::part)
                        .toList();
    }

    List<Seam> of(Pattern whole, Seam seam) {
        Function<List<Seam.Part>, List<Stretch>> measured = side -> side.stream()
                .map(part -> new Stretch(part, whole.trace(part).length()))
                .toList();
        return of(measured.apply(seam.a()), measured.apply(seam.b()));
    }

    /** A seam for each run in which both sides are left. */
    List<Seam> of(List<Stretch> a, List<Stretch> b) {
        double least = LEAST / a.stream().mapToDouble(Stretch::length).sum();
        List<Remnant> others = remnants(b);
        List<Seam> seams = new ArrayList<>();
        double reached = -1;
        for (Remnant one : remnants(a)) {
            for (Remnant other : others) {
                double from = Math.max(one.start, other.start), to = Math.min(one.end, other.end);
                if (to - from > least) {
                    Seam next = new Seam(List.of(one.between(from, to)), List.of(other.between(from, to)), false);
                    seams.add(from - reached < 2 * least ? joined(seams.remove(seams.size() - 1), next) : next);
                    reached = to;
                }
            }
        }
        return seams;
    }

    private static Seam joined(Seam first, Seam second) {
        return new Seam(
                Stream.concat(first.a().stream(), second.a().stream()).toList(),
                Stream.concat(first.b().stream(), second.b().stream()).toList(),
                false);
    }

    private List<Remnant> remnants(List<Stretch> side) {
        double total = side.stream().mapToDouble(Stretch::length).sum();
        List<Remnant> found = new ArrayList<>();
        double start = 0;
        for (Stretch stretch : side) {
            double end = start + stretch.length / total;
            for (int panel = 0; panel < panels.size(); panel++) {
                if (panels.get(panel).piece() == stretch.part.piece()) {
                    addRemnants(panel, stretch.part, start, end, found);
                }
            }
            start = end;
        }
        found.sort(Comparator.comparingDouble(Remnant::start));
        return found;
    }

    private void addRemnants(int panel, Seam.Part part, double start, double end, List<Remnant> found) {
        List<Panel.Rim> rims = panels.get(panel).rims();
        double rate = (end - start) / (part.to() - part.from());
        for (int edge = 0; edge < rims.size(); edge++) {
            Panel.Rim rim = rims.get(edge);
            double first = start + rate * (rim.from() - part.from()), last = start + rate * (rim.to() - part.from());
            double from = Math.max(start, Math.min(first, last)), to = Math.min(end, Math.max(first, last));
            if (rim.source() == part.edge() && to - from > 1e-9) {
                Remnant whole = new Remnant(Seam.Part.forward(panel, edge), first, last);
                found.add(new Remnant(whole.between(from, to), from, to));
            }
        }
    }
}
