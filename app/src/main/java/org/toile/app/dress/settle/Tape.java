package org.toile.app.dress.settle;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.Drape.Support;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Shoulder;
import org.toile.avatars.Side;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/** Keeps a strap from sliding off its shoulder. It pulls along the skin only, and the shoulder bears the weight. */
final class Tape implements Supports.Holder {
    /** How far a strap may slide forward or back, m. */
    private static final double SLACK = 0.025;

    /** How far out it may slide, as a share of the way to the shoulder joint. */
    private static final double OUTERMOST = 0.93;

    /** N/m. */
    private static final double STIFFNESS = 1500;

    private static final double LEAST_FORCE = 0.005;

    private record Stop(Vector3dc point, Vector3dc way) {}

    private final int layer;
    private final Shoulder shoulder;
    private final List<Stop> stops;

    Tape(GarmentModel garment, Shoulder shoulder, Wearer wearer, double[] x) {
        this.shoulder = shoulder;
        layer = garment.layer();
        Side side = shoulder.side();
        double z = x[3 * shoulder.strap() + 2];
        double slack = SLACK * wearer.scale();
        stops = List.of(
                new Stop(
                        new Vector3d(wearer.middle() + side.sign * OUTERMOST * wearer.shoulderReach(side), 0, 0),
                        new Vector3d(-side.sign, 0, 0)),
                new Stop(new Vector3d(0, 0, z - slack), new Vector3d(0, 0, 1)),
                new Stop(new Vector3d(0, 0, z + slack), new Vector3d(0, 0, -1)));
    }

    @Override
    public void hold(Grip grip, int[] descendant) {
        stops.forEach(
                stop -> grip.ties().add(Tie.plane(descendant[shoulder.strap()], stop.point, stop.way, STIFFNESS)));
    }

    @Override
    public Optional<Support> report(double[] positions, int[] descendant) {
        Vector3d at = Vertices.get(positions, descendant[shoulder.strap()]);
        Vector3d force = new Vector3d();
        stops.forEach(stop ->
                force.fma(STIFFNESS * Math.max(0, stop.way.dot(stop.point) - stop.way.dot(at)), stop.way));
        String what = "the " + shoulder.side().word() + " shoulder is kept from slipping off, as by tape";
        return Optional.of(new Support(layer, what, force.length())).filter(support -> support.force() > LEAST_FORCE);
    }
}
