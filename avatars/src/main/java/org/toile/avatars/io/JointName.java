package org.toile.avatars.io;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Side;

/**
 * What a bone's name says, whichever program gave it: {@code mixamorig:LeftForeArm}, {@code DEF-forearm.L} and
 * {@code Bip01 L Forearm} are all the left {@code forearm}.
 *
 * @param part in lower case, without the side, numbers and the rig's prefixes
 */
record JointName(String part, @Nullable Side side) {
    private static final Set<String> FILLERS = Set.of(
            "def",
            "mixamorig",
            "bip",
            "cc",
            "base",
            "j",
            "c",
            "b",
            "jnt",
            "joint",
            "bone",
            "skeleton",
            "armature",
            "bend");

    static JointName of(String name) {
        String own = name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('|')) + 1);
        StringBuilder part = new StringBuilder();
        Side side = null;
        for (String word : own.split("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", -1)) {
            String lower = word.toLowerCase(Locale.ROOT);
            switch (lower) {
                case "l", "left" -> side = Side.LEFT;
                case "r", "right" -> side = Side.RIGHT;
                default -> part.append(FILLERS.contains(lower) ? "" : lower);
            }
        }
        return new JointName(part.toString(), side);
    }
}
