package org.toile.app.editor.flat;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.edit.Tracks;
import org.toile.patterns.Pattern;
import org.toile.patterns.Track;

/** The tools that work along edges and lines. */
record TrackTools(Board board, Picking picking) {
    private static final String PICKED = "You have picked that already. Esc starts again.";
    private static final String WAYS = " Drag for part of one, or Shift-click to add more.";

    TrackTools(Board board) {
        this(board, new Picking(board));
    }

    Gesture sewing() {
        return new TrackGesture(
                        board,
                        List.of(
                                "Click an edge to sew, in either view, or drag along part of one. Shift-click adds to the seam just made.",
                                "Now click the edge to sew it to, or Shift-click to add to this side. Esc starts again."),
                        this::freeEdge,
                        "That is no free edge. Delete its seam to sew it elsewhere, or use Construction > Stitch on.",
                        (a, b) -> {
                            int added = board.pattern().seams().size();
                            board.session.correct(
                                    "sew",
                                    garment -> garment.withPattern(
                                            Seams.sew(garment.pattern(), Tracks.parts(a), Tracks.parts(b))));
                            board.document().select(board.document().selection().atSeam(added));
                        })
                .extending(this::extendSeam);
    }

    private boolean extendSeam(List<Track> more) {
        Selection selection = board.document().selection();
        if (selection.kind() != Kind.SEAM || !board.document().undoName().equals(Optional.of("sew"))) {
            return false;
        }
        board.session.correct(
                "sew",
                garment ->
                        garment.withPattern(Seams.extended(garment.pattern(), selection.index(), Tracks.parts(more))));
        return true;
    }

    Gesture stitching() {
        return new TrackGesture(
                board,
                List.of(
                        "Click the edge or line that is to be stitched on." + WAYS,
                        "Now click the line or the edge to stitch it onto, or Shift-click to add to this side. Esc starts again."),
                pick -> picking.edgeOrLine(pick.from(), pick.to()),
                PICKED,
                (sewn, onto) -> board.add("stitch on", pattern -> Steps.stitching(pattern, sewn, onto)));
    }

    Gesture zip() {
        return new TrackGesture(
                board,
                List.of(
                        "Click the free edge, or the upper line, for one side of the zip." + WAYS,
                        "Now click the zip's other side. Esc starts again."),
                pick -> picking.at(pick.from()).filter(Track::isOnEdge).isPresent()
                        ? freeEdge(pick)
                        : picking.line(pick.from(), pick.to()),
                "A zip goes between two free edges or two lines. To put one in a seam, delete the seam first.",
                (a, b) -> board.add("add zip", pattern -> Steps.zip(pattern, a, b)));
    }

    Gesture lap() {
        return new TrackGesture(
                board,
                List.of(
                        "Click the centre line of the front that lies on top. If it has none, draw one with Inner line.",
                        "Now click the centre line of the front that lies underneath. Esc starts again."),
                pick -> picking.line(pick.from(), pick.to()),
                "A lap needs a line inside each front. Draw them with Construction > Inner line.",
                (over, under) -> board.add("add lap", pattern -> Steps.lap(pattern, over, under)));
    }

    Gesture elastic() {
        return along("elastic", Steps::elastic);
    }

    Gesture topstitching() {
        return along("topstitching", Steps::topstitching);
    }

    Gesture hem() {
        return new TrackGesture(
                board,
                List.of("Click a free edge to hem its whole opening." + WAYS),
                pick -> opening(pick).orElseGet(() -> freeEdge(pick)),
                "Only a free edge can be hemmed.",
                (along, none) -> board.add("add hem", pattern -> Steps.hem(pattern, along)));
    }

    private Gesture along(String noun, BiFunction<Pattern, List<Track>, Pattern> add) {
        return new TrackGesture(
                board,
                List.of("Click a line or an edge for the " + noun + "; a free edge takes its whole opening." + WAYS),
                pick -> opening(pick).orElseGet(() -> picking.edgeOrLine(pick.from(), pick.to())),
                PICKED,
                (along, none) -> board.add("add " + noun, pattern -> add.apply(pattern, along)));
    }

    private List<Track> freeEdge(TrackGesture.Pick pick) {
        return picking.freeEdge(pick.from(), pick.to(), pick.picked());
    }

    private Optional<List<Track>> opening(TrackGesture.Pick pick) {
        return pick.alone() ? picking.opening(pick.from(), pick.to()) : Optional.empty();
    }
}
