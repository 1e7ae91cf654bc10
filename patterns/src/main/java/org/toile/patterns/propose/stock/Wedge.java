package org.toile.patterns.propose.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.propose.stock.Contour.Knot;

/**
 * A cut into a piece whose two legs are of one length: a dart, a slit, or the gap for a godet. Its stations rise.
 *
 * @param insert the triangle that fills it, if any does
 */
public record Wedge(
        double start,
        double tip,
        double end,
        double mouth,
        @Nullable Cut insert) {
    private static final double WIDEST_DART = 0.16;

    /** A slash of any shape, as for a pocket with a dart from it, is no wider than this at its mouth, m. */
    private static final double WIDEST_SLASH = 0.03;

    /** Those of an outline, given the triangles that might fill one. */
    static List<Wedge> all(Contour contour, List<Cut> triangles) {
        List<Knot> corners = contour.knots.stream()
                .filter(knot -> Math.abs(knot.turn()) > 12)
                .toList();
        List<Wedge> found = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            // The tip of a slit turns right round, to either side.
            if (corners.get(i).turn() < -30 || corners.get(i).turn() > 179) {
                around(contour, corners, i, triangles).ifPresent(found::add);
            }
        }
        for (int i = 0; i < corners.size(); i++) {
            slash(contour, corners, i).ifPresent(found::add);
        }
        found.sort(Comparator.comparingDouble(wedge -> wedge.start - wedge.end));
        List<Wedge> kept = new ArrayList<>();
        for (Wedge wedge : found) {
            if (kept.stream().noneMatch(known -> known.covers(contour, wedge.tip))) {
                kept.add(wedge);
            }
        }
        return kept;
    }

    private static Optional<Wedge> around(Contour contour, List<Knot> corners, int index, List<Cut> triangles) {
        double tip = corners.get(index).station();
        double one = contour.wrap(tip - mouth(corners, index, -1)),
                other = contour.wrap(mouth(corners, index, 1) - tip);
        double mouth = contour.at(tip - one).distance(contour.at(tip + other)), leg = Math.min(one, other);
        Cut insert = triangles.stream()
                .filter(triangle -> triangle.apexFor(one, other).isPresent())
                .findFirst()
                .orElse(null);
        boolean narrow = mouth < Math.min(WIDEST_DART, 1.05 * leg) || mouth < 0.85 * leg;
        boolean neckline = mouth > 0.06
                && contour.axes().stream()
                        .anyMatch(axis -> Math.abs(Math.IEEEremainder(axis - tip, contour.length / 2)) < 0.005);
        boolean dart = narrow
                && !neckline
                && leg > 0.015
                && Math.abs(one - other) < 0.003 + 0.12 * leg
                && one + other < 0.6 * contour.length;
        return dart || insert != null
                ? Optional.of(new Wedge(tip - one, tip, tip + other, mouth, insert))
                : Optional.empty();
    }

    private static double mouth(List<Knot> corners, int tip, int step) {
        for (int i = 1; i < corners.size(); i++) {
            Knot corner = corners.get(Math.floorMod(tip + i * step, corners.size()));
            if (corner.turn() > 25) {
                return corner.station();
            }
        }
        return corners.get(tip).station();
    }

    private static Optional<Wedge> slash(Contour contour, List<Knot> corners, int first) {
        Knot start = corners.get(first);
        double turned = 0;
        for (int i = 1; i < corners.size() && start.turn() > 40; i++) {
            Knot end = corners.get((first + i) % corners.size());
            double way = contour.wrap(end.station() - start.station());
            double mouth = contour.at(start.station()).distance(contour.at(end.station()));
            if (i > 2
                    && end.turn() > 40
                    && turned < -120
                    && mouth < WIDEST_SLASH
                    && way > 0.15
                    && way < 0.35 * contour.length) {
                double middle = contour.snapped(start.station() + way / 2, 0.02);
                return Optional.of(new Wedge(start.station(), middle, start.station() + way, mouth, null));
            }
            turned += end.turn();
        }
        return Optional.empty();
    }

    public boolean covers(Contour contour, double station) {
        return contour.wrap(station - start - 1e-6) < end - start - 2e-6;
    }

    /** Whether it could be sewn shut. */
    public boolean isNarrow() {
        return mouth < WIDEST_DART;
    }
}
