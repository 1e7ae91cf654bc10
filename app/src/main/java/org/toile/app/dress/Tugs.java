package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.Wear.Tube;
import org.toile.avatars.Landmarks;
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

    /** Pa. Sewing leaves sleeves and hoods blown up. */
    private static final double SLEEVE_PAT = 18;

    private static final double HOOD_PAT = 7;

    /** Cloth further than this behind the neck is a hood, m. */
    private static final double HOOD = 0.14;

    /** A ring stretched to this many times its length is tight. */
    private static final double TIGHT = 1.12;

    /** How much further than sewing left it a tight cuff is drawn, m, and how firmly, N/m. */
    private static final double CUFF_TUG = 0.04;

    private static final double CUFF_STIFFNESS = 400;

    /** N/m. */
    private static final double SHOULDER = 80;

    private final RestShapes shapes;
    private final Wearer wearer;
    private final double[] x;
    private final double vertexArea;
    private final List<Tie> ties = new ArrayList<>();

    private Tugs(RestShapes shapes, Wearer wearer, double[] x) {
        this.shapes = shapes;
        this.wearer = wearer;
        this.x = x;
        vertexArea = Math.pow(Arrays.stream(shapes.edgeLength).average().orElseThrow(), 2);
    }

    static List<Tie> ties(List<Wear> wears, RestShapes shapes, Wearer wearer, double[] sewn) {
        Tugs tugs = new Tugs(shapes, wearer, sewn);
        for (Wear wear : wears) {
            tugs.tugHem(wear);
            tugs.patHood(wear);
            for (Tube sleeve : wear.arms()) {
                tugs.steadyShoulder(sleeve);
                if (sleeve.length() > wearer.arm(sleeve.side()).lengthTo(1) + 0.05) {
                    tugs.tugCuff(sleeve);
                } else {
                    tugs.patSleeve(wear, sleeve);
                }
            }
        }
        return tugs.ties;
    }

    /** A snug top would otherwise ride up off the hips and stand clear of the shoulders. */
    private void tugHem(Wear wear) {
        Opening hem = wear.hem();
        if (hem != null && wear.arms().size() == 2 && wear.legs().isEmpty() && hem.length() < SNUG * girthAt(hem)) {
            Arrays.stream(hem.vertices()).forEach(v -> pull(v, DOWN, HEM_PULL / hem.vertices().length));
        }
    }

    /** Roughly the body's girth where a hem would hang: a little below where sewing leaves it. */
    private double girthAt(Opening hem) {
        Landmarks marks = wearer.marks();
        double level = Arrays.stream(hem.vertices())
                        .mapToDouble(v -> x[3 * v + 1])
                        .average()
                        .orElseThrow()
                - 0.05;
        double share = Scalars.clamp((marks.waist() - level) / (marks.waist() - marks.hips()), 0, 1);
        return marks.waistGirth() + share * (marks.hipGirth() - marks.waistGirth());
    }

    /** Whatever pulls on sleeves or a hood must not drag the shoulder seam back, which would lift the front. */
    private void steadyShoulder(Tube sleeve) {
        for (int way : Wearer.SIDES) {
            ties.add(Tie.plane(sleeve.root(), Vertices.get(x, sleeve.root()), new Vector3d(0, 0, way), SHOULDER));
        }
    }

    private void patHood(Wear wear) {
        double neck = wearer.marks().neckBase();
        double behind = wearer.spine().atHeight(neck).z - HOOD;
        Arrays.stream(wear.vertices())
                .filter(v -> x[3 * v + 1] > neck - 0.04 && x[3 * v + 2] < behind)
                .forEach(v -> pull(v, DOWN, HOOD_PAT * vertexArea));
    }

    private void patSleeve(Wear wear, Tube sleeve) {
        Arrays.stream(wear.vertices())
                .filter(v ->
                        sleeve.distance()[v] < sleeve.free() && x[3 * v + 1] > wearer.nearestBone(Vertices.get(x, v)).y)
                .forEach(v -> pull(v, ASLANT, SLEEVE_PAT * vertexArea));
    }

    private void pull(int vertex, Vector3dc way, double force) {
        ties.add(Tie.plane(vertex, Vertices.get(x, vertex).fma(SPRING, way), way, force / SPRING));
    }

    private void tugCuff(Tube sleeve) {
        List<Vector3dc> joints = wearer.arm(sleeve.side()).points();
        Vector3d way = new Vector3d(joints.get(2)).sub(joints.get(1)).normalize();
        for (int[] ring : sleeve.rings().stream()
                .limit(Wear.CUFF_ROWS)
                .filter(this::isTight)
                .toList()) {
            for (int vertex : ring) {
                Vector3d point = Vertices.get(x, vertex);
                point.fma(Math.min(CUFF_TUG, way.dot(joints.get(2)) - way.dot(point)), way);
                ties.add(Tie.plane(vertex, point, way, CUFF_STIFFNESS / ring.length));
            }
        }
    }

    private boolean isTight(int[] ring) {
        Topology topology = shapes.topology;
        double worn = 0;
        double flat = 0;
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            if (Arrays.binarySearch(ring, topology.from(edge)) >= 0
                    && Arrays.binarySearch(ring, topology.to(edge)) >= 0) {
                worn += Scalars.distance(x, topology.from(edge), x, topology.to(edge));
                flat += shapes.edgeLength[edge];
            }
        }
        return worn > TIGHT * flat;
    }
}
