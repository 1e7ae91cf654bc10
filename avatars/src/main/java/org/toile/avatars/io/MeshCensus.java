package org.toile.avatars.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.avatars.mesh.MeshBuilder;

/** Counts an OBJ, STL or PLY file's mesh without holding it, so that a limit is met before the end of the memory. */
final class MeshCensus {
    private static final int CHUNK = 1 << 16;
    private static final Pattern PLY_ELEMENT = Pattern.compile("(?im)^element +(vertex|face) +(\\d{1,18})\\s");

    private long vertices;
    private long triangles;

    private MeshCensus() {}

    static void check(Path file) throws IOException {
        MeshCensus census = new MeshCensus();
        long size = Files.size(file);
        try (InputStream in = Files.newInputStream(file)) {
            switch (InputFiles.extension(file)) {
                case "ply" -> census.ply(in.readNBytes(CHUNK));
                case "stl" -> census.binaryStl(in.readNBytes(84), size);
                default -> {
                    // A triangle takes at least a digit and a space.
                    if (size > 2L * MeshBuilder.MAX_TRIANGLES) {
                        census.obj(in);
                    }
                }
            }
        }
        if (census.triangles > MeshBuilder.MAX_TRIANGLES || census.vertices > MeshBuilder.MAX_VERTICES) {
            throw MeshBuilder.tooLarge();
        }
    }

    private void ply(byte[] start) {
        Matcher element = PLY_ELEMENT.matcher(new String(start, StandardCharsets.ISO_8859_1));
        while (element.find()) {
            if (element.group(1).equalsIgnoreCase("face")) {
                triangles = Long.parseLong(element.group(2));
            } else {
                vertices = Long.parseLong(element.group(2));
            }
        }
    }

    /** Text STL meets the limit on a file's size first. */
    private void binaryStl(byte[] header, long size) {
        long declared = header.length < 84
                ? 0
                : ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(80);
        triangles = 84 + 50 * declared <= size ? declared : 0;
    }

    private void obj(InputStream in) throws IOException {
        byte[] chunk = new byte[CHUNK];
        int words = 0;
        int keyword = 0;
        boolean inWord = false;
        for (int length = in.read(chunk); length > 0; length = in.read(chunk)) {
            for (int i = 0; i < length; i++) {
                byte c = chunk[i];
                boolean blank = c >= 0 && c <= ' ';
                if (c == '\n' || c == '\r') {
                    words = 0;
                } else if (!blank && !inWord) {
                    words++;
                    keyword = words == 1 || c == '#' ? c : keyword;
                    vertices += keyword == 'v' && words == 2 ? 1 : 0;
                    triangles += keyword == 'f' && words > 3 ? 1 : 0;
                } else if (!blank && words == 1) {
                    keyword = 0; // a longer one, such as vn
                }
                inWord = !blank;
            }
        }
    }
}
