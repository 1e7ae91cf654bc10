package org.toile.patterns;

import java.util.List;
import java.util.Locale;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.PlyOrder;

/** Refuses construction that could not be sewn. */
record ConstructionCheck(Pattern pattern) {
    static final int MAX_STEPS = 2_000;

    private static final double MOST_FIRMNESS = 10;
    private static final double MOST_ELASTIC_STIFFNESS = 1000;

    /** Elastic is at least this share of the cloth's length. */
    private static final double SHORTEST_ELASTIC = 0.1;

    /** Of a hem, an inset and a button, m. */
    private static final double MOST_WIDTH = 0.2;

    void run() {
        if (pattern.construction().size() > MAX_STEPS) {
            throw new PatternException("the construction has more than the limit of " + MAX_STEPS + " steps");
        }
        for (Construction step : pattern.construction()) {
            step.tracks().forEach(this::checkTrack);
            check(step);
        }
        if (!pattern.construction().isEmpty()) {
            new PlyOrder(pattern).plies().forEach(this::checkPly);
        }
    }

    private void check(Construction step) {
        if (step instanceof Ply ply) {
            piece(ply.host());
            require(ply.piece() != ply.host(), ply.piece(), "it cannot lie on itself");
        } else if (step instanceof Stitching stitching) {
            firstPiece(stitching.sewn(), "stitching");
            firstPiece(stitching.onto(), "stitching");
        } else if (step instanceof Fold fold) {
            int piece = fold.along().piece();
            require(Math.abs(fold.angle()) <= Math.PI, piece, "a fold's angle must be from -180 to 180 degrees");
            require(
                    fold.firmness() > 0 && fold.firmness() <= MOST_FIRMNESS,
                    piece,
                    "a fold's firmness must be over 0 and at most 10");
        } else if (step instanceof Elastic elastic) {
            checkElastic(elastic, firstPiece(elastic.along(), "elastic"));
        } else if (step instanceof Hem hem) {
            require(
                    hem.depth() > 0 && hem.depth() <= MOST_WIDTH,
                    firstPiece(hem.along(), "a hem"),
                    "a hem's depth must be over 0 and at most 20 cm");
        } else if (step instanceof Topstitching thread) {
            require(
                    Math.abs(thread.inset()) <= MOST_WIDTH,
                    firstPiece(thread.along(), "topstitching"),
                    "topstitching must be within 20 cm of its edge or line");
        } else if (step instanceof Button button) {
            checkButton(button);
        } else if (step instanceof Zip zip) {
            checkZip(zip);
        } else if (step instanceof Lap lap) {
            require(
                    !lap.over().isOnEdge() && !lap.under().isOnEdge(),
                    lap.over().piece(),
                    "a lap needs a line on each of its sides, and not an edge");
        }
    }

    private void checkPly(int piece) {
        require(
                piece(piece).features().pleats().isEmpty(),
                piece,
                "it lies on another piece, and only the shell can have pleats");
    }

    private void checkElastic(Elastic elastic, int piece) {
        double cloth = elastic.along().stream()
                .mapToDouble(track -> pattern.trace(track).length())
                .sum();
        require(
                elastic.length() >= SHORTEST_ELASTIC * cloth && Double.isFinite(elastic.length()),
                piece,
                String.format(
                        Locale.ROOT,
                        "elastic on %.1f cm of cloth must be at least %.1f cm long",
                        100 * cloth,
                        100 * SHORTEST_ELASTIC * cloth));
        require(
                elastic.stiffness() > 0 && elastic.stiffness() <= MOST_ELASTIC_STIFFNESS,
                piece,
                "elastic's stiffness must be over 0 and at most 1000 N");
    }

    private void checkButton(Button button) {
        checkSpot(button.hole(), "a buttonhole");
        checkSpot(button.button(), "a button");
        int piece = button.button().piece();
        require(
                button.diameter() > 0 && button.diameter() <= MOST_WIDTH,
                piece,
                "a button's diameter must be over 0 and at most 20 cm");
        require(
                piece != button.hole().piece()
                        || button.hole().point().distance(button.button().point()) > button.diameter(),
                piece,
                "a button has no partner: its hole is in the same place");
    }

    private void checkSpot(Spot spot, String what) {
        Piece piece = piece(spot.piece());
        require(
                spot.point().isFinite() && FeatureCheck.isOnCloth(piece, new Area(piece.outline()), spot.point()),
                spot.piece(),
                what + " is outside it");
    }

    private void checkZip(Zip zip) {
        int piece = firstPiece(zip.a(), "a zip");
        require(!zip.b().isEmpty(), piece, "a zip has no partner");
        require(
                zip.tracks().stream().map(Track::isOnEdge).distinct().count() == 1,
                piece,
                "a zip must be on edges alone or on lines alone");
    }

    private void checkTrack(Track track) {
        Piece piece = piece(track.piece());
        if (track.isOnEdge()) {
            require(
                    track.edge() >= 0 && track.edge() < piece.edges().size(),
                    track.piece(),
                    "it has no edge " + track.edge());
        } else {
            require(
                    piece.features().line(track.line()).isPresent(),
                    track.piece(),
                    "it has no line \"" + track.line() + "\"");
        }
        require(
                Math.min(track.from(), track.to()) >= 0
                        && Math.max(track.from(), track.to()) <= 1
                        && pattern.trace(track).length() > 0,
                track.piece(),
                "construction must run between two different shares of an edge or line, each from 0 to 1");
    }

    private static int firstPiece(List<Track> tracks, String what) {
        if (tracks.isEmpty()) {
            throw new PatternException(what + " needs an edge or a line to run along");
        }
        return tracks.get(0).piece();
    }

    private Piece piece(int index) {
        if (index < 0 || index >= pattern.pieces().size()) {
            throw new PatternException("the construction names a piece that the pattern does not have");
        }
        return pattern.pieces().get(index);
    }

    private void require(boolean holds, int piece, String otherwise) {
        Piece named = piece(piece);
        if (!holds) {
            throw PatternException.inPiece(named.name(), otherwise);
        }
    }
}
