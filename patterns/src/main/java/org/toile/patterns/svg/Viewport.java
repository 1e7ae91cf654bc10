package org.toile.patterns.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * The coordinates that an {@code svg} or {@code symbol} element sets up.
 *
 * @param toParent from its user units to its parent's; for the outer element, to metres with y up
 * @param size in its user units, for percentages
 */
record Viewport(AffineTransform toParent, Rectangle2D size) {
    /**
     * The page. It is a note if the file leaves its scale to a guess.
     *
     * @param unit metres per user unit; 0 to go by the file
     */
    static Viewport page(Node svg, Style style, Pixels pixels, double unit, List<String> warnings) {
        String width = side(svg, style, "width");
        String height = side(svg, style, "height");
        double pixel = Lengths.INCH / pixels.perInch();
        Viewport page = fit(svg, Lengths.metres(width, pixel), Lengths.metres(height, pixel), pixel);
        if (unit > 0) {
            return new Viewport(AffineTransform.getScaleInstance(unit, -unit), page.size);
        }
        if (!pixels.certain() && !Lengths.isPhysical(width) && !Lengths.isPhysical(height)) {
            warnings.add("The file gives no real size, so it was read at " + pixels.perInch()
                    + " pixels an inch; if the pieces are the wrong size, give the units with --pattern-units.");
        }
        page.toParent.preConcatenate(AffineTransform.getScaleInstance(1, -1));
        return page;
    }

    /** CSS wins over the attribute, unless it only fits the picture to a window. */
    private static String side(Node svg, Style style, String name) {
        return Double.isNaN(Lengths.metres(style.get(name), 1)) ? svg.attribute(name) : style.get(name);
    }

    /** @param parent gives the width and height instead if it is a {@code use} that has them */
    Viewport inner(Node node, Style style, Node parent) {
        double width = size.getWidth();
        double height = size.getHeight();
        double across = Lengths.user(side(node, style, "width"), width, width);
        double down = Lengths.user(side(node, style, "height"), height, height);
        if (parent.tag().equals("use")) {
            across = Lengths.user(parent.attribute("width"), width, across);
            down = Lengths.user(parent.attribute("height"), height, down);
        }
        Viewport inner = fit(node, across, down, 1);
        inner.toParent.preConcatenate(AffineTransform.getTranslateInstance(
                Lengths.user(node.attribute("x"), width, 0), Lengths.user(node.attribute("y"), height, 0)));
        return inner;
    }

    /** A side that is NaN follows the other; if both are, a user unit is {@code pixel}. */
    private static Viewport fit(Node node, double width, double height, double pixel) {
        double[] box = Lengths.numbers(node.attribute("viewBox"));
        if (box.length == 0) {
            return new Viewport(
                    AffineTransform.getScaleInstance(pixel, pixel),
                    new Rectangle2D.Double(0, 0, width > 0 ? width / pixel : 0, height > 0 ? height / pixel : 0));
        }
        if (box.length != 4 || box[2] <= 0 || box[3] <= 0) {
            throw node.fault("has a viewBox that is not four numbers with a positive width and height");
        }
        double across = width > 0 ? width / box[2] : height > 0 ? height / box[3] : pixel;
        double down = height > 0 ? height / box[3] : across;
        String ratio = node.attribute("preserveAspectRatio");
        AffineTransform place = AffineTransform.getScaleInstance(across, down);
        if (!ratio.contains("none")) {
            double scale = ratio.contains("slice") ? Math.max(across, down) : Math.min(across, down);
            place.setToTranslation(
                    share(ratio, "x") * (across - scale) * box[2], share(ratio, "Y") * (down - scale) * box[3]);
            place.scale(scale, scale);
        }
        place.translate(-box[0], -box[1]);
        return new Viewport(place, new Rectangle2D.Double(0, 0, box[2], box[3]));
    }

    /** How much of the spare room comes before the picture. */
    private static double share(String ratio, String axis) {
        return ratio.contains(axis + "Min") ? 0 : ratio.contains(axis + "Max") ? 1 : 0.5;
    }
}
