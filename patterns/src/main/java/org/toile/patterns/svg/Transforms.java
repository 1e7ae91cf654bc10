package org.toile.patterns.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;

/** An element's transform: by CSS if that gives one, or else by its attribute, about its transform origin. */
final class Transforms {
    private static final Pattern FUNCTION = Pattern.compile("\\G[\\s,]*+(\\w++)\\s*+\\(([^()]{1,500})\\)");

    private Transforms() {}

    /** @param box what percentages refer to */
    static AffineTransform of(Node node, Style style, Rectangle2D box) {
        AffineTransform own = new AffineTransform();
        for (String property : List.of("translate", "rotate", "scale")) {
            if (!List.of("", "none").contains(style.get(property))) {
                own.concatenate(css(node, property + "(" + style.get(property) + ")", box));
            }
        }
        own.concatenate(style.get("transform").isEmpty() ? attribute(node) : css(node, style.get("transform"), box));
        if (own.isIdentity()) {
            return own;
        }
        String[] origin = origin(style.get("transform-origin"));
        double x = box.getX() + Lengths.user(origin[0], box.getWidth(), 0);
        double y = box.getY() + Lengths.user(origin[1], box.getHeight(), 0);
        own.preConcatenate(AffineTransform.getTranslateInstance(x, y));
        own.translate(-x, -y);
        return own;
    }

    private static AffineTransform attribute(Node node) {
        String text = node.attribute("transform");
        try {
            return text.isEmpty() || text.equals("none")
                    ? new AffineTransform()
                    : AWTTransformProducer.createAffineTransform(text);
        } catch (ParseException e) {
            throw unreadable(node);
        }
    }

    /** Its x and y, with words as percentages. */
    private static String[] origin(String text) {
        if (text.isEmpty()) {
            return new String[] {"", ""};
        }
        String[] words = (text + " center").split("\\s+", 3);
        boolean swapped = words[0].matches("top|bottom") || words[1].matches("left|right");
        return Arrays.stream(new String[] {words[swapped ? 1 : 0], words[swapped ? 0 : 1]})
                .map(word -> word.replaceFirst("left|top", "0")
                        .replace("center", "50%")
                        .replaceFirst("right|bottom", "100%"))
                .toArray(String[]::new);
    }

    private static AffineTransform css(Node node, String text, Rectangle2D box) {
        AffineTransform all = new AffineTransform();
        Matcher function = FUNCTION.matcher(text);
        int end = 0;
        while (function.find()) {
            all.concatenate(
                    function(node, function.group(1), function.group(2).strip().split("[\\s,]+", -1), box));
            end = function.end();
        }
        if (end < text.length() && !text.equals("none") && !text.equals("initial")) {
            throw unreadable(node);
        }
        return all;
    }

    private static AffineTransform function(Node node, String name, String[] given, Rectangle2D box) {
        double[] plain = Arrays.stream(given)
                .mapToDouble(number -> Lengths.user(number, 1, Double.NaN))
                .toArray();
        if (Arrays.stream(plain).anyMatch(Double::isNaN)) {
            throw unreadable(node);
        }
        String second = given.length > 1 ? given[1] : "0";
        double across = Lengths.user(given[0], box.getWidth(), 0);
        return switch (name) {
            case "translate", "translate3d" ->
                AffineTransform.getTranslateInstance(across, Lengths.user(second, box.getHeight(), 0));
            case "translatex" -> AffineTransform.getTranslateInstance(across, 0);
            case "translatey" -> AffineTransform.getTranslateInstance(0, Lengths.user(given[0], box.getHeight(), 0));
            case "translatez", "scalez" -> new AffineTransform();
            case "scale", "scale3d" -> AffineTransform.getScaleInstance(plain[0], plain[plain.length > 1 ? 1 : 0]);
            case "scalex" -> AffineTransform.getScaleInstance(plain[0], 1);
            case "scaley" -> AffineTransform.getScaleInstance(1, plain[0]);
            case "rotate", "rotatez" -> AffineTransform.getRotateInstance(radians(given[0]));
            case "rotatex" -> AffineTransform.getScaleInstance(1, Math.cos(radians(given[0])));
            case "rotatey" -> AffineTransform.getScaleInstance(Math.cos(radians(given[0])), 1);
            case "skew", "skewx" ->
                AffineTransform.getShearInstance(Math.tan(radians(given[0])), Math.tan(radians(second)));
            case "skewy" -> AffineTransform.getShearInstance(0, Math.tan(radians(given[0])));
            default -> matrix(node, name, plain);
        };
    }

    private static AffineTransform matrix(Node node, String name, double[] m) {
        if (name.equals("matrix") && m.length == 6) {
            return new AffineTransform(m);
        }
        if (name.equals("matrix3d") && m.length == 16) {
            return new AffineTransform(m[0], m[1], m[4], m[5], m[12], m[13]);
        }
        throw unreadable(node);
    }

    private static double radians(String angle) {
        double turn =
                angle.endsWith("turn") ? 1 : angle.endsWith("grad") ? 400 : angle.endsWith("rad") ? 2 * Math.PI : 360;
        return 2 * Math.PI * Lengths.user(angle, 0) / turn;
    }

    private static Flaw unreadable(Node node) {
        return new Flaw(node, "has a transform that cannot be read");
    }
}
