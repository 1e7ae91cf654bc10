package org.toile.app.editor.panel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Corners;
import org.toile.app.editor.edit.Curves;
import org.toile.app.editor.edit.Cutting;
import org.toile.app.editor.edit.Dart;
import org.toile.app.editor.edit.Darts;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Plies;
import org.toile.app.editor.edit.Proposals;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Shaping;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.edit.Truing;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Session;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** The edits of whatever is selected. The menu and the inspector both offer them. */
public final class PatternCommands {
    final Command duplicate;
    final Command mirror;
    final Command flip;
    final Command unfold;
    final Command curve;
    final Command leaveOut;
    final Command flipSeam;
    final Command acceptSeam;
    final Command delete;
    final Command fasten;
    final Command unfasten;
    final Command trueUp;
    final Command trueDown;
    final Command closeDart;
    final Command releaseDart;

    private final Session session;

    public PatternCommands(Session session) {
        this.session = session;
        duplicate = adding("duplicate", "Duplicate", Feather.COPY, Pieces::duplicate)
                .keys("Shortcut+D");
        mirror = adding("mirror", "Mirror", Feather.COLUMNS, Pieces::mirror)
                .keys("Shortcut+M")
                .help("Adds the matching piece for the other side of the body.");
        flip = new Command("flip", "Flip", Feather.REPEAT, this::flip)
                .help("Turns the piece over, left to right.")
                .when(this::hasPiece);
        unfold = new Command("unfold", "Unfold", Feather.BOOK_OPEN, this::unfold)
                .keys("Shortcut+U")
                .help("Opens the piece out along this straight edge.")
                .when(() -> is(Kind.EDGE));
        curve = new Command(
                        "curve",
                        "Curve",
                        Feather.CORNER_UP_RIGHT,
                        () -> session.editPiece(
                                isStraight() ? "curve edge" : "straighten edge",
                                selection().piece(),
                                piece -> Shaping.withEdge(
                                        piece,
                                        selection().index(),
                                        Curves.toggled(
                                                piece.edges().get(selection().index())))))
                .named(() -> !is(Kind.EDGE) || isStraight() ? "Curve" : "Straighten")
                .help("A curved edge has handles to drag.")
                .when(() -> is(Kind.EDGE));
        leaveOut = new Command("leave-out", "Leave out", Feather.EYE_OFF, this::leaveOut)
                .help("Keeps the piece in the project but out of the drape.")
                .when(this::hasPiece);
        flipSeam = onSeam("flip-seam", "Flip seam", Feather.SHUFFLE, Seams::flipped)
                .keys("Shortcut+B")
                .help("Joins the two sides the other way round.");
        acceptSeam = onSeam("accept-seam", "Accept seam", Feather.CHECK, seam -> seam.withProposed(false))
                .when(() -> is(Kind.SEAM)
                        && session.document()
                                .pattern()
                                .seams()
                                .get(selection().index())
                                .proposed());
        delete = new Command("delete", "Delete", Feather.TRASH_2, this::deleteSelection)
                .keys("Delete")
                .named(() -> ("Delete " + deletable().orElse("")).strip())
                .when(() -> deletable().isPresent());
        fasten = fastening("fasten-all", "Fasten all", Feather.LOCK, true);
        unfasten = fastening("unfasten-all", "Unfasten all", Feather.UNLOCK, false);
        trueUp = truing("true-longer", "True: lengthen the shorter side", Feather.ARROW_DOWN, true);
        trueDown = truing("true-shorter", "True: shorten the longer side", Feather.ARROW_UP, false);
        closeDart = onDart("close-dart", "Close dart", Feather.MINIMIZE_2, Darts::closed)
                .help("Folds it out, which flares the edge that it points at.");
        releaseDart = onDart("release-dart", "Release dart", Feather.MAXIMIZE_2, Darts::released)
                .help("Leaves its cloth as fullness in its own edge.");
    }

    public List<Command> forPieces() {
        return List.of(duplicate, mirror, flip, unfold, curve, leaveOut);
    }

    public List<Command> forSeams() {
        return List.of(flipSeam, acceptSeam);
    }

    public List<Command> forAltering() {
        return List.of(closeDart, releaseDart, trueUp, trueDown);
    }

    /** Those that the selection allows. */
    public List<Command> forSelection() {
        return Stream.of(forPieces(), forSeams(), forAltering(), List.of(delete))
                .flatMap(List::stream)
                .filter(Command::isPossible)
                .toList();
    }

    public List<Command> forFasteners() {
        return List.of(fasten, unfasten);
    }

    public Command delete() {
        return delete;
    }

    private Selection selection() {
        return session.document().selection();
    }

    private boolean is(Kind kind) {
        return selection().kind() == kind;
    }

    private boolean hasPiece() {
        return selection().piece() >= 0 && selection().detail().isEmpty();
    }

    /** What Delete would remove. */
    private Optional<String> deletable() {
        return switch (selection().kind()) {
            case SEAM -> Optional.of("seam");
            case CORNER -> Optional.of("point");
            case PIECE ->
                selection()
                        .detail()
                        .map(detail -> detail.noun(session.document().pattern()))
                        .or(() -> Optional.of("piece"));
            case GARMENT, EDGE, CORNERS -> Optional.empty();
        };
    }

    private Command fastening(String id, String name, Feather icon, boolean fastened) {
        return new Command(
                        id,
                        name,
                        icon,
                        () -> session.editPattern(
                                name.toLowerCase(Locale.ROOT), pattern -> pattern.withFastened(fastened)))
                .help("Every button and zip of this garment.")
                .when(() -> session.document().pattern().construction().stream()
                        .anyMatch(step -> Steps.isFastener(step, !fastened)));
    }

    private Command truing(String id, String name, Feather icon, boolean lengthen) {
        return new Command(
                        id,
                        name,
                        icon,
                        () -> session.editSoundly(
                                "true seam",
                                pattern -> Truing.trued(pattern, selection().index(), lengthen)))
                .when(() -> is(Kind.SEAM)
                        && Seams.difference(
                                        session.document().pattern(),
                                        session.document()
                                                .pattern()
                                                .seams()
                                                .get(selection().index()))
                                > Seams.TOLERANCE);
    }

    private Command onDart(String id, String name, Feather icon, BiFunction<Pattern, Dart, Pattern> change) {
        return new Command(
                        id,
                        name,
                        icon,
                        () -> session.notices().attempt(Place.PATTERN, () -> {
                            Dart dart = dart().orElseThrow();
                            session.document()
                                    .alterBothSides(
                                            name.toLowerCase(Locale.ROOT),
                                            dart.piece(),
                                            List.of(dart.middle(
                                                    session.document().pattern())),
                                            (pattern, piece, points) ->
                                                    change.apply(pattern, Dart.nearest(pattern, piece, points.get(0))));
                            session.document().select(selection().atPiece(dart.piece()));
                        }))
                .when(() -> dart().isPresent());
    }

    /** The dart whose seam or leg is selected. */
    private Optional<Dart> dart() {
        Pattern pattern = session.document().pattern();
        if (is(Kind.SEAM)) {
            return Dart.ofSeam(pattern, selection().index());
        }
        return Dart.all(pattern, selection().piece())
                .filter(dart -> is(Kind.EDGE)
                        && (dart.first() == selection().index()
                                || dart.second() == selection().index()))
                .findFirst();
    }

    private boolean isStraight() {
        return session.document()
                        .pattern()
                        .pieces()
                        .get(selection().piece())
                        .edges()
                        .get(selection().index())
                instanceof Edge.Line;
    }

    private Command adding(String id, String name, Feather icon, BiFunction<Pattern, Integer, Pattern> copy) {
        return new Command(id, name, icon, () -> {
                    int added = session.document().pattern().pieces().size();
                    session.editGarment(id + " piece", garment -> {
                        Pattern more = copy.apply(garment.pattern(), selection().piece());
                        String own = more.pieces().get(selection().piece()).name();
                        boolean linked =
                                id.equals("mirror") || !garment.unlinked().contains(own);
                        return garment.withPattern(more)
                                .withLink(own, linked)
                                .withLink(more.pieces().get(added).name(), linked);
                    });
                    session.document().select(selection().atPiece(added));
                })
                .when(this::hasPiece);
    }

    private Command onSeam(String id, String name, Feather icon, UnaryOperator<Seam> change) {
        return new Command(
                        id,
                        name,
                        icon,
                        () -> session.editPattern(
                                name.toLowerCase(Locale.ROOT),
                                pattern -> Seams.change(pattern, selection().index(), change)))
                .when(() -> is(Kind.SEAM));
    }

    private void flip() {
        int index = selection().piece();
        Pattern pattern = session.document().pattern();
        long twisted = twistedSeams();
        session.notices()
                .attempt(
                        Place.PATTERN,
                        () -> session.document().editAsGiven("flip piece", garment -> Pieces.flip(garment, index)));
        session.document().select(selection().atPiece(index));
        if (twistedSeams() > twisted) {
            session.notices()
                    .show(
                            Place.PATTERN,
                            "This piece's seams now join its wrong side to a right side. Sew it again, or undo the flip.");
        } else if (Plies.hosts(pattern, index).stream().anyMatch(ply -> Plies.isStitched(pattern, index, ply.host()))) {
            session.notices()
                    .show(
                            Place.PATTERN,
                            "This piece's stitching now runs the other way round it. Stitch it on again, or undo the flip.");
        }
    }

    private long twistedSeams() {
        return session.document().pattern().seams().stream()
                .filter(Seam::rightToWrong)
                .count();
    }

    private void unfold() {
        int piece = selection().piece();
        session.editGarment(
                "unfold piece",
                garment -> garment.withPattern(Cutting.unfold(
                                garment.pattern(), piece, selection().index()))
                        .withLink(garment.pattern().pieces().get(piece).name(), true)
                        .clearOfOthers(piece));
        session.document().select(selection().atPiece(selection().piece()));
    }

    private void leaveOut() {
        session.editGarment(
                "leave piece out",
                garment -> Proposals.without(garment, selection().piece()));
        session.document().select(Selection.ofGarment(selection().garment()));
    }

    private void deleteSelection() {
        Selection target = selection();
        if (target.detail().isPresent()) {
            removing("delete " + deletable().orElseThrow(), target.detail().get()::remove);
        } else if (target.kind() == Kind.SEAM) {
            removing("delete seam", pattern -> pattern.withSeams(Lists.without(pattern.seams(), target.index())));
        } else if (target.kind() == Kind.CORNER) {
            Point at = new Corner(target.piece(), target.index())
                    .in(session.document().pattern());
            removing(
                    "delete point",
                    pattern ->
                            session.document().symmetry().onBothSides(target.piece(), List.of(at), Corners::removeAt));
        } else {
            removing("delete piece", pattern -> Pieces.remove(pattern, target.piece()));
        }
    }

    private void removing(String name, UnaryOperator<Pattern> change) {
        session.editPattern(name, change);
        session.document().select(Selection.ofGarment(selection().garment()));
    }
}
