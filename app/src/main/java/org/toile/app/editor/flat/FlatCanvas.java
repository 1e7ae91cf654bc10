package org.toile.app.editor.flat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Soundness;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.EdgePicker;
import org.toile.app.editor.ui.Widgets;
import org.toile.avatars.Avatar;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/** Paints the present garment's pieces, and hands the mouse and keys to the tool in use. */
final class FlatCanvas extends Pane implements EdgePicker {
    final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.SELECT);
    final BooleanProperty showsLengths = new SimpleBooleanProperty(true);
    final BooleanProperty showsBody = new SimpleBooleanProperty();
    final EntryBar entries;
    final StringProperty hint = new SimpleStringProperty("");

    private final Board board;
    private final Canvas canvas = new Canvas();
    private final Runnable repaint;
    private Gesture gesture;
    private int shownGarment;
    private int shownPieces;
    private Point lastPixel = new Point(0, 0);
    private @Nullable Point pointer;
    private @Nullable String faultyPiece;
    private @Nullable BodyPainter body;
    private boolean needsFit = true;
    /** Until the user pans or zooms, the pattern is fitted again when the view changes size. */
    private boolean followsSize = true;

    FlatCanvas(Board board) {
        this.board = board;
        gesture = tool.get().gesture(board);
        getChildren().add(canvas);
        entries = new EntryBar(board.session, this::enter, this::requestFocus);
        setId("flat");
        setMinSize(0, 0);
        repaint = Widgets.paintOnDemand(this, canvas, this::paint);
        layoutBoundsProperty().addListener((property, before, after) -> needsFit |= followsSize);
        tool.addListener((property, before, after) -> {
            restart();
            entries.offer(gesture.entries());
        });
        showsBody.addListener((property, before, after) -> repaint.run());
        showsLengths.addListener((property, before, after) -> repaint.run());
        board.session.unitsProperty().addListener((property, before, after) -> {
            entries.offer(gesture.entries());
            repaint.run();
        });
        board.session.showsTapes().addListener((property, before, after) -> repaint.run());
        board.session.simulation().changed.listen(repaint);
        board.document().changed.listen(this::followGarment);
        board.document().edited.listen(this::followEdit);
        board.document().replaced.listen(() -> {
            followEdit();
            fit();
        });
        listenToMouse();
        setOnKeyPressed(this::key);
    }

    void fit() {
        needsFit = true;
        followsSize = true;
        repaint.run();
    }

    @Override
    public boolean isPicking() {
        return tool.get() == Tool.SEW;
    }

    @Override
    public void pick(Spot spot, boolean shift) {
        Gesture.Pointer at = new Gesture.Pointer(board.laid(spot), shift, 1);
        attempt(() -> gesture.press(at));
        attempt(() -> gesture.release(at));
        requestFocus();
    }

    @Override
    public List<Track> picked() {
        return gesture.picked();
    }

    private void followGarment() {
        if (shownGarment != board.document().selection().garment()) {
            shownGarment = board.document().selection().garment();
            followEdit();
            fit();
        }
        repaint.run();
    }

    private void followEdit() {
        int count = board.pattern().pieces().size();
        if (count > shownPieces
                && tool.get() != Tool.DRAW
                && tool.get() != Tool.RECTANGLE
                && tool.get() != Tool.SPLIT) {
            fit();
        }
        shownPieces = count;
        board.marks.clear();
        Optional<PatternException> fault = Soundness.fault(board.pattern());
        faultyPiece = fault.map(PatternException::piece).orElse(null);
        board.session.notices().show(Place.PATTERN, fault.map(Notices::sentence).orElse(""));
        restart();
    }

    private void restart() {
        gesture = tool.get().gesture(board);
        setCursor(tool.get() == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        repaint.run();
    }

    private void listenToMouse() {
        setOnMouseMoved(this::track);
        setOnMouseExited(event -> {
            pointer = null;
            repaint.run();
        });
        setOnMousePressed(event -> {
            requestFocus();
            Gesture.Pointer at = track(event);
            if (event.getButton() == MouseButton.PRIMARY && (entries.isBlank() || !gesture.actsOnPress())) {
                attempt(() -> gesture.press(at));
            }
        });
        setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown()) {
                board.session.notices().attempt(Place.PATTERN, () -> gesture.drag(track(event)));
            } else {
                followsSize = false;
                board.viewport.pan(new Point(event.getX(), event.getY()).minus(lastPixel));
                track(event);
            }
        });
        setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                attempt(() -> gesture.release(track(event)));
                // What was typed before the click is meant for the place that was clicked.
                if (!entries.isBlank()) {
                    enter();
                }
            } else if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                board.document().select(board.under(track(event).at()));
            }
        });
        setOnScroll(event -> zoom(Math.exp(event.getDeltaY() / 250), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    private void zoom(double factor, double x, double y) {
        followsSize = false;
        board.viewport.zoom(factor, new Point(x, y));
        repaint.run();
    }

    private Gesture.Pointer track(MouseEvent event) {
        lastPixel = new Point(event.getX(), event.getY());
        Point at = board.viewport.toLayout(event.getX(), event.getY());
        pointer = at;
        repaint.run();
        return new Gesture.Pointer(at, event.isShiftDown(), event.getClickCount());
    }

    /** Runs a step of the tool, and says above the pattern if it is refused. */
    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (PatternException e) {
            board.session.notices().show(Place.PATTERN, e);
        }
        repaint.run();
    }

    private void enter() {
        attempt(() -> {
            board.session.notices().clear(Place.PATTERN);
            if (entries.isBlank()) {
                gesture.key(KeyCode.ENTER);
            } else {
                gesture.enter(entries.typed(), board.viewport.toLayout(lastPixel.x(), lastPixel.y()));
            }
            entries.clear();
        });
    }

    private void key(KeyEvent event) {
        boolean drafting = tool.get() != Tool.SELECT && tool.get() != Tool.SEW;
        if (drafting
                && !event.isShortcutDown()
                && (event.getCode().isDigitKey() || event.getText().matches("[-+.,0-9]"))) {
            event.consume();
            entries.begin();
        } else if (event.getCode() == KeyCode.ENTER) {
            enter();
        } else if (gesture.key(event.getCode())) {
            event.consume();
            repaint.run();
        } else if (event.getCode() == KeyCode.ESCAPE && tool.get() != Tool.SELECT) {
            event.consume();
            tool.set(Tool.SELECT);
        }
    }

    private void paint() {
        board.viewport.resize(getWidth(), getHeight());
        if (needsFit) {
            board.viewport.fit(board.extent());
            needsFit = false;
        }
        canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
        Pen pen = new Pen(canvas.getGraphicsContext2D(), board.viewport);
        PiecePainter pieces = new PiecePainter(board, pen);
        SeamPainter seams = new SeamPainter(board, pen);
        int pieceCount = board.pattern().pieces().size();
        int seamCount = board.pattern().seams().size();
        DetailPainter construction = new DetailPainter(board, pen, board.pattern());
        List<Detail> details = Detail.all(board.pattern());
        board.tags.clear();
        board.marks.clear();
        board.session
                .simulation()
                .avatar()
                .filter(avatar -> showsBody.get())
                .ifPresent(avatar -> outline(avatar).paint(board, pen));
        pieces.grid(getWidth(), getHeight());
        IntStream.range(0, pieceCount)
                .forEach(piece ->
                        pieces.piece(piece, board.piece(piece).name().equals(faultyPiece), showsBody.get() ? 0.55 : 1));
        IntStream.range(0, pieceCount).forEach(pieces::fold);
        details.forEach(construction::lines);
        IntStream.range(0, seamCount).forEach(seams::lines);
        Optional<TapePainter> tapes =
                board.session.simulation().result().map(result -> new TapePainter(board, pen, result.fitting()));
        tapes.ifPresent(painter -> board.session.tapes().forEach(painter::lines));
        IntStream.range(0, pieceCount).forEach(pieces::corners);
        // Where labels compete for room, the earlier ones win.
        IntStream.range(0, pieceCount).forEach(pieces::name);
        tapes.ifPresent(painter -> board.session.tapes().forEach(painter::name));
        IntStream.range(0, seamCount).forEach(seams::tags);
        details.forEach(construction::tags);
        IntStream.range(0, showsLengths.get() ? pieceCount : 0).forEach(pieces::lengths);
        gesture.paint(pen, pointer);
        hint.set((Tool.DRAFTING.contains(tool.get()) ? "" : tool.get().title() + ": ") + gesture.hint());
    }

    private BodyPainter outline(Avatar avatar) {
        if (body == null || !body.shows(avatar)) {
            body = new BodyPainter(avatar);
        }
        return body;
    }
}
