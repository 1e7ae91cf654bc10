package org.toile.avatars.io;

import java.util.Optional;
import org.toile.sim.geometry.TriangleMesh;

/** What a mesh file holds, in its own units and axes. */
public record BodyFile(TriangleMesh mesh, Optional<FileSkin> skin) {
    public BodyFile(TriangleMesh mesh) {
        this(mesh, Optional.empty());
    }
}
