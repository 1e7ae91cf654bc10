package org.toile.app.export;

import java.util.List;
import org.toile.app.look.Look;

/**
 * How a drape is written.
 *
 * @param metresPerUnit the length unit of an OBJ file; GLB is always in metres
 * @param welded whether pieces share the vertices along their seams
 * @param thick whether the cloth is a closed shell as thick as its fabric, instead of one surface
 * @param looks by garment; see {@link Look#of}
 * @param rigged whether the model is skinned to the avatar's joints; only for a GLB of a drape with no pose
 */
public record ExportOptions(
        double metresPerUnit, boolean welded, boolean thick, boolean withAvatar, List<Look> looks, boolean rigged) {
    public static final ExportOptions DEFAULT = new ExportOptions(1, true, false, false, List.of());

    public ExportOptions {
        looks = List.copyOf(looks);
    }

    /** Not rigged. */
    public ExportOptions(double metresPerUnit, boolean welded, boolean thick, boolean withAvatar, List<Look> looks) {
        this(metresPerUnit, welded, thick, withAvatar, looks, false);
    }
}
