package org.toile.app.dress.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.toile.app.dress.arrange.SewnLayout;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Geodesics;
import org.toile.app.dress.mesh.Surface;
import org.toile.avatars.Side;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** Finds the opening for an arm, and the underarm and the strap that go with it. */
record ShoulderReader(
        Surface shell, SewnLayout layout, Hints hints, Wearer wearer, int[] vertices, SortedOpenings openings) {
    /** An opening for an arm reaches this far from the middle at least, m. */
    private static final double LEAST_REACH = 0.08;

    /** A longer way from an opening up to the underarm is a sleeve, m. */
    private static final double SLEEVE = 0.04;

    /** A longer way from the strap to an armhole is a dropped shoulder, m. */
    private static final double DROPPED = 0.19;

    /** An armhole rises to within this of the top opening, less the slope of the shoulder between them, m. */
    private static final double ARMHOLE_DROP = 0.06;

    /** Rise over run: more than any shoulder slopes, and less than a side seam. */
    private static final double SLOPE = 0.6;

    /** Rise over run: on a level shoulder seam, as in a tunic of rectangles, the strap is at its inner end. */
    private static final double LEVEL = 0.05;

    /** The neck reaches this share of the way to the shoulder joint. */
    private static final double NECK = 0.5;

    /** Cloth that faces the front or the back is off the ridge of the shoulder, and counts this much lower, m. */
    private static final double OFF_RIDGE = 0.08;

    /** The top of a strap is at least this share of the way from the underarm to the far end of the armhole. */
    private static final double CRUMPLED = 0.8;

    Optional<Shoulder> read(Side side, Opening top, Opening lowest) {
        double[] toHem = Geodesics.from(lowestPart(lowest, side), shell);
        List<Opening> outermostFirst = openings.others().stream()
                .filter(opening -> opening.reach(side, openings.middle()) > LEAST_REACH * wearer.scale())
                .sorted(Comparator.comparingDouble(opening -> -opening.reach(side, openings.middle())))
                .toList();
        for (Opening opening : outermostFirst) {
            // Both arms of a halter go through one opening.
            int[] rim = Arrays.stream(opening.vertices())
                    .filter(vertex -> out(vertex, side) > 0)
                    .toArray();
            double[] fromRim = Geodesics.from(rim, shell);
            int underarm = underarm(least(rim, vertex -> toHem[vertex]), toHem, side);
            int highest = least(rim, vertex -> -layout.y(vertex));
            boolean sleeved = fromRim[underarm] > SLEEVE * wearer.scale();
            if (sleeved || isAtTop(highest, top, side)) {
                Tube sleeve = Tube.upFrom(fromRim, fromRim[underarm]);
                int strap = strap(rim, sleeve, side);
                if (!sleeved && rim.length == opening.vertices().length) {
                    strap = midStrap(strap, rim, underarm, side);
                }
                if (!sleeved && fromRim[strap] > DROPPED * wearer.scale()) {
                    // The cloth round the armhole has to go on the arm, as a sleeve would.
                    for (int before = -1; underarm != before && fromRim[underarm] < 1.5 * SLEEVE * wearer.scale(); ) {
                        before = underarm;
                        underarm = downhill(underarm, toHem);
                    }
                    sleeve = Tube.upFrom(fromRim, fromRim[underarm]);
                }
                return Optional.of(new Shoulder(side, strap, underarm, fromRim[strap], sleeve));
            }
        }
        return Optional.empty();
    }

    /** The hem of an open jacket runs on up its front and round its neck, and a slit runs up a side. */
    private int[] lowestPart(Opening hem, Side side) {
        int lowest = least(hem.vertices(), vertex -> layout.y(vertex) - out(vertex, side));
        double level = layout.y(lowest) + (hem.top() - layout.y(lowest)) / 4;
        return Arrays.stream(hem.vertices())
                .filter(vertex -> vertex == lowest || (layout.y(vertex) <= level && out(vertex, side) > 0))
                .toArray();
    }

    /** The shortest way from a cuff to the hem runs up the sleeve and turns down at the underarm. */
    private int underarm(int start, double[] toHem, Side side) {
        IntList way = new IntList();
        for (int at = start, before = -1; at != before; ) {
            way.add(at);
            before = at;
            at = downhill(at, toHem);
        }
        return least(way.toArray(), vertex -> SLOPE / 2 * out(vertex, side) - layout.y(vertex));
    }

    private int downhill(int vertex, double[] distance) {
        int best = vertex;
        double steepest = 0;
        for (int corner : shell.cornersOf(vertex)) {
            for (int side : new int[] {corner, Topology.previous(corner)}) {
                int other = shell.vertexAt(side == corner ? Topology.next(corner) : side);
                double slope = (distance[vertex] - distance[other]) / shell.sideLength(side);
                if (slope > steepest) {
                    steepest = slope;
                    best = other;
                }
            }
        }
        return best;
    }

    private boolean isAtTop(int vertex, Opening top, Side side) {
        int nearest = least(
                top.vertices(),
                other -> Vertices.get(layout.positions(), other).distance(Vertices.get(layout.positions(), vertex)));
        double run = Math.max(0, out(vertex, side) - out(nearest, side));
        return layout.y(nearest) - layout.y(vertex) < ARMHOLE_DROP * wearer.scale() + SLOPE * run;
    }

    /** The highest point of the pieces that make the armhole, which leaves out collars, hoods and puffed sleeves. */
    private int strap(int[] rim, Tube sleeve, Side side) {
        boolean sleeved = sleeve.length() > SLEEVE * wearer.scale();
        BitSet pieces = hints.piecesAt(
                sleeved ? Arrays.stream(vertices).filter(v -> sleeve.depth()[v] > SLEEVE / 2) : Arrays.stream(rim));
        double neck = NECK * wearer.shoulderReach(side);
        // From a cuff to its sleeve, and from a set-in sleeve to the bodice. A raglan reaches the neck by itself.
        BitSet passed = new BitSet();
        while (!pieces.isEmpty() && hints.verticesOf(pieces).allMatch(vertex -> out(vertex, side) > neck)) {
            passed.or(pieces);
            pieces = hints.piecesAt(hints.verticesOf(pieces));
            pieces.andNot(passed);
        }
        int[] candidates = IntStream.concat(
                        IntStream.of(rim[0]),
                        hints.verticesOf(pieces).filter(v -> out(v, side) > 0 && Double.isFinite(sleeve.depth()[v])))
                .toArray();
        return least(
                candidates,
                vertex -> SLOPE * Math.max(0, neck - out(vertex, side))
                        + LEVEL * Math.max(0, out(vertex, side) - 1.5 * neck)
                        + OFF_RIDGE * Math.abs(layout.normals()[3 * vertex + 2])
                        - layout.y(vertex));
    }

    /** A strap that is a piece of its own is laid out crumpled, so its top is found by the way round the armhole. */
    private int midStrap(int highest, int[] rim, int underarm, Side side) {
        double[] round = Geodesics.from(new int[] {underarm}, shell);
        int farthest = least(rim, vertex -> -round[vertex]);
        boolean ownPiece = hints.verticesOf(hints.piecesAt(IntStream.of(farthest)))
                .allMatch(vertex -> out(vertex, side) > LEAST_REACH / 2 * wearer.scale());
        return ownPiece && round[highest] < CRUMPLED * round[farthest] ? farthest : highest;
    }

    private double out(int vertex, Side side) {
        return side.sign * (layout.x(vertex) - openings.middle());
    }

    static int least(int[] among, IntToDoubleFunction score) {
        int best = among[0];
        for (int vertex : among) {
            best = score.applyAsDouble(vertex) < score.applyAsDouble(best) ? vertex : best;
        }
        return best;
    }
}
