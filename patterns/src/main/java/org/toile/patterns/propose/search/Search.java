package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Hints;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Cut;

/**
 * A beam search for whole garments. It starts from each part that could be the topmost, and at each open edge sews on
 * any part that fits, or none. Whatever it builds is a surface that a body can wear, since each part is one and they
 * meet only at their openings.
 */
public final class Search {
    private static final int MOST_ROOTS = 70, BEAM = 32, KEPT = 30, MOST_PARTS = 24;

    /** The most work, in units of offering one part to one edge, which bounds the search's time. */
    public static final long MOST_WORK = 150_000;

    /** Of a right sleeve or cuff that is not like the left. */
    private static final double UNLIKE = 9;

    /** Of one shape in two different places. */
    private static final double REUSED = 7;

    /** A state is dropped whose hope is this much worse than the best garment so far. */
    private static final double HOPELESS = 25;

    /** Nor is one made that would be this far behind the best of its step. */
    private static final double BEHIND = 22;

    /** An edge that is still open, on one of the uses. */
    private record Open(int use, Outlet outlet, int side, double down) {}

    /** The hope is the cost if every piece that is still loose finds its cheapest part. */
    private record State(List<Use> uses, List<Open> open, int[] halves, double cost, double hope) {}

    /** The regret is how much more it costs than its pieces would in their cheapest parts. */
    private record Offer(Part part, Fitment fitment, double regret) {}

    /** The best garments, the best first. */
    public final List<Garment> found = new ArrayList<>();

    public final Leftovers leftovers;

    /** Whether it stopped at its limit. */
    public boolean exhausted;

    private final List<Cut> cuts;
    private final List<Part> parts = new ArrayList<>();
    private final Known known;
    private final IdentityHashMap<Loop, Map<Place, List<Offer>>> offers = new IdentityHashMap<>();

    /** For each cut, the least that one of its pieces can add. */
    private final double[] cheapest;

    /** The best hope so far in the step that is being taken. */
    private double leader;

    private long work;
    private double best = Double.POSITIVE_INFINITY;

    public Search(List<Cut> cuts, List<Reading> readings, Hints hints, long mostWork) {
        this.cuts = cuts;
        known = new Known(hints, cuts);
        leftovers = new Leftovers(readings);
        Stream.of(Bodies.of(readings, cuts), Rings.of(readings), Sleeves.of(readings), Necks.of(readings, cuts))
                .flatMap(List::stream)
                .filter(part -> part.halves().entrySet().stream()
                        .allMatch(use -> Double.isFinite(use.getKey().overdraft(use.getValue()))))
                .forEach(parts::add);
        Gussets.addTo(parts, cuts);
        cheapest = cuts.stream().mapToDouble(Leftovers::each).toArray();
        for (Part part : parts) {
            part.cost += known.cost(Stream.concat(part.joins.stream(), part.fronts.stream()))
                    + part.panels.stream()
                            .mapToDouble(panel -> Leftovers.worn(panel.cut))
                            .sum();
            Map<Cut, Integer> halves = part.halves();
            int pieces = halves.values().stream().mapToInt(Integer::intValue).sum() / 2;
            halves.keySet().forEach(cut -> cheapest[cut.number] = Math.min(cheapest[cut.number], part.cost / pieces));
        }
        for (State root : roots()) {
            exhausted |= work > mostWork && !found.isEmpty();
            if (!exhausted) {
                grow(root);
            }
        }
        found.sort(Comparator.comparingLong(garment -> Math.round(1e4 * garment.cost())));
        found.subList(Math.min(KEPT, found.size()), found.size()).clear();
    }

    private List<State> roots() {
        State empty = new State(List.of(), List.of(), new int[cuts.size()], 0, 0);
        List<State> roots = new ArrayList<>();
        for (Part part : parts) {
            double cost = Wearing.asTop(part);
            if (Double.isFinite(cost)) {
                roots.add(with(empty, new Use(part, 0, -1, null, new Fitment(cost, List.of()), 0), part.halves(), 0));
            }
        }
        List<State> kept = new ArrayList<>();
        for (boolean trunk : new boolean[] {true, false}) {
            kept.addAll(Shortlist.of(
                    roots.stream()
                            .filter(root -> (root.uses.get(0).part().kind == Kind.TRUNK) == trunk)
                            .toList(),
                    State::hope,
                    root -> root.uses.get(0).part().halves(),
                    6,
                    MOST_ROOTS / 2));
        }
        kept.sort(Comparator.comparingLong(root -> Math.round(1e4 * root.hope)));
        return kept;
    }

    private void grow(State root) {
        for (List<State> beam = List.of(root); !beam.isEmpty(); ) {
            List<State> next = new ArrayList<>();
            leader = Double.POSITIVE_INFINITY;
            for (State state : beam) {
                if (state.open.isEmpty() || state.uses.size() == MOST_PARTS) {
                    finish(state);
                } else {
                    branch(state, next);
                }
            }
            double bound = best + HOPELESS;
            next.removeIf(state -> state.hope > bound);
            beam = Shortlist.of(
                    next, State::hope, state -> List.of(Arrays.toString(state.halves), state.open.size()), 3, BEAM);
        }
    }

    private void branch(State state, List<State> next) {
        Open open = state.open.get(0);
        Use twin = twin(state, open);
        State rest =
                new State(state.uses, state.open.subList(1, state.open.size()), state.halves, state.cost, state.hope);
        double unlike = open.side < 0 ? (state.uses.get(0).part().symmetrical ? UNLIKE : 0.3) : 0;
        Outlet outlet = open.outlet.place() == Place.NECK ? neckline(state, open.outlet) : open.outlet;
        // A raglan's armhole is no opening without its sleeve.
        if (outlet.place() != Place.ARMHOLE || outlet.closed()) {
            double cost = twin == null ? 0 : unlike;
            // Leaving an edge open stays in the beam, whatever else is offered.
            next.add(new State(rest.uses, rest.open, rest.halves, rest.cost + cost, rest.hope + cost));
        }
        for (Offer offer : offers.computeIfAbsent(outlet.loop(), loop -> new EnumMap<>(Place.class))
                .computeIfAbsent(outlet.place(), place -> offers(outlet))) {
            if (state.hope + offer.regret < leader + BEHIND && hasEnough(state, offer.part)) {
                work++;
                double cost = (twin != null && twin.part().equals(offer.part) ? 0 : unlike + reuse(state, offer.part))
                        + Wearing.below(state.uses, open.use, outlet, offer.part, open.down);
                next.add(with(
                        rest,
                        new Use(offer.part, open.side, open.use, outlet, offer.fitment, open.down),
                        offer.part.halves(),
                        cost));
                leader = Math.min(leader, next.get(next.size() - 1).hope);
            }
        }
    }

    private static double reuse(State state, Part part) {
        return part.panels.stream().anyMatch(panel -> state.halves[panel.cut.number] > 0) ? REUSED : 0;
    }

    private static boolean hasEnough(State state, Part part) {
        for (Map.Entry<Cut, Integer> use : part.halves().entrySet()) {
            if (Double.isInfinite(use.getKey().overdraft(state.halves[use.getKey().number] + use.getValue()))) {
                return false;
            }
        }
        return true;
    }

    /** What the left limb has where this edge is on the right. */
    private static @Nullable Use twin(State state, Open open) {
        if (open.side >= 0) {
            return null;
        }
        boolean leg = state.uses.get(open.use).part().kind == Kind.LEGS || open.outlet.place() == Place.ANKLE;
        IntFunction<List<Use>> limb = side -> state.uses.stream()
                .filter(use -> use.side() == side
                        && (Objects.requireNonNull(use.outlet()).place() == Place.ANKLE) == leg)
                .toList();
        int depth = limb.apply(-1).size();
        return depth < limb.apply(1).size() ? limb.apply(1).get(depth) : null;
    }

    /** Raglan sleeves make the sides of the neckline. */
    private static Outlet neckline(State state, Outlet own) {
        List<Run> sides = state.uses.stream()
                .filter(use -> use.part().has(Form.RAGLAN_SLEEVE))
                .map(use -> use.part().outlets.get(1).loop().first())
                .toList();
        if (sides.size() < 2 || !own.closed()) {
            return own;
        }
        BiFunction<Run, Run, Run> inserted = (half, sleeve) -> {
            Panel front = half.spans().get(0).panel();
            double first = half.spans().stream()
                    .filter(span -> span.panel().equals(front))
                    .mapToDouble(Run.Span::length)
                    .sum();
            return half.between(0, first).then(sleeve).then(half.between(first, half.length()));
        };
        Loop loop = own.loop();
        return new Outlet(
                Place.NECK,
                new Loop(inserted.apply(loop.first(), sides.get(0)), inserted.apply(loop.second(), sides.get(1)), true),
                0,
                0,
                true);
    }

    private List<Offer> offers(Outlet outlet) {
        work += parts.size() / 2;
        List<Offer> offered = new ArrayList<>();
        for (Part part : parts) {
            Fitment fitment = Fitment.of(outlet, part);
            if (Double.isFinite(fitment.cost())) {
                double cost = fitment.cost() + known.cost(fitment.joins().stream());
                offered.add(new Offer(part, new Fitment(cost, fitment.joins()), regret(part) + cost));
            }
        }
        return Shortlist.of(offered, Offer::regret, offer -> offer.part.halves(), 3, 40);
    }

    private double regret(Part part) {
        double regret = part.cost;
        for (Map.Entry<Cut, Integer> use : part.halves().entrySet()) {
            regret -= cheapest[use.getKey().number]
                    * Math.min(use.getKey().members.size(), use.getValue() / 2);
        }
        return regret;
    }

    private State with(State state, Use use, Map<Cut, Integer> taken, double more) {
        int[] halves = state.halves.clone();
        double cost = state.cost + more + use.part().cost + use.fitment().cost();
        for (Map.Entry<Cut, Integer> own : taken.entrySet()) {
            Cut cut = own.getKey();
            cost -= cut.overdraft(halves[cut.number]);
            halves[cut.number] += own.getValue();
            cost += cut.overdraft(halves[cut.number]);
        }
        List<Open> open = new ArrayList<>();
        for (Outlet outlet : use.part().outlets) {
            Outlet parent = use.outlet();
            Place place = parent == null || use.side() == 0 || outlet.place() != Place.HEM
                    ? outlet.place()
                    : parent.place() == Place.ANKLE ? Place.ANKLE : Place.WRIST;
            if (use.part().kind != Kind.SLEEVE || place != Place.NECK) {
                double down = place == Place.ARMHOLE ? 0 : use.down() + outlet.down();
                open.add(new Open(
                        state.uses.size(), outlet.at(place), outlet.side() == 0 ? use.side() : outlet.side(), down));
            }
        }
        // The edges that tell most go first, and the left of each pair before the right.
        open.sort(Comparator.comparing(edge -> edge.outlet.place() == Place.HEM));
        open.addAll(0, state.open);
        double hope = cost;
        for (Cut cut : cuts) {
            hope += Math.max(0, cut.members.size() - halves[cut.number] / 2) * cheapest[cut.number];
        }
        return new State(Stream.concat(state.uses.stream(), Stream.of(use)).toList(), open, halves, cost, hope);
    }

    private void finish(State state) {
        if (state.cost > best + HOPELESS) {
            return;
        }
        work += cuts.size();
        Garment garment = new Garment(state.uses, state.cost);
        double cost = state.cost + (Wearing.isDeepEnough(garment) ? 0 : 10);
        for (Cut cut : cuts) {
            cost += leftovers.of(cut, state.halves[cut.number] / 2, garment);
        }
        if (Double.isFinite(cost)) {
            found.add(new Garment(state.uses, cost));
            best = Math.min(best, cost);
        }
    }
}
