package org.toile.app.dress.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Bone;
import org.toile.app.dress.body.DressForm;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.mesh.Elastics;
import org.toile.app.dress.mesh.Surface;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Opening;
import org.toile.app.dress.model.Shoulder;
import org.toile.app.dress.model.Tube;
import org.toile.app.dress.model.Wardrobe;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * What a wearer tugs and pats into place while the coarsest mesh falls. All of it is let go before the cloth settles,
 * so afterwards only friction holds anything there.
 */
final class Tugs {
    private static final Vector3dc DOWN = new Vector3d(0, -1, 0);

    /** Off the vertical, so that the crest of a sleeve topples instead of balancing. */
    private static final Vector3dc ASLANT = new Vector3d(0, -1, -0.12).normalize();

    /** A spring this long gives an all but steady pull, m. */
    private static final double SPRING = 0.5;

    /** A hem is snug up to this many times the body's girth. */
    private static final double SNUG = 1.5;

    /** N on a whole hem. */
    private static final double HEM_PULL = 2.5;

    /** Pa. Sleeves and hoods are put on standing clear of the body. */
    private static final double SLEEVE_PAT = 18;

    private static final double HOOD_PAT = 7;

    /** An edge that is stretched to this many times its length, in the lower half of a sleeve, is a tight cuff. */
    private static final double TIGHT = 1.1;

    /** N/m on each vertex of a tight cuff, and on a strap. */
    private static final double CUFF = 40;

    private static final double STRAP = 80;

    private final Wardrobe wardrobe;
    private final Body body;
    private final double[] x;
    private final double vertexArea;
    private final List<Tie> ties = new ArrayList<>();

    private Tugs(Wardrobe wardrobe, Body body, double[] x) {
        this.wardrobe = wardrobe;
        this.body = body;
        this.x = x;
        vertexArea =
                Math.pow(Arrays.stream(wardrobe.shapes().edgeLength).average().orElseThrow(), 2);
    }

    static Hand of(Wardrobe wardrobe, Body body, double[] putOn) {
        Tugs tugs = new Tugs(wardrobe, body, putOn);
        for (GarmentModel garment : wardrobe.garments()) {
            tugs.tugHem(garment);
            tugs.keepSquare(garment);
            tugs.holdElastic(garment);
            Arrays.stream(garment.hood()).forEach(v -> tugs.pull(v, DOWN, HOOD_PAT * tugs.vertexArea));
            for (Shoulder shoulder : garment.shoulders()) {
                tugs.steady(shoulder);
                tugs.arrangeSleeve(garment, shoulder);
            }
        }
        return Hand.steady(tugs.ties);
    }

    /** A snug top would otherwise ride up off the hips and stand clear of the shoulders. */
    private void tugHem(GarmentModel garment) {
        Opening hem = garment.hem();
        if (hem == null || garment.shoulders().size() < 2) {
            return;
        }
        double level = Arrays.stream(hem.vertices())
                .mapToDouble(v -> x[3 * v + 1])
                .average()
                .orElseThrow();
        DressForm trunk = body.forms().trunk();
        double girth = trunk.girth(
                trunk.distanceToHeight(Math.max(level, body.wearer.marks().hips())));
        if (hem.length() < SNUG * girth) {
            Arrays.stream(hem.vertices()).forEach(v -> pull(v, DOWN, HEM_PULL / hem.vertices().length));
        }
    }

    /** While it is slippery, nothing else stops a garment with no armholes from turning round the body. */
    private void keepSquare(GarmentModel garment) {
        Opening top = garment.top();
        if (top != null && garment.shoulders().isEmpty()) {
            ties.addAll(Squaring.ties(top.vertices(), x, body.wearer));
        }
    }

    /** Elastic holds by friction, so while there is none it would slide off a belly or a bust. */
    private void holdElastic(GarmentModel garment) {
        Opening top = garment.top();
        if (top == null || !garment.shoulders().isEmpty()) {
            return;
        }
        Set<Integer> rim = Arrays.stream(top.vertices()).boxed().collect(Collectors.toSet());
        Elastics.ties(wardrobe.shapes()).stream()
                .flatMapToInt(cord -> Arrays.stream(cord.vertices()))
                .distinct()
                .filter(rim::contains)
                .forEach(v -> ties.add(Tie.plane(v, Vertices.get(x, v), new Vector3d(0, 1, 0), STRAP)));
    }

    /** Whatever pulls on sleeves or a hood must not drag the shoulder seam back, which would lift the front. */
    private void steady(Shoulder shoulder) {
        Vector3d at = Vertices.get(x, shoulder.strap());
        ties.add(Tie.plane(shoulder.strap(), at, new Vector3d(0, 0, 1), STRAP));
        ties.add(Tie.plane(shoulder.strap(), at, new Vector3d(0, 0, -1), STRAP));
        ties.add(Tie.plane(shoulder.strap(), at, new Vector3d(-shoulder.side().sign, 0, 0), STRAP));
    }

    private void arrangeSleeve(GarmentModel garment, Shoulder shoulder) {
        Limb arm = body.wearer.armLimb(shoulder.side());
        Bone upperArm = new Bone(Joint.SHOULDER.on(arm), Joint.ELBOW.on(arm), 0, 0);
        Vector3d forearm =
                new Vector3d(Joint.WRIST.on(arm)).sub(Joint.ELBOW.on(arm)).normalize();
        Tube sleeve = shoulder.sleeve();
        boolean endsAboveElbow = shoulder.reach() < upperArm.from().distance(upperArm.to()) + 0.1 * body.wearer.scale();
        for (int vertex : garment.vertices()) {
            Vector3d at = Vertices.get(x, vertex);
            if (endsAboveElbow && sleeve.length() > 0 && sleeve.holds(vertex) && at.y > upperArm.foot(at).y) {
                pull(vertex, ASLANT, SLEEVE_PAT * vertexArea);
            } else if (!endsAboveElbow && sleeve.holds(vertex) && isInTightCuff(vertex, sleeve)) {
                ties.add(Tie.plane(vertex, at, forearm, CUFF));
            }
        }
    }

    private boolean isInTightCuff(int vertex, Tube sleeve) {
        Surface shell = wardrobe.shell();
        return sleeve.depth()[vertex] > sleeve.length() / 2
                && Arrays.stream(shell.cornersOf(vertex)).anyMatch(corner -> {
                    int other = shell.vertexAt(Topology.next(corner));
                    boolean round =
                            Math.abs(sleeve.depth()[other] - sleeve.depth()[vertex]) < shell.sideLength(corner) / 2;
                    return round && Scalars.distance(x, vertex, x, other) > TIGHT * shell.sideLength(corner);
                });
    }

    private void pull(int vertex, Vector3dc way, double force) {
        ties.add(Tie.plane(vertex, Vertices.get(x, vertex).fma(SPRING, way), way, force / SPRING));
    }
}
