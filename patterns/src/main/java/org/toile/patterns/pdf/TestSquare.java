package org.toile.patterns.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.content.Text;

/**
 * A box by which to check a print's scale.
 *
 * @param captions the texts in or beside it that say so, or give its size
 */
record TestSquare(Envelope box, List<Label> captions) {
    private static final Pattern WORD =
            Pattern.compile("(?iu)\\b(test\\w{0,10}|scale|square|calibration|kontroll\\w{0,20}|carré|cuadrado)\\b");
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,2})?)";
    private static final Pattern LENGTH = Pattern.compile("(?iu)(?<![\\d/.,])" + NUMBER + " ?(?:[x×] ?" + NUMBER
            + " ?)?-?(cm\\b|mm\\b|in\\b|inch(?:es)?\\b|cm(?=x)|in(?=x)|[\"”″]|'')");
    private static final Pattern PIECE = Pattern.compile("(?iu)\\bcut\\b|pocket|gusset|patch");

    /** A caption stands this near, m. */
    private static final double REACH = 0.02;

    /** Of its stated size; more than a line's width explains. */
    private static final double TOLERANCE = 0.012;

    private static final int MOST_BOXES = 200, MOST_PARTS = 3_000;

    static List<TestSquare> find(List<Line> lines, List<Text> texts) {
        List<Label> telling = texts.stream()
                .map(Text::label)
                .filter(label -> label.text().length() < 200)
                .filter(label -> WORD.matcher(label.text()).find()
                        || LENGTH.matcher(label.text()).find()
                        || PIECE.matcher(label.text()).find())
                .limit(MOST_PARTS)
                .toList();
        List<Stroke> sides = lines.stream()
                .filter(line -> !telling.isEmpty()
                        && line.bounds().maxExtent() > 0.015
                        && line.bounds().maxExtent() < 0.16)
                .filter(TestSquare::isRectilinear)
                .limit(MOST_PARTS)
                .map(Line::stroke)
                .toList();
        List<TestSquare> squares = new ArrayList<>();
        List<Envelope> boxes = Stroke.chain(sides, Stroke.TOUCHING).stream()
                .filter(TestSquare::isBox)
                .limit(MOST_BOXES)
                .map(loop -> loop.ring().bounds())
                .toList();
        for (Envelope box : boxes) {
            List<Label> near = telling.stream()
                    .filter(label -> isCaption(new Envelope(label.at()), box, boxes))
                    .toList();
            boolean square = box.minExtent() > 0.97 * box.maxExtent();
            if (near.stream()
                            .noneMatch(label -> box.contains(label.at())
                                    && PIECE.matcher(label.text()).find())
                    && near.stream()
                            .anyMatch(label -> WORD.matcher(label.text()).find()
                                    || (square
                                            && LENGTH.matcher(label.text()).lookingAt()
                                            && label.text().length() < 20))) {
                squares.add(new TestSquare(box, near));
            }
        }
        return squares;
    }

    private static boolean isCaption(Envelope text, Envelope box, List<Envelope> boxes) {
        return box.distance(text) < REACH
                && boxes.stream().noneMatch(other -> other.distance(text) < box.distance(text));
    }

    private static boolean isBox(Stroke loop) {
        Envelope box = loop.ring().bounds();
        return loop.isClosed()
                && box.minExtent() > 0.015
                && box.maxExtent() < 0.16
                && loop.ring().area() > 0.995 * box.getArea();
    }

    /** Whether a line is one of its sides, or a rule or smaller box within it. */
    boolean covers(Line line) {
        Envelope wide = box.copy();
        wide.expandBy(5e-4);
        return wide.contains(line.bounds()) && isRectilinear(line);
    }

    private static boolean isRectilinear(Line line) {
        return IntStream.range(1, line.points().size())
                .allMatch(i ->
                        new Envelope(line.points().get(i - 1), line.points().get(i)).minExtent() < 1e-4);
    }

    /** Says so if none of the lengths in its captions is its own. */
    Optional<String> complaint() {
        List<Double> stated = new ArrayList<>();
        for (Label caption : captions) {
            Matcher length = LENGTH.matcher(caption.text());
            while (length.find()) {
                String unit = length.group(3).toLowerCase(Locale.ROOT);
                double metres = unit.equals("cm") ? 0.01 : unit.equals("mm") ? 0.001 : 0.0254;
                for (int group = 1; group <= 2 && length.group(group) != null; group++) {
                    stated.add(Double.parseDouble(length.group(group).replace(',', '.')) * metres);
                }
            }
        }
        double side = box.maxExtent();
        return stated.stream()
                .filter(length -> length > 0)
                .min(Comparator.comparingDouble(length -> Math.abs(side / length - 1)))
                .filter(length -> Math.abs(side / length - 1) > TOLERANCE)
                .map(length -> String.format(
                        Locale.ROOT,
                        "The test square says %.1f mm but measures %.1f mm, so the pattern may be at %.0f%% of its true size. It was read as drawn; get a copy that has not been scaled.",
                        1000 * length,
                        1000 * side,
                        100 * side / length));
    }
}
