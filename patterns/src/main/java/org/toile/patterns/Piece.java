package org.toile.patterns;

import java.util.List;
import java.util.Map;

/**
 * One cut of fabric along its sew line, whole (not on a fold) and seen from the right side.
 *
 * @param outline counter-clockwise
 * @param holes cut-outs, running either way round; they cannot be sewn
 * @param grain unit direction of the warp
 * @param notches marks on the outline
 * @param label what the source file says that the piece covers, such as "body", "arm" or "leg"; or empty
 * @param edgeLabels the same for edges, by index, such as "lower_interface" or "strapless_top"
 */
public record Piece(
        String name,
        Outline outline,
        List<Outline> holes,
        Point grain,
        List<Point> notches,
        Fabric fabric,
        Placement placement,
        String label,
        Map<Integer, String> edgeLabels,
        Features features) {

    /** Upright in front of the chest: where a piece waits until it is given a place. */
    public static final Placement UNPLACED = new Placement.InSpace(0, 1, 0.3, 0, 0, 0);

    public Piece {
        holes = List.copyOf(holes);
        notches = List.copyOf(notches);
        edgeLabels = Map.copyOf(edgeLabels);
        // A direction of unit length is left alone, so that saving and reading it changes no bit.
        grain = Math.abs(grain.length() - 1) < 1e-12 ? grain : grain.unit();
    }

    /** With no features. */
    public Piece(
            String name,
            Outline outline,
            List<Outline> holes,
            Point grain,
            List<Point> notches,
            Fabric fabric,
            Placement placement,
            String label,
            Map<Integer, String> edgeLabels) {
        this(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, Features.NONE);
    }

    /** An unplaced piece of the default fabric, with its grain along y. */
    public static Piece of(String name, Outline outline) {
        return new Piece(
                name, outline, List.of(), new Point(0, 1), List.of(), Fabrics.standard(), UNPLACED, "", Map.of());
    }

    public List<Edge> edges() {
        return outline.edges();
    }

    /** m², without the holes. */
    public double area() {
        return Math.abs(outline.signedArea())
                - holes.stream()
                        .mapToDouble(hole -> Math.abs(hole.signedArea()))
                        .sum();
    }

    /** Length of the outer sew line, m. */
    public double perimeter() {
        return outline.length();
    }

    public Piece withName(String name) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withOutline(Outline outline) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withHoles(List<Outline> holes) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withGrain(Point grain) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withNotches(List<Point> notches) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withFabric(Fabric fabric) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withPlacement(Placement placement) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withFeatures(Features features) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }

    public Piece withLabels(String label, Map<Integer, String> edgeLabels) {
        return new Piece(name, outline, holes, grain, notches, fabric, placement, label, edgeLabels, features);
    }
}
