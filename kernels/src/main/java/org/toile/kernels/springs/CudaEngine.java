package org.toile.kernels.springs;

import java.util.Arrays;
import java.util.List;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.Solver;
import org.toile.sim.model.ClothModel;
import org.toile.sim.springs.Beat;
import org.toile.sim.springs.Borne;
import org.toile.sim.springs.Engine;
import org.toile.sim.springs.Impulses;
import org.toile.sim.springs.Links;
import org.toile.sim.springs.Planes;
import org.toile.sim.springs.Restraints;
import org.toile.sim.springs.Skin;
import org.toile.sim.springs.SkinQuery;
import org.toile.sim.springs.SpringModel;

/** The beats of the spring solver on a GPU. The host sends the state for each beat, and waits twice in it. */
public final class CudaEngine implements Engine {
    private static final int RUNGE_KUTTA_STAGES = 4;

    private final Workspace gpu;
    private final Solver.Integration integration;
    private final int count;
    private final SkinSearch search;
    private final DeviceArray x, v, mean, lead, planes, inertia, forces, impulse, pressing;
    private final Held tensions, contacts;

    /** Two each of positions and velocities, for the stages of an integrator. */
    private final List<DeviceArray> scratch;

    private final Struct model;

    private CudaEngine(Workspace gpu, ClothModel cloth, SpringModel springs, Skin skin) {
        this.gpu = gpu;
        integration = springs.integration();
        count = cloth.vertexCount;
        search = new SkinSearch(gpu, skin);
        x = perVertex();
        v = perVertex();
        mean = perVertex();
        lead = perVertex();
        forces = perVertex();
        impulse = perVertex();
        scratch = List.of(perVertex(), perVertex(), perVertex(), perVertex());
        planes = gpu.records(Planes.SIZE);
        inertia = gpu.doubles();
        pressing = gpu.doubles().resize(count);
        tensions = new Held(gpu);
        contacts = new Held(gpu);
        model = Struct.of(
                gpu.doubles().set(springs.mass()),
                gpu.doubles().set(cloth.area),
                gpu.doubles().set(cloth.friction),
                upload(springs.edges(), 3),
                upload(springs.bends(), 1));
    }

    public static Factory on(Device device) {
        return (cloth, springs, skin, loop) -> {
            Workspace gpu = new Workspace(device);
            try {
                return new CudaEngine(gpu, cloth, springs, skin);
            } catch (RuntimeException e) {
                // Closing here keeps the first failure on top, should closing fail too.
                try (gpu) {
                    throw e;
                }
            }
        };
    }

    private DeviceArray perVertex() {
        return gpu.vectors().resize(count).clear();
    }

    private Struct upload(Links links, int width) {
        return Struct.of(
                gpu.ints().set(links.start()),
                gpu.ints().set(links.other()),
                gpu.records(width).set(links.values()));
    }

    @Override
    public String name() {
        return "cuda";
    }

    @Override
    public double[] findSkin(SkinQuery query) {
        gpu.enter();
        return search.find(query, x.set(Arrays.copyOf(query.x(), 3 * count)), v.set(query.v()), planes.resize(count));
    }

    @Override
    public Borne advance(
            Beat beat,
            double[] givenPlanes,
            Restraints givenTensions,
            Restraints givenContacts,
            double[] positions,
            double[] velocities) {
        gpu.enter();
        x.set(Arrays.copyOf(positions, 3 * count));
        v.set(velocities);
        planes.set(givenPlanes);
        tensions.set(givenTensions);
        contacts.set(givenContacts);
        Struct packed = Struct.of(
                beat.h(),
                beat.drag(),
                beat.damping(),
                beat.firmness(),
                beat.mostSpeed(),
                beat.grip(),
                beat.floor(),
                Impulses.CLEARANCE,
                Impulses.PARTING,
                Impulses.CUSHION,
                inertia.set(beat.inertia()),
                forces.set(beat.forces()));
        Struct borne = Struct.of(impulse.clear(), pressing.clear());
        for (int substep = 0; substep < beat.substeps(); substep++) {
            double time = substep * beat.h();
            propose(packed, substep == 0 ? beat.h() / 2 : beat.h());
            tensions.restrain(gpu, packed, time, x, mean);
            gpu.launch("springsBear", count, model, packed, planes, time, x, mean, borne);
            contacts.restrain(gpu, packed, time, x, mean);
            gpu.launch("springsDrift", count, model, packed, planes, time, mean, lead, x, v, borne);
        }
        if (integration == Solver.Integration.VERLET) {
            propose(packed, beat.h() / 2);
            v.copy(mean);
        }
        System.arraycopy(x.doubles(), 0, positions, 0, 3 * count);
        System.arraycopy(v.doubles(), 0, velocities, 0, 3 * count);
        return new Borne(
                impulse.doubles(),
                pressing.doubles(),
                tensions.totals().doubles(),
                contacts.totals().doubles());
    }

    /** Only Verlet's method has a kick, of so many seconds. */
    private void propose(Struct beat, double kick) {
        switch (integration) {
            case VERLET -> gpu.launch("springsVerlet", count, model, beat, kick, x, v, mean);
            case RK4 -> {
                for (int stage = 0; stage < RUNGE_KUTTA_STAGES; stage++) {
                    int own = stage % 2, next = 1 - own;
                    Struct present = stage == 0 ? Struct.of(x, v) : Struct.of(scratch.get(own), scratch.get(2 + own));
                    gpu.launch(
                            "springsRungeKutta",
                            count,
                            model,
                            beat,
                            stage,
                            Struct.of(x, v),
                            present,
                            Struct.of(scratch.get(next), scratch.get(2 + next)),
                            mean,
                            lead);
                }
            }
            case KANG -> {
                gpu.launch("springsKangGuess", count, model, beat, x, v, scratch.get(0));
                gpu.launch("springsKang", count, model, beat, v, scratch.get(0), mean);
            }
        }
    }

    @Override
    public void close() {
        gpu.close();
    }
}
