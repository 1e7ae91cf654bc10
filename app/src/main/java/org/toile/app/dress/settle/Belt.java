package org.toile.app.dress.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.Drape.Support;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.DressForm;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Opening;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/**
 * Catches an edge that slips, and from then on draws it in to the body. The edge bears on the belt as the belt would on
 * the skin, so nothing is held away from the body.
 */
final class Belt implements Supports.Holder {
    /** N/m for the whole edge, upward: at first, so that tight cuffs can draw trousers down to where they fit. */
    private static final double YIELDING = 60;

    /** And then at the lowest level that is decent. */
    private static final double FIRM = 1000;

    /** N/m for the whole edge, inward. */
    private static final double DRAWING = 400;

    /** The edge is drawn no further at a time, which bounds the force, and to this far from the skin, m. */
    private static final double REACH = 0.02;

    private static final double SNUG = 0.004;

    /** It is fastened once it bears this much, N. */
    private static final double SLIPPED = 0.05;

    /** Its pull follows the cloth for this many steps on each mesh, and then stays put so that the cloth can rest. */
    private static final int TIGHTENING_STEPS = 10;

    private final int layer;
    private final String description;
    private final int[] rim;
    private final double length;
    private final double[] levels;
    private final double lowest;
    private final Body body;
    private final List<Tie> drawing = new ArrayList<>();
    private boolean fastened;
    private int tightened;

    /** Catches each vertex of a garment's top edge at its level, and lets none that is above {@code lowest} pass it. */
    Belt(GarmentModel garment, String description, IntToDoubleFunction level, double lowest, Body body) {
        this.description = description;
        this.lowest = lowest;
        this.body = body;
        layer = garment.layer();
        Opening edge = Objects.requireNonNull(garment.top());
        rim = edge.vertices();
        length = edge.length();
        levels = Arrays.stream(rim).mapToDouble(level).toArray();
    }

    @Override
    public void hold(Grip grip, int[] descendant) {
        if (grip.step() == 0) {
            // An edge that fits may have touched the belt only while it was slippery.
            fastened = fastened && isLoose(grip.positions(), descendant);
            tightened = 0;
            drawing.clear();
        }
        fastened |= lift(grip.positions(), descendant) > SLIPPED;
        if (fastened && tightened++ < TIGHTENING_STEPS) {
            drawing.clear();
            Arrays.stream(rim).forEach(vertex -> drawing.add(drawIn(descendant[vertex], grip.at(descendant[vertex]))));
            int[] present = Arrays.stream(rim).map(vertex -> descendant[vertex]).toArray();
            drawing.addAll(Squaring.ties(present, grip.positions(), body.wearer));
        }
        grip.ties().addAll(drawing);
        grip.ties().addAll(ledges(descendant));
    }

    private boolean isLoose(double[] x, int[] descendant) {
        double height = Arrays.stream(rim)
                .mapToDouble(v -> x[3 * descendant[v] + 1])
                .average()
                .orElseThrow();
        DressForm trunk = body.forms().trunk();
        return length > trunk.girth(trunk.distanceToHeight(height)) + 2 * Math.PI * SNUG;
    }

    private List<Tie> ledges(int[] descendant) {
        Vector3d up = new Vector3d(0, 1, 0);
        List<Tie> ties = new ArrayList<>();
        for (int i = 0; i < rim.length; i++) {
            int vertex = descendant[rim[i]];
            ties.add(Tie.plane(vertex, new Vector3d(0, levels[i], 0), up, YIELDING / rim.length));
            ties.add(Tie.plane(vertex, new Vector3d(0, Math.min(levels[i], lowest), 0), up, FIRM / rim.length));
        }
        return ties;
    }

    private Tie drawIn(int vertex, Vector3dc point) {
        Vector3d spine = body.wearer.spine().atHeight(point.y());
        Vector3d out = Vertices.unit(point.sub(spine, new Vector3d()));
        double distance = point.distance(spine);
        double goal = Math.max(distance - REACH, body.skinAlong(spine, out, distance) + SNUG);
        return Tie.plane(vertex, spine.fma(goal, out), out.negate(), DRAWING / rim.length);
    }

    private double lift(double[] x, int[] descendant) {
        return ledges(descendant).stream()
                .mapToDouble(tie -> tie.stiffness() * Math.max(0, tie.target().y() - x[3 * tie.vertices()[0] + 1]))
                .sum();
    }

    @Override
    public Optional<Support> report(double[] positions, int[] descendant) {
        return fastened ? Optional.of(new Support(layer, description, lift(positions, descendant))) : Optional.empty();
    }
}
