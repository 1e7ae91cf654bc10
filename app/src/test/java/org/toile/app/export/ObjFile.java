package org.toile.app.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toile.sim.geometry.TriangleMesh;

/** An exported OBJ file, read back. */
public record ObjFile(List<String> lines) {
    public static ObjFile read(Path file) throws IOException {
        return new ObjFile(Files.readAllLines(file));
    }

    /** What follows the keyword on each of its lines. */
    public List<String> values(String keyword) {
        List<String> values = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith(keyword + " ")) {
                values.add(line.substring(keyword.length() + 1));
            }
        }
        return values;
    }

    public double[] numbers(String keyword) {
        return values(keyword).stream()
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Each corner's position (field 0), texture vertex (1) or normal (2), counted from 0. */
    public int[] corners(int field) {
        return values("f").stream()
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .mapToInt(corner -> Integer.parseInt(corner.split("/", -1)[field]) - 1)
                .toArray();
    }

    public TriangleMesh mesh() {
        return new TriangleMesh(numbers("v"), corners(0));
    }
}
