package org.toile.patterns.propose.sew;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Piece;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Contour;
import org.toile.patterns.propose.stock.Loose;
import org.toile.patterns.propose.stock.Overlaying;
import org.toile.patterns.propose.stock.Pieces;

/** Lays a lining, a facing or an interfacing inside each panel that it was cut to fit, and sews their common edges. */
final class Linings {
    /** It fits a panel when this much of its outline is on the panel's. */
    private static final double SHARED = 0.25;

    /** Edges this near each other are one, m. */
    private static final double NEAR = 0.006;

    private static final double SHORTEST_SEAM = 0.04;

    private Linings() {}

    static void layIn(Sewing sewing, Loose loose) {
        Map<Made, Overlaying> places = new LinkedHashMap<>();
        for (Made host : sewing.panels.made) {
            Overlaying place = Overlaying.within(loose.piece(), sewing.pieces.get(host.index()));
            if (place.share() >= SHARED) {
                places.put(host, place);
            }
        }
        double best =
                places.values().stream().mapToDouble(Overlaying::share).max().orElse(0);
        List<Made> hosts = places.entrySet().stream()
                .filter(place -> place.getValue().share() > best - 0.05)
                .limit(loose.quantity() == 1 ? 1 : 2)
                .map(Map.Entry::getKey)
                .toList();
        hosts.forEach(host ->
                sew(sewing, loose, Objects.requireNonNull(places.get(host)).piece(), host, hosts.size() > 1));
    }

    /** What lies inside shows its right side to the body, and so is the mirror image of what it lines. */
    private static void sew(Sewing sewing, Loose loose, Piece laid, Made host, boolean pair) {
        Piece cloth = sewing.pieces.get(host.index()), image = Pieces.mirrored(laid);
        Role role = sewing.stock.caption(loose).role();
        Piece lining = role == Role.LINING
                ? image.withFabric(Fabrics.named("viscose-lining"))
                : role == Role.INTERFACING ? image.withFabric(Fabrics.named("fusible-interfacing")) : image;
        int index = sewing.addPly(loose, lining, host, pair, false);
        Contour own = new Contour(image), theirs = new Contour(cloth);
        int steps = (int) (own.length / NEAR), start = 0;
        for (int i = 0; i <= steps + 1; i++) {
            boolean common = i <= steps
                    && theirs.trace.isWithin(NEAR / 2, own.at(i * NEAR).mirrored());
            double from = start * NEAR, to = (i - 1) * NEAR;
            if (!common && to - from > SHORTEST_SEAM) {
                double first = theirs.stationOf(own.at(from).mirrored());
                double last = first
                        - (to - from)
                        + Math.IEEEremainder(
                                theirs.stationOf(own.at(to).mirrored()) - first + to - from, theirs.length);
                sewing.construction.add(new Stitching(
                        Sewing.tracks(index, Stations.parts(image, from, to)),
                        Sewing.tracks(host.index(), Stations.parts(cloth, first, last))));
            }
            start = common ? start : i + 1;
        }
    }
}
