package org.toile.app.editor.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.fit.Fitting;
import org.toile.patterns.Pattern;

/** Gives cloth that is draped already the colours, roles, topstitching and doubts that its patterns have now. */
record Restyling(List<Pattern> garments) {
    DrapedMesh of(DrapedMesh cloth) {
        List<DrapedPiece> pieces = cloth.pieces().stream().map(this::of).toList();
        return pieces.equals(cloth.pieces())
                ? cloth
                : new DrapedMesh(cloth.surface(), cloth.flat(), cloth.flatTriangles(), cloth.pieceOfTriangle(), pieces);
    }

    Result of(Result result) {
        Fitting was = result.fitting();
        DrapeRequest request = was.request();
        Drape drape = was.drape();
        List<Pattern> worn = IntStream.range(0, garments.size())
                .mapToObj(layer -> garments.get(layer).pieces().size()
                                == request.garments().get(layer).pieces().size()
                        ? garments.get(layer)
                        : Pieces.worn(garments.get(layer)))
                .toList();
        if (request.garments().equals(worn)) {
            return result;
        }
        Fitting fitting = new Fitting(
                request.withGarments(worn),
                new Drape(
                        of(drape.mesh()),
                        drape.pressure(),
                        drape.rest(),
                        drape.supports(),
                        drape.notWorn(),
                        drape.seconds(),
                        drape.solverSeconds(),
                        drape.backend(),
                        drape.inPose()),
                was.strain(),
                was.intersections(),
                was.ease(),
                was.shortfalls(),
                was.seconds());
        return new Result(fitting, result.strain(), result.distance(), fitting.problems());
    }

    /** Cloth that a fault has held up may have pieces that the patterns no longer do. */
    private DrapedPiece of(DrapedPiece draped) {
        return garments.stream()
                .skip(draped.garment())
                .limit(1)
                .flatMap(garment -> garment.pieces().stream())
                .filter(piece -> piece.name().equals(draped.name()))
                .map(piece -> DrapedPiece.of(draped.garment(), draped.index(), piece))
                .findFirst()
                .orElse(draped);
    }
}
