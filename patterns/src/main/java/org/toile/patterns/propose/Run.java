package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** A way along the edges of one or more panels: one side of a seam. */
record Run(List<Span> spans) {
    static final Run NONE = new Run(List.of());

    /** From one station of a panel to another; backwards if {@code to} is the smaller. */
    record Span(Panel panel, double from, double to) {
        double length() {
            return Math.abs(to - from);
        }

        double station(double distance) {
            return from + Math.signum(to - from) * distance;
        }
    }

    double length() {
        return spans.stream().mapToDouble(Span::length).sum();
    }

    Run reversed() {
        List<Span> backwards = new ArrayList<>();
        spans.forEach(span -> backwards.add(0, new Span(span.panel(), span.to(), span.from())));
        return new Run(backwards);
    }

    Run then(Run next) {
        List<Span> all = new ArrayList<>(spans);
        for (Span span : next.spans()) {
            Span last = all.isEmpty() ? null : all.get(all.size() - 1);
            if (last != null && last.panel().equals(span.panel()) && Math.abs(last.to() - span.from()) < 1e-9) {
                all.set(all.size() - 1, new Span(span.panel(), last.from(), span.to()));
            } else {
                all.add(span);
            }
        }
        return new Run(all);
    }

    /** The stretch between two shares of the length. */
    Run slice(double from, double to) {
        List<Span> slice = new ArrayList<>();
        double passed = 0;
        for (Span span : spans) {
            double low = Math.max(0, from * length() - passed);
            double high = Math.min(span.length(), to * length() - passed);
            if (high - low > 1e-9) {
                slice.add(new Span(span.panel(), span.station(low), span.station(high)));
            }
            passed += span.length();
        }
        return new Run(slice);
    }

    /** The point, in its fit's coordinates, at a share of the length. */
    Point at(double share) {
        Span span =
                share < 1 ? slice(share, 1).spans().get(0) : reversed().spans().get(0);
        return Pieces.point(span.panel().contour.ring.at(span.from()));
    }

    /** How far along each notch is, in ascending order, m. */
    List<Double> notches() {
        List<Double> distances = new ArrayList<>();
        double passed = 0;
        for (Span span : spans) {
            var ring = span.panel().contour.ring;
            for (Point notch : span.panel().fit.piece().notches()) {
                double along = ring.wrap(
                        Math.signum(span.to() - span.from()) * (ring.locate(Pieces.coordinate(notch)) - span.from()));
                if (along < span.length() && ring.distance(Pieces.coordinate(notch)) < 0.003) {
                    distances.add(passed + along);
                }
            }
            passed += span.length();
        }
        return distances.stream().sorted().toList();
    }

    List<Seam.Part> parts() {
        return spans.stream()
                .flatMap(span -> span.panel().parts(span.from(), span.to()).stream())
                .toList();
    }
}
