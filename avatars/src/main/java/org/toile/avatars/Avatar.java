package org.toile.avatars;

import org.joml.Matrix4dc;
import org.toile.sim.geometry.TriangleMesh;

/**
 * A body ready to be dressed.
 *
 * @param mesh welded and wound outward; metres, Y up, facing +Z, and not moved off the file's origin
 * @param toFileAxes the rotation back to the axes of the file it came from
 */
public record Avatar(String name, TriangleMesh mesh, Skeleton skeleton, Landmarks landmarks, Matrix4dc toFileAxes) {}
