package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.fit.TapeLine;
import org.toile.app.surface.FlatPieces;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Finds a tape's line in space. It was laid on the standing figure, and moves with the cloth as a chalk line would. */
final class TapeCourses {
    /** A line that is straight on the flat piece bends round the body, so it is found at points this close, m. */
    private static final double SPACING = 0.01;

    private double[] flat = new double[0];
    private @Nullable FlatPieces places;

    /** @param moved whether the body has left the stance in which it was measured */
    List<Vector3dc> worn(TapeLine line, DrapedMesh cloth, boolean moved) {
        if (!moved) {
            return line.stretches().stream()
                    .flatMap(stretch -> stretch.worn().stream())
                    .toList();
        }
        if (places == null || !Arrays.equals(flat, cloth.flat())) {
            flat = cloth.flat();
            places = new FlatPieces(cloth);
        }
        FlatPieces pieces = places;
        return line.stretches().stream()
                .<Vector3dc>flatMap(stretch -> dotted(stretch.flat())
                        .map(point -> pieces.locate(stretch.piece(), point)
                                .blend(
                                        cloth.surface().positions(),
                                        cloth.surface().triangles())))
                .toList();
    }

    private static Stream<Point> dotted(List<Point> line) {
        Trace trace = new Trace(line);
        int steps = 1 + (int) (trace.length() / SPACING);
        return IntStream.rangeClosed(0, steps).mapToObj(step -> trace.at((double) step / steps));
    }
}
