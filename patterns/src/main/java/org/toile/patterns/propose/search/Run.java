package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Point;
import org.toile.patterns.propose.stock.Cut;

/** Stretches of panels' outlines, end to end. They break at every corner, notch and dart. */
public record Run(List<Run.Span> spans, double length) {
    public static final Run NONE = new Run(List.of());

    /** Between two stations of a panel's cut. */
    public record Span(Panel panel, double from, double to) {
        public double length() {
            return Math.abs(to - from);
        }

        double at(double distance) {
            return from + Math.copySign(distance, to - from);
        }

        boolean covers(Cut cut, double station) {
            return panel.cut.equals(cut) && cut.contour.wrap(station - Math.min(from, to)) <= length();
        }
    }

    public Run(List<Span> spans) {
        this(spans, sum(spans));
    }

    private static double sum(List<Span> spans) {
        double length = 0;
        for (Span span : spans) {
            length += span.length();
        }
        return length;
    }

    public Run then(Run next) {
        List<Span> both = new ArrayList<>(spans);
        both.addAll(next.spans);
        return new Run(both);
    }

    public Run reversed() {
        List<Span> back = new ArrayList<>();
        for (int i = spans.size() - 1; i >= 0; i--) {
            back.add(new Span(spans.get(i).panel, spans.get(i).to, spans.get(i).from));
        }
        return new Run(back);
    }

    /** From one distance along it to a greater one, m. */
    public Run between(double start, double end) {
        List<Span> kept = new ArrayList<>();
        double reached = 0;
        for (Span span : spans) {
            double from = Math.max(0, start - reached), to = Math.min(span.length(), end - reached);
            if (to - from > 1e-6) {
                kept.add(new Span(span.panel, span.at(from), span.at(to)));
            }
            reached += span.length();
        }
        return new Run(kept);
    }

    /** A loop, begun at a distance along it. */
    Run from(double distance) {
        double start = distance - length() * Math.floor(distance / length());
        return between(start, length()).then(between(0, start));
    }

    /** The distances at which one span gives way to the next. */
    double[] breaks() {
        double[] breaks = new double[Math.max(0, spans.size() - 1)];
        for (int i = 0; i < breaks.length; i++) {
            breaks[i] = (i == 0 ? 0 : breaks[i - 1]) + spans.get(i).length();
        }
        return breaks;
    }

    /** Its point at a distance, on that panel as it is posed. */
    public Point at(double distance) {
        int i = 0;
        double left = distance;
        for (; i < spans.size() - 1 && left > spans.get(i).length(); i++) {
            left -= spans.get(i).length();
        }
        Span span = spans.get(i);
        return span.panel.posed(span.panel.cut.contour.at(span.at(left)));
    }

    public boolean covers(Cut cut, double station) {
        for (Span span : spans) {
            if (span.covers(cut, station)) {
                return true;
            }
        }
        return false;
    }
}
