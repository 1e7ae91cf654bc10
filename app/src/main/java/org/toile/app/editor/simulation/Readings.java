package org.toile.app.editor.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.toile.app.fit.Intersections;
import org.toile.app.fit.Strain;
import org.toile.sim.geometry.TriangleMesh;

/**
 * What the fit maps show, of a finished drape or of one frame of a motion.
 *
 * @param strain 0.05 is 5% longer
 * @param pressure Pa
 * @param distance from the body, m
 * @param crossings where the cloth passes through something
 */
public record Readings(Reading strain, Reading pressure, Reading distance, List<Vector3dc> crossings) {
    /** The mean, by area, of the triangles round each vertex. */
    static double[] atVertices(Strain ofTriangles, TriangleMesh surface) {
        double[] strain = new double[surface.vertexCount()];
        double[] area = new double[strain.length];
        for (int corner = 0; corner < surface.triangles().length; corner++) {
            double weight = ofTriangles.flatArea()[corner / 3];
            strain[surface.triangles()[corner]] += weight * ofTriangles.greatest()[corner / 3];
            area[surface.triangles()[corner]] += weight;
        }
        Arrays.setAll(strain, vertex -> area[vertex] > 0 ? strain[vertex] / area[vertex] : 0);
        return strain;
    }

    static List<Vector3dc> places(Intersections found) {
        return Stream.of(found.cloth(), found.body(), found.buried())
                .flatMap(List::stream)
                .map(Intersections.Mark::at)
                .toList();
    }
}
