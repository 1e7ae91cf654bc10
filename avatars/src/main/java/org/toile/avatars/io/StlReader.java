package org.toile.avatars.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.toile.avatars.AvatarException;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.sim.geometry.TriangleMesh;

/** STL, binary or text. Each triangle comes with its own three vertices. */
final class StlReader {
    private static final int HEADER_BYTES = 84;
    private static final int TRIANGLE_BYTES = 50;

    private StlReader() {}

    static TriangleMesh read(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long count = bytes.length < HEADER_BYTES ? 0 : Integer.toUnsignedLong(data.getInt(HEADER_BYTES - 4));
        long size = HEADER_BYTES + TRIANGLE_BYTES * count;
        // Some binary files begin with "solid" too, so the size decides first.
        if (size != bytes.length) {
            Words words = new Words(InputFiles.utf8(bytes));
            if (words.findWord() && words.take("solid")) {
                words.nextLine();
                if (words.findWord() && (words.take("facet") || words.take("endsolid"))) {
                    return text(words);
                }
            }
        }
        if (size > bytes.length) {
            throw new AvatarException("the file is cut short or is not STL: its header calls for " + size
                    + " bytes, and it has " + bytes.length);
        }
        MeshBuilder mesh = new MeshBuilder();
        for (int at = HEADER_BYTES; at < size; at += TRIANGLE_BYTES) {
            mesh.triangle(vertex(mesh, data, at + 12), vertex(mesh, data, at + 24), vertex(mesh, data, at + 36));
        }
        return mesh.build();
    }

    private static int vertex(MeshBuilder mesh, ByteBuffer data, int at) {
        return mesh.vertex(data.getFloat(at), data.getFloat(at + 4), data.getFloat(at + 8));
    }

    private static TriangleMesh text(Words words) {
        MeshBuilder mesh = new MeshBuilder();
        int first = 0;
        boolean ended = false;
        for (; words.findWord(); words.nextLine()) {
            if (words.take("vertex")) {
                int vertex = mesh.vertex(words.number(), words.number(), words.number());
                if (vertex >= first + 2) {
                    mesh.triangle(first, vertex - 1, vertex);
                }
                ended = false;
            } else if (words.take("endloop")) {
                if (mesh.vertexCount() < first + 3) {
                    throw words.error("a facet needs three vertices");
                }
                first = mesh.vertexCount();
            } else if (words.take("endsolid")) {
                ended = true;
            }
        }
        if (!ended && mesh.vertexCount() > 0) {
            throw words.error("the file is cut short: 'endsolid' is missing");
        }
        return mesh.build();
    }
}
