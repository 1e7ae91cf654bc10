package org.toile.app.editor.panel;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.toile.app.editor.edit.Curves;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;

/** The inspector's page for the selected line, dart, slit, inner point or pleat. */
record FeaturePage(Session session, Detail detail) {
    void line(Form form) {
        Line line = detail.line(pattern());
        Edge curve = line.curve();
        form.text("line-name", "Name", line.name(), 170, name -> set("rename line", Marking.named(line, name)));
        if (curve instanceof Edge.Line && curve.length() > 0) {
            form.length("line-length", "Length", curve.length(), 0.005, 10, length -> {
                Point end = curve.start().towards(curve.end(), length / curve.length());
                set("set length", Marking.along(line, new Edge.Line(curve.start(), end)));
            });
        } else {
            form.value("Length", session.units().text(curve.length()));
        }
        if (line.kind() == Line.Kind.DART) {
            form.length(
                    "dart-width",
                    "Width at the middle",
                    line.width(),
                    0.001,
                    1,
                    width -> set("change dart", new Line(line.name(), curve, line.kind(), width)));
        }
        form.note(
                switch (line.kind()) {
                    case GUIDE -> "A line does nothing by itself. Fold it, stitch onto it, or sew elastic along it.";
                    case SLIT -> "The cloth is cut along it. One end may be on the outline.";
                    case DART -> "The cloth between its legs is taken out, and they are sewn together.";
                });
        boolean straight = curve instanceof Edge.Line;
        form.buttons(Widgets.button(
                "line-curve",
                straight ? "Curve" : "Straighten",
                () -> session.editSoundly(
                        straight ? "curve line" : "straighten line",
                        old -> detail.set(old, Marking.along(line, Curves.toggled(curve))))));
        StepPage.links(
                form,
                session,
                track -> track.piece() == detail.piece() && track.line().equals(line.name()));
    }

    void point(Form form) {
        Point point = detail.point(pattern());
        Consumer<Point> move =
                by -> session.document().editSoundly("move inner point", old -> detail.set(old, point.plus(by)));
        SelectionPage.shift(form, "point", move);
        form.note("The mesh has a vertex here. Lines and buttons snap to it.");
    }

    void pleat(Form form) {
        Pleat pleat = detail.pleat(pattern());
        double whole = Marking.tucks(pattern().pieces().get(detail.piece()), pleat).stream()
                .mapToDouble(tuck -> tuck.outer().length())
                .max()
                .orElse(pleat.start().distance(pleat.end()));
        // A length that shows as the whole one stays the whole when the piece is lengthened.
        DoubleUnaryOperator reach = typed -> typed > whole - 0.001 ? Double.POSITIVE_INFINITY : typed;
        form.row(
                "Kind",
                Widgets.choice(
                        "pleat-kind",
                        List.of(Pleat.Kind.values()),
                        pleat.kind(),
                        Names::of,
                        kind -> session.editSoundly(
                                "change pleat",
                                old -> detail.set(
                                        old,
                                        new Pleat(
                                                kind,
                                                pleat.start(),
                                                pleat.end(),
                                                pleat.depth(),
                                                pleat.endDepth(),
                                                pleat.pressed(),
                                                pleat.stitched())))));
        form.length(
                "pleat-depth",
                "Depth",
                pleat.depth(),
                0.005,
                0.5,
                depth -> set(
                        depth,
                        pleat.endDepth() == pleat.depth() ? depth : pleat.endDepth(),
                        pleat.pressed(),
                        pleat.stitched()));
        form.length(
                "pleat-end-depth",
                "Depth at its end",
                pleat.endDepth(),
                0.005,
                0.5,
                depth -> set(pleat.depth(), depth, pleat.pressed(), pleat.stitched()));
        form.length(
                "pleat-pressed",
                "Pressed for",
                Math.min(whole, pleat.pressed()),
                0,
                10,
                length -> set(pleat.depth(), pleat.endDepth(), reach.applyAsDouble(length), pleat.stitched()));
        form.length(
                "pleat-stitched",
                "Stitched down for",
                Math.min(whole, pleat.stitched()),
                0,
                10,
                length -> set(pleat.depth(), pleat.endDepth(), pleat.pressed(), length));
        boolean knife = pleat.kind() == Pleat.Kind.KNIFE_LEFT || pleat.kind() == Pleat.Kind.KNIFE_RIGHT;
        form.value("Takes up", session.units().text((knife ? 2 : 4) * pleat.depth()));
        form.note(
                "Lengths count from the end with the arrow, and left and right are as seen from there. Widen the piece by what the pleat takes up to keep its size.");
    }

    private void set(double depth, double endDepth, double pressed, double stitched) {
        Pleat was = detail.pleat(pattern());
        session.document()
                .editSoundly(
                        "change pleat",
                        old -> detail.set(
                                old,
                                new Pleat(was.kind(), was.start(), was.end(), depth, endDepth, pressed, stitched)));
    }

    private void set(String name, Line line) {
        if (line.name().isEmpty()) {
            throw new PatternException("a line needs a name");
        }
        session.document().editSoundly(name, old -> detail.set(old, line));
    }

    private Pattern pattern() {
        return session.document().pattern();
    }
}
