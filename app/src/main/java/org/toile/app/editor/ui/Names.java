package org.toile.app.editor.ui;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Steps;
import org.toile.avatars.rig.Movement;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;

/** What the views call the features and the steps of construction. */
public final class Names {
    private Names() {}

    public static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** As "Left arm" for {@code LEFT_ARM}. */
    public static String of(Enum<?> constant) {
        return capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    /** As "Arms down". */
    public static String of(Pose pose) {
        return pose.name().isBlank() ? "Pose" : capitalised(pose.name().replace('-', ' '));
    }

    public static String of(Movement movement) {
        return movement.name().isBlank() ? "Clip" : capitalised(movement.name());
    }

    public static String title(Pattern pattern, Detail detail) {
        String noun = capitalised(detail.noun(pattern));
        return switch (detail.kind()) {
            case LINE -> {
                String name = detail.line(pattern).name();
                yield name.startsWith(detail.noun(pattern)) ? capitalised(name) : noun + " “" + name + "”";
            }
            case POINT, PLEAT -> noun + " " + (detail.index() + 1);
            case STEP ->
                detail.step(pattern) instanceof Stitching
                        ? noun + " " + letter(pattern, detail)
                        : detail.step(pattern) instanceof Construction.Button
                                ? noun + " " + (earlier(pattern, detail) + 1)
                                : noun;
        };
    }

    /** How many steps of its kind come before a step. */
    private static int earlier(Pattern pattern, Detail step) {
        return (int) pattern.construction().stream()
                .limit(step.index())
                .filter(step.step(pattern).getClass()::isInstance)
                .count();
    }

    /** Stitching is lettered as seams are numbered: A to Z, and then A2. */
    public static String letter(Pattern pattern, Detail stitching) {
        int before = earlier(pattern, stitching);
        return (char) ('A' + before % 26) + (before < 26 ? "" : String.valueOf(1 + before / 26));
    }

    /** As "45%". It is rounded down, so that no doubtful seam reads as a sure one. */
    public static String confidence(Seam seam) {
        return (int) (100 * seam.confidence() + 1e-9) + "%";
    }

    /** The letter of one of a seam's next-best partners. */
    public static String partner(int rank) {
        return Character.toString('a' + rank);
    }

    /** The pieces that it is on. */
    public static String place(Pattern pattern, Detail detail) {
        IntFunction<String> name = piece -> pattern.pieces().get(piece).name();
        if (detail.kind() != Detail.Kind.STEP) {
            return name.apply(detail.piece());
        }
        Construction step = detail.step(pattern);
        return step instanceof Ply ply
                ? name.apply(ply.piece()) + (ply.over() ? " over " : " under ") + name.apply(ply.host())
                : Steps.pieces(step).stream().map(name::apply).collect(Collectors.joining(" – "));
    }
}
