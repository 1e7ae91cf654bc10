package org.toile.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** Garments of a front and a like back, placed flat in space, with no labels to say what they are. Centimetres. */
public final class Drafts {
    private static final String TANK = "-26,0 26,0* 26,36 17,42 16,58* 9,60 0,48 -9,60* -16,58 -17,42 -26,36*";
    private static final String TEE =
            "-26,0 26,0* 26,36* 38,28 47,43* 20,57* 9,60 0,50 -9,60* -20,57* -47,43 -38,28* -26,36*";

    private Drafts() {}

    public static Pattern named(String name) {
        return switch (name) {
            case "tank" -> twoSided(name, 88, TANK);
            case "tee" -> twoSided(name, 88, TEE);
            case "boat-neck" ->
                twoSided(name, 88, "-26,0 26,0* 26,36 23,42 23,56* 20,57 0,50 -20,57* -23,56 -23,42 -26,36*");
            case "off-shoulder" ->
                twoSided(name, 88, "-34,0 34,0* 34,30 33,38 33,56* 30,57 0,36 -30,57* -33,56 -33,38 -34,30*");
            case "plunging" ->
                twoSided(name, 98, "-26,0 26,0* 26,28 17,34 17,48* 14,49 14,4 -14,4 -14,49* -17,48 -17,34 -26,28*");
            case "lopsided" ->
                twoSided(name, 88, "-24,0 70,0* 36,36 17,42 16,58* 9,60 0,48 -9,60* -16,58 -17,42 -24,36*");
            case "one-shoulder" -> twoSided(name, 88, "-25,0 25,0* 24,38 17,43 16,58* 9,60 -23,38*");
            case "tube-dress" -> twoSided(name, 70, "-27,0 27,0* 22,56 -22,56*");
            case "skirt" -> twoSided(name, 55, "-32,0 32,0* 26,32* 18.5,50 -18.5,50* -26,32*");
            case "cut-out-skirt" ->
                twoSided(name, 55, "-32,0 32,0* 29,12 23,20 27,28* 18.5,50 -18.5,50* -27,28 -23,20 -29,12*");
            case "wide-skirt" -> twoSided(name, 55, "-34,0 34,0* 31,50 -31,50*");
            case "cape" -> twoSided(name, 118, "-48,0 48,0* 22,26* 11,31 -11,31* -22,26*");
            case "shorts" -> twoSided(name, 60, "-36,0 -4,0* 0,14* 4,0 36,0* 28,26* 19,46 -19,46* -28,26*");
            case "briefs" -> twoSided(name, 74, "-4,0* 4,0 10,12 23,17* 21,25 -21,25* -23,17 -10,12");
            case "bodysuit" ->
                twoSided(
                        name,
                        74,
                        "-4,0* 4,0 23,17* 20,32* 23,53 16,58 15,72* 9,74 0,62 -9,74* -15,72 -16,58 -23,53* -20,32* -23,17");
            case "playsuit" ->
                twoSided(name, 60, "-34,0 -4,0* 0,14* 4,0 34,0* 27,26* 21,46* 22,66 -22,66* -21,46* -27,26*");
            case "camisole" -> camisole();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The outline is the front's corners, counter-clockwise. A star says that the edge from there on is sewn. */
    private static Pattern twoSided(String name, double height, String outline) {
        String[] corners = outline.split(" ", -1);
        int count = corners.length;
        List<Point> points = new ArrayList<>();
        List<Seam> seams = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String[] xy = corners[i].replace("*", "").split(",", -1);
            points.add(new Point(Double.parseDouble(xy[0]) / 100, Double.parseDouble(xy[1]) / 100));
            if (corners[i].endsWith("*")) {
                seams.add(Seam.joining(0, i, 1, count - 1 - i));
            }
        }
        List<Point> behind = IntStream.range(0, count)
                .mapToObj(i -> points.get((count - i) % count).mirrored())
                .toList();
        return Pattern.of(
                name,
                List.of(
                        piece("front", points, new Placement.InSpace(0, height / 100, 0.25, 0, 0, 0)),
                        piece("back", behind, new Placement.InSpace(0, height / 100, -0.2, 0, Math.PI, 0))),
                seams);
    }

    /** Its straps are strips 1 cm wide that are placed upright over the front. */
    private static Pattern camisole() {
        Pattern tube = twoSided("camisole", 92, "-25,0 25,0* 23,34 11,39* 10,39 0,35 -10,39* -11,39 -23,34*");
        List<Piece> pieces = new ArrayList<>(tube.pieces());
        List<Seam> seams = new ArrayList<>();
        for (Seam seam : tube.seams()) {
            int edge = seam.a().get(0).edge();
            Edge top = pieces.get(0).edges().get(edge);
            if (top.start().y() < 0.38 || top.end().y() < 0.38) {
                seams.add(seam);
            } else {
                seams.add(Seam.joining(0, edge, pieces.size(), 0));
                seams.add(Seam.joining(1, seam.b().get(0).edge(), pieces.size(), 2));
                pieces.add(piece(
                        "strap-" + edge,
                        List.of(new Point(0, 0), new Point(0.01, 0), new Point(0.01, 0.34), new Point(0, 0.34)),
                        new Placement.InSpace(top.end().x(), 1.32, 0.25, 0, 0, 0)));
            }
        }
        return Pattern.of("camisole", pieces, seams);
    }

    private static Piece piece(String name, List<Point> points, Placement placement) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            edges.add(new Edge.Line(points.get(i), points.get((i + 1) % points.size())));
        }
        return Piece.of(name, new Outline(edges)).withPlacement(placement);
    }

    /** With the pieces from {@code first} on placed so much further along each axis, m. */
    public static Pattern moved(Pattern pattern, int first, double x, double y, double z) {
        List<Piece> pieces = new ArrayList<>(pattern.pieces());
        for (int i = first; i < pieces.size(); i++) {
            Placement.InSpace at = (Placement.InSpace) pieces.get(i).placement();
            pieces.set(
                    i,
                    pieces.get(i)
                            .withPlacement(new Placement.InSpace(
                                    at.x() + x, at.y() + y, at.z() + z, at.aboutX(), at.aboutY(), at.aboutZ())));
        }
        return pattern.withPieces(pieces);
    }
}
