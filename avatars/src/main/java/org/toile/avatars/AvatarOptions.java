package org.toile.avatars;

import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a mesh file. Whatever is null is guessed from the body's shape.
 *
 * @param up the file's axis from feet to head
 * @param facing the file's axis that the body looks along
 * @param height scales the body to this height in metres, whatever its units
 */
public record AvatarOptions(
        @Nullable LengthUnit units,
        @Nullable Axis up,
        @Nullable Axis facing,
        @Nullable Double height) {
    public static final AvatarOptions GUESS = new AvatarOptions(null, null, null, null);

    public AvatarOptions {
        if (up != null && facing != null && up.direction().dot(facing.direction()) != 0) {
            throw new AvatarException("a body cannot face " + facing + " when " + up + " is up");
        }
    }

    public AvatarOptions(@Nullable LengthUnit units, @Nullable Axis up, @Nullable Axis facing) {
        this(units, up, facing, null);
    }
}
