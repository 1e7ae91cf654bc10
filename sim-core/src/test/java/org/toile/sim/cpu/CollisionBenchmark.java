package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.view.SelfContact;
import org.toile.sim.view.Views;

/** Collision queries over a whole cloth. */
public class CollisionBenchmark extends Timed {
    private FallenCloth cloth;
    private SelfContact plain;
    private SelfContact culled;
    /** Two ends for the step, so far apart that going from one to the other renews nearly every tube. */
    private double[][] ends;

    private int turn;

    @Setup
    public void prepare(FallenCloth given) {
        cloth = given;
        plain = new SelfContact(cloth.scene.cloth().mesh(), Views.NONE);
        culled = new SelfContact(cloth.scene.cloth().mesh(), new Views(List.of(), true));
        State state = cloth.backend.state;
        ends = new double[][] {state.start.clone(), state.start.clone()};
        Arrays.setAll(ends[1], i -> state.start[i] + (i < 3 * state.clothCount ? 0.1 * state.model.meanEdge : 0));
    }

    @Benchmark
    public SelfContact.Result selfContactPlain() {
        return plain.first(cloth.before, cloth.after);
    }

    @Benchmark
    public SelfContact.Result selfContactCulled() {
        return culled.first(cloth.before, cloth.after);
    }

    @Benchmark
    public void renewAllCandidates() {
        cloth.candidates.cover(ends[++turn % 2]);
    }

    @Benchmark
    public double measureAllCandidates() {
        ClosestPoints closest = new ClosestPoints();
        double sum = 0;
        for (PairList list : cloth.candidates.lists) {
            int[] v = list.vertices;
            for (int at = 0; at < 4 * list.count; at += 4) {
                sum += closest.measure(ends[0], list.edges[at / 4], v[at], v[at + 1], v[at + 2], v[at + 3]);
            }
        }
        return sum;
    }

    @Benchmark
    public int[] exactCrossings() {
        return Crossings.within(
                new TriangleMesh(cloth.after, cloth.scene.cloth().mesh().triangles()));
    }
}
