package org.toile.patterns.dxf;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.dxf.Entity.Group;

/** The words of TEXT, ATTRIB and MTEXT entities as a CAD program shows them, and where they stand. */
final class Texts {
    private static final Pattern SPECIAL = Pattern.compile("(?i)%%([uokdpc%]|\\d{3})|\\^([IJM ])");
    private static final Pattern FORMAT =
            Pattern.compile("\\\\S([^;]{0,100});|\\\\[ACcFfHQTWp][^;]{0,200};|\\\\[LlOoKk]|[{}]|\\\\([PNX~\\\\{}])");

    /** Of group 72: the text is stretched between its two points. */
    private static final int ALIGNED = 3, FITTED = 5;

    private Texts() {}

    /** One label for each line, in the coordinates of the entity's block; none for an entity that is not text. */
    static List<Label> labels(Entity entity) {
        String text = switch (entity.type()) {
            case "TEXT", "ATTRIB" -> entity.text(1);
            case "MTEXT" ->
                FORMAT.matcher(entity.groups().stream()
                                .filter(group -> group.code() == 3 || group.code() == 1)
                                .map(Group::value)
                                .collect(Collectors.joining()))
                        .replaceAll(code -> Matcher.quoteReplacement(unformatted(code)));
            default -> "";
        };
        if (text.isEmpty()) {
            return List.of();
        }
        return SPECIAL.matcher(text.replaceAll("(?<=\\d)\0", " ").replace("\0", ""))
                .replaceAll(code -> Matcher.quoteReplacement(special(code)))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> new Label(line, place(entity), entity.number(40, 0)))
                .toList();
    }

    /** A fraction starts with a NUL, which becomes a space after a digit: 1 1/2 is not 11/2. */
    private static String unformatted(MatchResult code) {
        if (code.group(1) != null) {
            String[] stack = code.group(1).split("\\^ ?|[/#]", 2);
            boolean fraction = stack.length == 2 && !stack[0].isBlank() && !stack[1].isBlank();
            return fraction ? "\0" + stack[0] + "/" + stack[1] : String.join("", stack);
        }
        if (code.group(2) == null) {
            return "";
        }
        return switch (code.group(2)) {
            case "P", "N", "X" -> "\n";
            case "~" -> " ";
            default -> code.group(2);
        };
    }

    private static String special(MatchResult code) {
        return switch (code.group().toLowerCase(Locale.ROOT)) {
            case "%%u", "%%o", "%%k" -> "";
            case "%%d" -> "°";
            case "%%p" -> "±";
            case "%%c" -> "Ø";
            case "%%%" -> "%";
            case "^j", "^m" -> "\n";
            case "^i" -> " ";
            case "^ " -> "^";
            default -> Character.toString(Integer.parseInt(code.group(1)));
        };
    }

    /** Justified text stands at its second point. Only MTEXT is placed in world coordinates. */
    private static Coordinate place(Entity text) {
        Coordinate at = text.point(10);
        if (text.is("MTEXT")) {
            return at;
        }
        int across = (int) text.number(72, 0);
        if (!text.text(11).isEmpty() && (across != 0 || text.number(text.is("TEXT") ? 73 : 74, 0) != 0)) {
            at = across == ALIGNED || across == FITTED ? LineSegment.midPoint(at, text.point(11)) : text.point(11);
        }
        return Curves.isTurnedOver(text) ? new Coordinate(-at.x, at.y) : at;
    }
}
