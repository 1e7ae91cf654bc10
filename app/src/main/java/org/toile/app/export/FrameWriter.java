package org.toile.app.export;

import java.io.Closeable;
import java.io.IOException;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.trim.Finish;
import org.toile.sim.geometry.TriangleMesh;

/** Writes an animation as it is made, and keeps no frame in memory. Closing it completes a file of the frames so far. */
public interface FrameWriter extends Closeable {
    /** Every frame has the triangles of the first. */
    void add(DrapedMesh cloth, Finish finish, TriangleMesh body) throws IOException;
}
