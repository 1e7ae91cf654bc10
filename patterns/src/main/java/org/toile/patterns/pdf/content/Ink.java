package org.toile.patterns.pdf.content;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What a page or a form has put on the paper so far. */
record Ink(List<Line> lines, List<Text> texts, List<Envelope> pictures) {
    Ink() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    void add(Line line, Clip clip, Budget budget) {
        for (List<Coordinate> part : clip.cut(line, budget)) {
            budget.line(part.size());
            lines.add(line.through(part));
        }
    }

    void add(Text text, Clip clip, Budget budget) {
        if (clip.bounds().contains(text.label().at())) {
            budget.letters(text.label().text().length());
            texts.add(text);
        }
    }

    void addPicture(Envelope picture, Clip clip, Budget budget) {
        if (picture.intersects(clip.bounds())) {
            budget.line(4);
            pictures.add(picture.intersection(clip.bounds()));
        }
    }

    /** Adds what shows of a form that was drawn at the origin. */
    void stamp(Ink form, double x, double y, Clip clip, Budget budget) {
        Envelope window = clip.bounds().copy();
        window.translate(-x, -y);
        window.expandBy(Clip.SLACK);
        budget.clipping((long) form.lines.size() + form.texts.size() + form.pictures.size());
        for (Line line : form.lines) {
            if (window.intersects(line.bounds())) {
                add(line.moved(x, y), clip, budget);
            }
        }
        for (Text text : form.texts) {
            if (window.contains(text.label().at())) {
                add(text.moved(x, y), clip, budget);
            }
        }
        for (Envelope picture : form.pictures) {
            Envelope moved = picture.copy();
            moved.translate(x, y);
            addPicture(moved, clip, budget);
        }
    }
}
