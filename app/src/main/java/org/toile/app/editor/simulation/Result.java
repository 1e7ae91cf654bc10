package org.toile.app.editor.simulation;

import java.util.List;
import org.joml.Vector3dc;
import org.toile.app.fit.Fitting;
import org.toile.app.surface.BodyDistance;
import org.toile.sim.geometry.TriangleMesh;

/**
 * A finished drape with what the fit maps show.
 *
 * @param strain at each surface vertex; 0.05 is 5% longer
 * @param distance of each surface vertex from the body, m
 * @param problems why the drape is not clean, if it is not
 */
public record Result(Fitting fitting, double[] strain, double[] distance, List<String> problems) {
    public static Result of(Fitting fitting) {
        TriangleMesh surface = fitting.drape().mesh().surface();
        return new Result(
                fitting,
                fitting.strain().atVertices(surface),
                BodyDistance.ofDressed(fitting.body().mesh()).of(surface.positions()),
                fitting.problems());
    }

    public List<Vector3dc> crossings() {
        return Readings.places(fitting.intersections());
    }

    public Readings readings() {
        return new Readings(
                Reading.of(strain), Reading.of(fitting.drape().pressure()), Reading.of(distance), crossings());
    }
}
