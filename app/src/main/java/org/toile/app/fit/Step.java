package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.fit.TapeLine.Stretch;
import org.toile.patterns.Point;
import org.toile.sim.geometry.Topology;

/** A line's way across or along one triangle, in space and in the flat piece. */
record Step(int piece, Vector3d from, Vector3d to, Point flatFrom, Point flatTo) {
    /** Along the side of a triangle that starts at a corner. */
    static Step along(DrapedMesh cloth, int corner) {
        int end = Topology.next(corner);
        return new Step(
                cloth.pieceOfTriangle()[corner / 3],
                Meshes.corner(cloth.surface(), corner),
                Meshes.corner(cloth.surface(), end),
                Meshes.flat(cloth, corner),
                Meshes.flat(cloth, end));
    }

    double flatLength() {
        return flatFrom.distance(flatTo);
    }

    Step reversed() {
        return new Step(piece, to, from, flatTo, flatFrom);
    }

    /** Joins steps piece by piece. In the flat they are taken with a ruler of the given length, m. */
    static List<Stretch> stretches(List<Step> steps, double ruler) {
        List<Stretch> stretches = new ArrayList<>();
        List<Point> flat = new ArrayList<>();
        List<Vector3dc> worn = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (flat.isEmpty()) {
                flat.add(step.flatFrom);
                worn.add(step.from);
            }
            boolean ends = i == steps.size() - 1 || !step.leadsTo(steps.get(i + 1));
            worn.add(step.to);
            if (ends || flat.get(flat.size() - 1).distance(step.flatTo) >= ruler) {
                flat.add(step.flatTo);
            }
            if (ends) {
                stretches.add(new Stretch(step.piece, List.copyOf(flat), List.copyOf(worn)));
                flat.clear();
                worn.clear();
            }
        }
        return List.copyOf(stretches);
    }

    /** The y of a line's centre of length. */
    static double meanY(List<Step> steps) {
        double moment = 0, length = 0;
        for (Step step : steps) {
            moment += step.flatLength() * (step.from.y + step.to.y) / 2;
            length += step.flatLength();
        }
        return moment / length;
    }

    /** Whether the other goes on from this one's end with no seam or dart between them. */
    boolean leadsTo(Step next) {
        return next.piece == piece && next.flatFrom.distance(flatTo) < 1e-9;
    }
}
