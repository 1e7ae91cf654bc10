package org.toile.patterns.samples;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/** Adds construction to a draft, in centimetres. A step with a * in it is done on the left and on the right. */
record Finishing(Draft draft) {
    static final Features.Layer FUSED = new Features.Layer(Fabrics.named("fusible-interfacing"), true);

    /** Doubled and interfaced, as a collar or a band is. */
    static final Features STIFFENED = Features.NONE.withLayers(List.of(Features.Layer.SELF, FUSED));

    private Finishing onEachSide(String names, Function<UnaryOperator<String>, Construction> step) {
        for (String side : names.contains("*") ? List.of("left", "right") : List.of("")) {
            draft.add(step.apply(name -> name.replace("*", side)));
        }
        return this;
    }

    Finishing under(String ply, String host) {
        return onEachSide(ply, side -> new Ply(draft.index(side.apply(ply)), draft.index(side.apply(host)), false));
    }

    /** Sews edges of a ply inside the shell to its host's edges of the same names. */
    Finishing stitchInside(String ply, String host, String... edges) {
        for (String edge : edges) {
            onEachSide(
                    ply + edge,
                    side -> new Stitching(
                            draft.tracks(side.apply(ply + "." + edge)),
                            List.of(draft.tracks(side.apply(host + "." + edge))
                                    .get(0)
                                    .reversed())));
        }
        return this;
    }

    /** Cuts a patch pocket with clipped corners in the host's coordinates, and sews it on with its top open. */
    Finishing pocket(String name, String host, double middle, double top, double width, double depth) {
        double left = middle - width / 2, right = middle + width / 2, bottom = top - depth, clip = width / 6;
        Shape shape = new Shape(left, top)
                .line("start", left, bottom + clip)
                .line("start-corner", left + clip, bottom)
                .line("lower", right - clip, bottom)
                .line("end-corner", right, bottom + clip)
                .line("end", right, top)
                .close("mouth");
        Piece under = draft.piece(host);
        draft.cut(name, shape, under.placement());
        List<Track> sewn = IntStream.range(0, 5)
                .mapToObj(edge -> Track.onEdge(draft.index(name), edge))
                .toList();
        draft.mark(
                host,
                Line.guide(name, new Edge.Polyline(draft.piece(name).outline().points())));
        draft.add(new Ply(draft.index(name), draft.index(host), true));
        draft.add(new Stitching(sewn, List.of(Track.onLine(draft.index(host), name))));
        draft.add(new Topstitching(sewn, Shape.metres(0.25)));
        return hem(name + ".mouth", depth / 5);
    }

    /** A positive angle, in degrees, turns the cloth outward. */
    Finishing fold(String along, double angle, double firmness) {
        return onEachSide(
                along, side -> new Fold(draft.tracks(side.apply(along)).get(0), Math.toRadians(angle), firmness));
    }

    Finishing hem(String along, double depth) {
        return onEachSide(along, side -> new Hem(draft.tracks(side.apply(along)), Shape.metres(depth)));
    }

    Finishing topstitch(String along, double inset) {
        return onEachSide(along, side -> new Topstitching(draft.tracks(side.apply(along)), Shape.metres(inset)));
    }

    /** The stiffness is in newtons. */
    Finishing elastic(String along, double length, double stiffness) {
        return onEachSide(along, side -> new Elastic(draft.tracks(side.apply(along)), Shape.metres(length), stiffness));
    }

    Finishing button(String over, Point hole, String under, Point button, double diameter) {
        draft.add(new Button(
                new Spot(draft.index(over), hole), new Spot(draft.index(under), button), Shape.metres(diameter), true));
        return this;
    }

    Finishing lap(String over, String under) {
        draft.add(new Lap(draft.tracks(over).get(0), draft.tracks(under).get(0)));
        return this;
    }
}
