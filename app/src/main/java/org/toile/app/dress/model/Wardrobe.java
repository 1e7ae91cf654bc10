package org.toile.app.dress.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.toile.app.dress.arrange.SewnLayout;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.dress.mesh.Surface;
import org.toile.sim.geometry.DisjointSets;

/**
 * All that is read from the patterns, once, on the coarsest mesh.
 *
 * @param shell the cloth without its lapels
 * @param garments innermost first; a pattern whose pieces are not all sewn together gives several
 */
public record Wardrobe(
        Outfit outfit, RestShapes shapes, Surface shell, SewnLayout layout, List<GarmentModel> garments) {
    /** Reads the garments from their openings. The pieces' names play no part. */
    public static Wardrobe read(Outfit outfit, double[] arranged, Wearer wearer) {
        RestShapes shapes = new RestShapes(outfit);
        Surface shell = shapes.shell();
        SewnLayout layout = SewnLayout.of(outfit, arranged);
        List<Opening> openings = Opening.all(shell, layout);
        DisjointSets parts = new DisjointSets(outfit.weldedCount);
        for (int corner = 0; corner < outfit.triangles.length; corner++) {
            parts.join(outfit.triangles[corner], outfit.triangles[corner / 3 * 3]);
        }
        Hints hints = new Hints(outfit);
        List<GarmentModel> garments = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int first = 0; first < outfit.weldedCount; first++) {
            int part = parts.find(first);
            if (seen.add(part)) {
                int[] all = IntStream.range(first, outfit.weldedCount)
                        .filter(vertex -> parts.find(vertex) == part)
                        .toArray();
                int[] vertices = largestShell(all, shell);
                List<Opening> own = openings.stream()
                        .filter(opening -> Arrays.binarySearch(vertices, opening.vertices()[0]) >= 0)
                        .toList();
                garments.add(new GarmentReader(shell, layout, hints, wearer, all, vertices).read(own));
            }
        }
        return new Wardrobe(outfit, shapes, shell, layout, List.copyOf(garments));
    }

    /** A back collar may be joined to the rest by its lapels alone. */
    private static int[] largestShell(int[] vertices, Surface shell) {
        int[] largest = {};
        int[] left = vertices;
        while (left.length > largest.length) {
            boolean[] joined = shell.flood(new int[] {left[0]}, vertex -> true);
            int[] part = Arrays.stream(left).filter(vertex -> joined[vertex]).toArray();
            largest = part.length > largest.length ? part : largest;
            left = Arrays.stream(left).filter(vertex -> !joined[vertex]).toArray();
        }
        return largest;
    }
}
