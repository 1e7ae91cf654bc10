package org.toile.app.editor.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.toile.app.fit.Fitting;
import org.toile.app.fit.Intersections;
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
    static Result of(Fitting fitting) {
        TriangleMesh surface = fitting.drape().mesh().surface();
        double[] strain = new double[surface.vertexCount()];
        double[] area = new double[strain.length];
        for (int corner = 0; corner < surface.triangles().length; corner++) {
            double weight = fitting.strain().flatArea()[corner / 3];
            strain[surface.triangles()[corner]] += weight * fitting.strain().greatest()[corner / 3];
            area[surface.triangles()[corner]] += weight;
        }
        Arrays.setAll(strain, vertex -> area[vertex] > 0 ? strain[vertex] / area[vertex] : 0);
        return new Result(
                fitting,
                strain,
                new BodyDistance(fitting.request().avatar().mesh()).of(surface.positions()),
                fitting.problems());
    }

    public List<Vector3dc> crossings() {
        Intersections found = fitting.intersections();
        return Stream.of(found.cloth(), found.body(), found.buried())
                .flatMap(List::stream)
                .map(Intersections.Mark::at)
                .toList();
    }
}
