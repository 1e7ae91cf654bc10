package org.toile.app.export;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.toile.app.drape.DrapedMesh.DrapedPiece;

/** Hands out names that are distinct and that stay plain text on a line of an OBJ or MTL file. */
final class Names {
    /** Whatever would end the line, continue it or start a comment. */
    private static final Pattern SYNTAX = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\\\#]");

    private final Set<String> taken = new HashSet<>();

    /** A piece keeps its name unless another garment has one like it: then the layer, from 1, comes first. */
    String claim(DrapedPiece piece, List<DrapedPiece> all) {
        boolean shared = all.stream()
                .anyMatch(other ->
                        other.garment() != piece.garment() && other.name().equals(piece.name()));
        return claim(shared ? "layer" + (piece.garment() + 1) + "_" + piece.name() : piece.name());
    }

    String claim(String wanted) {
        String plain = SYNTAX.matcher(wanted).replaceAll("_").strip();
        String base = plain.isEmpty() ? "unnamed" : plain;
        String name = base;
        for (int copy = 2; !taken.add(name); copy++) {
            name = base + "_" + copy;
        }
        return name;
    }

    /** One word, for the places where readers disagree about spaces: materials and the files named in a file. */
    static String word(String text) {
        return SYNTAX.matcher(text).replaceAll("_").replace(' ', '_').replaceFirst("^-", "_");
    }
}
