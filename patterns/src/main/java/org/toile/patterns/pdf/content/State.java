package org.toile.patterns.pdf.content;

import java.awt.geom.AffineTransform;
import java.util.List;
import org.toile.patterns.drawing.Pen;

/** The part of PDF's graphics state that decides where a line or a letter is, and how it looks. */
final class State {
    /** From the content's units to metres. */
    final AffineTransform place;

    Clip clip;
    Paint stroke = Paint.BLACK;
    Paint fill = Paint.BLACK;
    double width = 1;
    List<Double> dashes = List.of();
    Font font = Font.UNKNOWN;
    double fontSize;
    double letterSpacing;
    double wordSpacing;
    double stretch = 1;
    double leading;
    boolean hiddenText;

    State(AffineTransform place, Clip clip) {
        this.place = place;
        this.clip = clip;
    }

    State copy() {
        State copy = new State(new AffineTransform(place), clip);
        copy.stroke = stroke;
        copy.fill = fill;
        copy.width = width;
        copy.dashes = dashes;
        copy.font = font;
        copy.fontSize = fontSize;
        copy.letterSpacing = letterSpacing;
        copy.wordSpacing = wordSpacing;
        copy.stretch = stretch;
        copy.leading = leading;
        copy.hiddenText = hiddenText;
        return copy;
    }

    Pen pen() {
        double scale = Math.sqrt(Math.abs(place.getDeterminant()));
        return Pen.of(
                stroke.colour(),
                width * scale,
                dashes.stream().map(dash -> dash * scale).toList());
    }
}
