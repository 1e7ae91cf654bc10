package org.toile.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A closed chain of edges: each starts where the one before it ends. */
public record Outline(List<Edge> edges) {
    public Outline {
        edges = List.copyOf(edges);
    }

    /** Straight edges from corner to corner, and back to the first. */
    public static Outline polygon(List<Point> corners) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            edges.add(new Edge.Line(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return new Outline(edges);
    }

    /** Points all the way round, without repeating the first. */
    public List<Point> points() {
        List<Point> all = new ArrayList<>();
        for (Edge edge : edges) {
            List<Point> points = edge.points();
            all.addAll(points.subList(0, points.size() - 1));
        }
        return all;
    }

    /** m², positive if the outline runs counter-clockwise. */
    public double signedArea() {
        List<Point> points = points();
        double twice = 0;
        for (int i = 2; i < points.size(); i++) {
            twice += points.get(i - 1).minus(points.get(0)).cross(points.get(i).minus(points.get(0)));
        }
        return twice / 2;
    }

    public double length() {
        return edges.stream().mapToDouble(Edge::length).sum();
    }

    /** The same shape run the other way round: of n edges, edge i becomes edge n - 1 - i. */
    public Outline reversed() {
        List<Edge> backwards = new ArrayList<>();
        for (int i = edges.size() - 1; i >= 0; i--) {
            backwards.add(edges.get(i).reversed());
        }
        return new Outline(backwards);
    }

    public Outline counterClockwise() {
        return signedArea() < 0 ? reversed() : this;
    }

    /** See {@link Edge#mapped}. A reflection changes the way round that the outline runs. */
    public Outline mapped(UnaryOperator<Point> map) {
        return new Outline(edges.stream().map(edge -> edge.mapped(map)).toList());
    }
}
