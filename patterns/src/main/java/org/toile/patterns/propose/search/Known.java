package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.Hints;
import org.toile.patterns.Point;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Cut.Member;

/** The seams that the user has given, as a cost on those that are proposed. */
final class Known {
    private static final double AGREEING = -6, CONFLICTING = 18;

    private record Place(Cut cut, double station) {}

    /** The middles of the two sides of each, with the images that its pieces' symmetry gives them. */
    private final List<List<List<Place>>> seams = new ArrayList<>();

    Known(Hints hints, List<Cut> cuts) {
        for (Hints.Joint joint : hints.seams()) {
            List<List<Place>> sides = List.of(places(joint.a(), cuts), places(joint.b(), cuts));
            if (sides.stream().noneMatch(List::isEmpty)) {
                seams.add(sides);
            }
        }
    }

    private static List<Place> places(List<Hints.Stretch> side, List<Cut> cuts) {
        Hints.Stretch stretch = side.get(side.size() / 2);
        List<Place> places = new ArrayList<>();
        for (Cut cut : cuts) {
            for (Member member : cut.members) {
                if (member.loose().name().equals(stretch.piece())) {
                    // Off the middle, where two halves' seams would meet.
                    Point point = member.loose()
                            .piece()
                            .edges()
                            .get(stretch.edge())
                            .trace()
                            .at(0.55 * stretch.from() + 0.45 * stretch.to());
                    double own = member.contour().stationOf(point);
                    member.matches().forEach(match -> places.add(new Place(cut, match.way() * (own - match.offset()))));
                }
            }
        }
        return places;
    }

    double cost(Stream<Join> joins) {
        if (seams.isEmpty()) {
            return 0;
        }
        List<Join> all = joins.toList();
        double cost = 0;
        for (List<List<Place>> seam : seams) {
            List<Place> one = seam.get(0), other = seam.get(1);
            boolean agrees = all.stream()
                    .anyMatch(join -> (has(join.a(), one) && has(join.b(), other))
                            || (has(join.b(), one) && has(join.a(), other)));
            boolean touches = all.stream()
                    .flatMap(join -> Stream.of(join.a(), join.b()))
                    .anyMatch(run -> hasOnly(run, one) || hasOnly(run, other));
            cost += agrees ? AGREEING : touches ? CONFLICTING : 0;
        }
        return cost;
    }

    private static boolean has(Run run, List<Place> places) {
        return places.stream().anyMatch(place -> run.covers(place.cut, place.station));
    }

    /** A piece with several symmetries has other edges that are like the one meant. */
    private static boolean hasOnly(Run run, List<Place> places) {
        return places.size() <= 2 && has(run, places);
    }
}
