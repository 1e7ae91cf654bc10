package org.toile.sim.springs;

import org.toile.sim.geometry.Loop;
import org.toile.sim.model.ClothModel;

/** Beats on CPU threads, with the same results for any number of them. */
final class CpuEngine implements Engine {
    private final ClothModel cloth;
    private final Scheme scheme;
    private final SkinSearch search;
    private final Loop loop;

    CpuEngine(ClothModel cloth, SpringModel springs, Skin skin, Loop loop) {
        this.cloth = cloth;
        this.loop = loop;
        scheme = Scheme.of(springs, loop);
        search = new SkinSearch(skin, loop);
    }

    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public double[] findSkin(SkinQuery query) {
        return search.find(query);
    }

    @Override
    public Borne advance(Beat beat, double[] planes, Restraints tensions, Restraints contacts, double[] x, double[] v) {
        Borne borne = Borne.none(scheme.count, tensions.count, contacts.count);
        double[] mean = scheme.mean, lead = scheme.lead;
        double h = beat.h();
        for (int substep = 0; substep < beat.substeps(); substep++) {
            double time = substep * h;
            scheme.propose(beat, substep, x, v);
            new Impulses(beat).restrain(tensions, time, x, mean, borne.tensions());
            loop.over(
                    scheme.count,
                    Scheme.GRAIN,
                    (from, to) -> new Impulses(beat).bear(from, to, cloth, planes, time, x, mean, borne));
            new Impulses(beat).restrain(contacts, time, x, mean, borne.contacts());
            loop.over(scheme.count, Scheme.GRAIN, (from, to) -> {
                Impulses impulses = new Impulses(beat);
                impulses.bear(from, to, cloth, planes, time, x, mean, borne);
                impulses.limitSpeed(from, to, mean);
                for (int i = 3 * from; i < 3 * to; i++) {
                    x[i] += h * mean[i];
                    v[i] = mean[i] + lead[i];
                }
            });
        }
        scheme.finish(beat, x, v);
        return borne;
    }

    @Override
    public void close() {}
}
