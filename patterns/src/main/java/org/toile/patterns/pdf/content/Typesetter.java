package org.toile.patterns.pdf.content;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSString;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.toile.patterns.drawing.Label;

/** Follows the text operators, and gathers letters into lines of text: PDF may place each letter by itself. */
final class Typesetter {
    /** Gaps in ems: one that parts two words, and one that parts two texts. */
    private static final double SPACE = 0.17, APART = 1.2;

    private final Ink ink;
    private final Budget budget;
    private final StringBuilder words = new StringBuilder();
    private AffineTransform lineStart = new AffineTransform();
    private AffineTransform cursor = new AffineTransform();
    private Coordinate start = new Coordinate();
    private Coordinate end = start;
    private double height;
    private Clip clip;
    private List<Layer> layers = List.of();

    Typesetter(Ink ink, Clip clip, Budget budget) {
        this.ink = ink;
        this.clip = clip;
        this.budget = budget;
    }

    /** Any operator that has nothing to do with text is ignored. */
    void follow(String operator, Operands with, State state, List<Layer> within) throws IOException {
        switch (operator) {
            case "BT" -> startLine(new AffineTransform());
            case "Tm" -> startLine(with.matrix());
            case "Td" -> nextLine(with.number(0), with.number(1));
            case "TD" -> {
                state.leading = -with.number(1);
                nextLine(with.number(0), with.number(1));
            }
            case "T*" -> nextLine(0, -state.leading);
            case "TL" -> state.leading = with.number(0);
            case "Tc" -> state.letterSpacing = with.number(0);
            case "Tw" -> state.wordSpacing = with.number(0);
            case "Tz" -> state.stretch = with.number(0) / 100;
            case "Tr" -> state.hiddenText = with.number(0) == 3 || with.number(0) == 7;
            case "Tj" -> show(with.get(0, COSString.class), state, within);
            case "'", "\"" -> {
                nextLine(0, -state.leading);
                show(with.get(operator.equals("'") ? 0 : 2, COSString.class), state, within);
            }
            case "TJ" -> {
                for (COSBase part : with.get(0, COSArray.class)) {
                    if (part instanceof COSString letters) {
                        show(letters, state, within);
                    } else if (part instanceof COSNumber back) {
                        cursor.translate(-back.floatValue() / 1000.0 * state.fontSize * state.stretch, 0);
                    }
                }
            }
            default -> {}
        }
    }

    /** Puts down the text that has been gathered. */
    void flush() {
        String text = Normalizer.normalize(words, Normalizer.Form.NFC)
                .replaceAll("[\\s\\h\\p{Cc}]+", " ")
                .strip();
        if (!text.isEmpty()) {
            ink.add(new Text(new Label(text, start, height), layers), clip, budget);
        }
        words.setLength(0);
    }

    private void startLine(AffineTransform matrix) {
        lineStart = matrix;
        cursor = new AffineTransform(matrix);
    }

    private void nextLine(double x, double y) {
        lineStart.translate(x, y);
        startLine(lineStart);
    }

    private void show(COSString letters, State state, List<Layer> within) throws IOException {
        byte[] codes = letters.getBytes();
        budget.clipping(50L * codes.length);
        budget.letters(codes.length / 100);
        AffineTransform place = new AffineTransform(state.place);
        place.concatenate(cursor);
        Coordinate origin = Pencil.point(0, 0, place);
        double em = origin.distance(Pencil.point(0, state.fontSize, place));
        Vector2D along = new Vector2D(origin, Pencil.point(1, 0, place)).normalize();
        double advance = 0;
        for (Font.Glyph glyph : state.font.glyphs(codes)) {
            double width =
                    glyph.width() * state.fontSize + state.letterSpacing + (glyph.isSpace() ? state.wordSpacing : 0);
            Coordinate at = Pencil.point(advance, 0, place);
            advance += width * state.stretch;
            if (!state.hiddenText && !glyph.text().isBlank()) {
                Vector2D gap = new Vector2D(end, at);
                double ahead = gap.dot(along);
                if (words.isEmpty()
                        || gap.length() > APART * em
                        || ahead < -0.4 * em
                        || Math.abs(gap.dot(along.rotateByQuarterCircle(1))) > 0.4 * em
                        || !within.equals(layers)
                        || Math.abs(em - height) > 0.4 * em) {
                    flush();
                    start = at;
                    height = em;
                    clip = state.clip;
                    layers = within;
                } else if (ahead > SPACE * em) {
                    words.append(' ');
                }
                words.append(glyph.text());
                end = Pencil.point(advance, 0, place);
            }
        }
        cursor.translate(advance, 0);
    }
}
