package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.patterns.Point;
import org.toile.sim.geometry.Topology;

/** Cuts cloth with parallel planes, and follows each cut through the flat pieces. */
final class ClothSlicer {
    private final DrapedMesh cloth;
    private final Slicer slicer;

    ClothSlicer(DrapedMesh cloth, Vector3dc direction) {
        this.cloth = cloth;
        slicer = new Slicer(cloth.surface(), direction);
    }

    /** The rings in the plane through {@code centre} that go round it. */
    List<Ring> around(Vector3dc centre) {
        return through(centre).stream().filter(ring -> ring.surrounds(centre)).toList();
    }

    /** All the cuts in the plane through a point. */
    List<Ring> through(Vector3dc point) {
        double level = slicer.normal.dot(point);
        List<Ring> rings = new ArrayList<>();
        for (List<Slicer.Cut> line : slicer.lines(level)) {
            List<Step> steps = line.stream().map(cut -> step(cut, level)).toList();
            rings.add(new Ring(cloth.pieces().get(steps.get(0).piece()).garment(), slicer.normal, steps));
        }
        return rings;
    }

    private Step step(Slicer.Cut cut, double level) {
        return new Step(
                cloth.pieceOfTriangle()[cut.rising() / 3],
                slicer.point(cut.rising(), level),
                slicer.point(cut.falling(), level),
                flat(cut.rising(), level),
                flat(cut.falling(), level));
    }

    private Point flat(int corner, double level) {
        return Meshes.flat(cloth, corner)
                .towards(Meshes.flat(cloth, Topology.next(corner)), slicer.share(corner, level));
    }
}
