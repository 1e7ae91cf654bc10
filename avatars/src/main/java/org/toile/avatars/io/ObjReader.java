package org.toile.avatars.io;

import org.toile.avatars.AvatarException;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.sim.geometry.TriangleMesh;

/** Wavefront OBJ: positions and polygons only. */
final class ObjReader {
    private final Words words;
    private final MeshBuilder mesh = new MeshBuilder();
    private boolean inHelperGroup;
    private int highestIndex;
    private int highestIndexLine;

    private ObjReader(byte[] bytes) {
        words = new Words(InputFiles.utf8(bytes));
    }

    static TriangleMesh read(byte[] bytes) {
        ObjReader reader = new ObjReader(bytes);
        while (reader.words.findWord()) {
            reader.statement();
        }
        if (reader.highestIndex > reader.mesh.vertexCount()) {
            throw new AvatarException("line " + reader.highestIndexLine + ": a face uses vertex " + reader.highestIndex
                    + ", but there are only " + reader.mesh.vertexCount());
        }
        return reader.mesh.build();
    }

    private void statement() {
        if (words.take("v")) {
            mesh.vertex(words.number(), words.number(), words.number());
        } else if (words.take("f")) {
            face();
        } else if (words.take("g") || words.take("o")) {
            // MakeHuman wraps its body in fitting aids (a skirt, tights, hair) and marks joints with cubes.
            String name = words.word();
            inHelperGroup = name.startsWith("helper-") || name.startsWith("joint-");
        }
        words.nextLine();
    }

    private void face() {
        int first = corner();
        int previous = corner();
        do {
            int next = corner();
            if (!inHelperGroup) {
                mesh.triangle(first, previous, next);
            }
            previous = next;
        } while (words.hasWord());
    }

    private int corner() {
        if (!words.hasWord()) {
            throw words.error("a face needs at least three corners");
        }
        int index = words.index();
        if (index == 0 || index < -mesh.vertexCount()) {
            throw words.error("a face uses vertex " + index + ", which does not exist");
        }
        if (index > highestIndex) {
            highestIndex = index;
            highestIndexLine = words.line();
        }
        return index > 0 ? index - 1 : mesh.vertexCount() + index;
    }
}
