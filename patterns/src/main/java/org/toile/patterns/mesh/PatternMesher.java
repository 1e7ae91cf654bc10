package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.making.Marking;

/**
 * Meshes a pattern at a ladder of sizes. Each mesh only splits edges of the one before, so cloth carried from one to
 * the next keeps its surface in space and nothing starts to cross.
 *
 * <p>Once the seams' pairs are welded, no triangle of any level is degenerate or repeated, and no edge has more than
 * two triangles. The tip of a dart is paired with itself.
 */
public final class PatternMesher {
    public static final int MAX_TRIANGLES = 2_000_000;
    public static final double MIN_EDGE = 0.001;
    public static final double MAX_EDGE = 0.2;

    /** The coarsest mesh has edges longer than this, m. */
    public static final double COARSE = 0.024;

    private PatternMesher() {}

    /**
     * The meshes, coarsest first.
     *
     * @param edge the mean edge length of the last, m
     * @throws PatternException if the pattern is faulty, or the mesh would be too large
     */
    public static List<PatternMesh> levels(Pattern pattern, double edge) {
        return levels(pattern, edge, COARSE);
    }

    /** The same, from a coarsest mesh whose edges are longer than {@code least}, m. */
    public static List<PatternMesh> levels(Pattern given, double edge, double least) {
        checkSize(PatternCheck.check(given), edge);
        Pattern pattern = Marking.of(given);
        double coarse = edge;
        while (coarse <= least) {
            coarse *= 2;
        }
        Layout layout = new Layout(pattern);
        Border border = Spacing.divide(pattern, layout, coarse);
        BaseMesh base = BaseMesh.of(pattern, border, layout.traceries, coarse);
        List<Span> spans = new ArrayList<>(layout.spans);
        layout.traceries.forEach(tracery -> spans.addAll(tracery.spans));
        Refinement refinement = new Refinement(spans, layout.seamCount);
        PatternMesh mesh = refinement.coarsest(base, coarse);
        List<PatternMesh> levels = new ArrayList<>(List.of(mesh));
        while (mesh.edge() > edge) {
            mesh = refinement.finer(mesh);
            levels.add(mesh);
        }
        return List.copyOf(levels);
    }

    private static void checkSize(Pattern pattern, double edge) {
        if (!(edge >= MIN_EDGE && edge <= MAX_EDGE)) {
            throw new PatternException("the mesh edge must be from 1 to 200 mm");
        }
        double triangles = pattern.area() / (Math.sqrt(3) / 4 * edge * edge);
        if (triangles > MAX_TRIANGLES) {
            throw new PatternException(String.format(
                    Locale.ROOT,
                    "%.1f m² of cloth at %.1f mm would be about %,.0f triangles, over the limit of %,d;"
                            + " use an edge of %.0f mm or more",
                    pattern.area(),
                    edge * 1000,
                    triangles,
                    MAX_TRIANGLES,
                    Math.ceil(1000 * edge * Math.sqrt(triangles / MAX_TRIANGLES))));
        }
    }
}
