package org.toile.app.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.surface.Creases;
import org.toile.app.surface.FlatPieces;
import org.toile.app.surface.Outlines;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;

/**
 * What the patterns' construction adds to the look of a drape.
 *
 * @param plied whether cloth may lie on cloth more closely than loose folds do
 */
public record Finish(boolean plied, Creases creases, List<Trim> trims) {
    /** That of plain pieces and seams. */
    public static final Finish NONE = new Finish(false, Creases.NONE, List.of());

    private static final double THREAD_WIDTH = 0.0006;

    /** The patterns must pass their check. Whatever is on a piece that the cloth lacks is left out. */
    public static Finish of(List<Pattern> garments, DrapedMesh cloth, List<Look> looks) {
        return of(garments, cloth, looks, true);
    }

    /** Without topstitching and shallow creases, which take longest to find: for cloth that is moving. */
    public static Finish rough(List<Pattern> garments, DrapedMesh cloth, List<Look> looks) {
        return of(garments, cloth, looks, false);
    }

    /** The corners of the cloth at which a stretch of seam, hem or crease starts. */
    public int[] lines(DrapedMesh cloth) {
        int[] flat = cloth.flatTriangles();
        return IntStream.concat(Arrays.stream(Outlines.corners(flat)), Arrays.stream(creases.corners()))
                .toArray();
    }

    public static boolean isPlain(Pattern garment) {
        return garment.construction().isEmpty()
                && garment.pieces().stream()
                        .allMatch(piece -> piece.features().pleats().isEmpty());
    }

    private static Finish of(List<Pattern> garments, DrapedMesh cloth, List<Look> looks, boolean fine) {
        if (garments.stream().allMatch(Finish::isPlain)) {
            return NONE;
        }
        FlatPieces flat = new FlatPieces(cloth);
        Rays rays = new Rays(cloth, flat);
        FoldLines folds = new FoldLines(cloth, flat);
        List<Trim> trims = new ArrayList<>();
        for (int layer = 0; layer < garments.size(); layer++) {
            Pattern pattern = garments.get(layer);
            Ground ground = new Ground(pattern, layer, cloth, flat, rays);
            Tray tray = new Tray(ground, looks, trims);
            pattern.construction(Button.class).forEach(new Buttons(ground, tray)::add);
            pattern.construction(Zip.class).forEach(new Zips(ground, tray)::add);
            folds.allowAnywhere(ground);
            if (fine) {
                addStitches(ground, tray);
                folds.follow(ground);
            }
        }
        return new Finish(true, folds.creases(), List.copyOf(trims));
    }

    /** One trim for each piece that has any. */
    private static void addStitches(Ground ground, Tray tray) {
        Needle needle = new Needle(ground, THREAD_WIDTH, 0, false);
        Map<Integer, Solid> ofPiece = new TreeMap<>();
        for (Stitch stitch : Stitch.all(ground.pattern)) {
            Solid solid = ofPiece.computeIfAbsent(stitch.piece(), piece -> new Solid());
            needle.sew(stitch.piece(), stitch.from(), stitch.to(), solid);
        }
        ofPiece.forEach((piece, solid) -> tray.add(Trim.Kind.STITCHING, piece, solid));
    }
}
