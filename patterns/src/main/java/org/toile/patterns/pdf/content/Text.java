package org.toile.patterns.pdf.content;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.drawing.Label;

/** A line of text, placed by its first letter, and the layers that it is in. */
public record Text(Label label, List<Layer> layers) {
    public Text moved(double x, double y) {
        return new Text(
                new Label(label.text(), new Coordinate(label.at().x + x, label.at().y + y), label.height()), layers);
    }
}
