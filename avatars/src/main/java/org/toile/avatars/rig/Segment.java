package org.toile.avatars.rig;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Side;

/** A part of the body that moves as one. Each comes after the one that it hangs from. */
public enum Segment {
    PELVIS(-1, null),
    SPINE(0, null),
    CHEST(1, null),
    HEAD(2, null),
    LEFT_UPPER_ARM(2, Side.LEFT),
    LEFT_FOREARM(4, Side.LEFT),
    LEFT_HAND(5, Side.LEFT),
    RIGHT_UPPER_ARM(2, Side.RIGHT),
    RIGHT_FOREARM(7, Side.RIGHT),
    RIGHT_HAND(8, Side.RIGHT),
    LEFT_THIGH(0, Side.LEFT),
    LEFT_SHIN(10, Side.LEFT),
    LEFT_FOOT(11, Side.LEFT),
    RIGHT_THIGH(0, Side.RIGHT),
    RIGHT_SHIN(13, Side.RIGHT),
    RIGHT_FOOT(14, Side.RIGHT);

    public static final List<Segment> ALL = List.of(values());

    /** Null on the trunk and the head. */
    public final @Nullable Side side;

    private final int parent;

    Segment(int parent, @Nullable Side side) {
        this.parent = parent;
        this.side = side;
    }

    /** Upper arm, forearm and hand. */
    public static List<Segment> arm(Side side) {
        return side == Side.LEFT
                ? List.of(LEFT_UPPER_ARM, LEFT_FOREARM, LEFT_HAND)
                : List.of(RIGHT_UPPER_ARM, RIGHT_FOREARM, RIGHT_HAND);
    }

    /** Thigh, shin and foot. */
    public static List<Segment> leg(Side side) {
        return side == Side.LEFT
                ? List.of(LEFT_THIGH, LEFT_SHIN, LEFT_FOOT)
                : List.of(RIGHT_THIGH, RIGHT_SHIN, RIGHT_FOOT);
    }

    public Optional<Segment> parent() {
        return parent < 0 ? Optional.empty() : Optional.of(ALL.get(parent));
    }

    /** Whether this is the other, or hangs from it by way of any others. */
    public boolean follows(Segment other) {
        return this == other || (parent >= 0 && ALL.get(parent).follows(other));
    }

    public boolean isOnArm() {
        return side != null && follows(CHEST);
    }

    /** Its place in {@link #ALL}, by which arrays are indexed. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    /** As it stands in a sentence. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
