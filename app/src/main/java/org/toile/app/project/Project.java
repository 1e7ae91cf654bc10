package org.toile.app.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Pin;
import org.toile.app.look.Look;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;

/**
 * Everything that the user decides. It never changes: an edit makes a new one, which shares the rest.
 *
 * @param garments at least one, the first innermost
 * @param edge the mean mesh edge, m
 * @param supports whether a garment that would slip off may be held up
 * @param pose what the avatar moves to once it is dressed; null for standing
 */
public record Project(
        List<Garment> garments,
        Body body,
        double edge,
        boolean supports,
        List<Pin> pins,
        @Nullable Pose pose) {
    public static final double STANDARD_EDGE = 0.01;

    public Project {
        garments = garments.isEmpty() ? List.of(Garment.blank(0)) : List.copyOf(garments);
        pins = List.copyOf(pins);
    }

    /** Standing. */
    public Project(List<Garment> garments, Body body, double edge, boolean supports, List<Pin> pins) {
        this(garments, body, edge, supports, pins, null);
    }

    public static Project of(List<Garment> garments) {
        return new Project(garments, Body.STANDARD, STANDARD_EDGE, true, List.of());
    }

    public List<Pattern> patterns() {
        return garments.stream().map(Garment::pattern).toList();
    }

    public List<Look> looks() {
        return garments.stream().map(Garment::look).toList();
    }

    public Project withBody(Body body) {
        return new Project(garments, body, edge, supports, pins, pose);
    }

    public Project withEdge(double edge) {
        return new Project(garments, body, edge, supports, pins, pose);
    }

    public Project withSupports(boolean supports) {
        return new Project(garments, body, edge, supports, pins, pose);
    }

    public Project withPins(List<Pin> pins) {
        return new Project(garments, body, edge, supports, pins, pose);
    }

    public Project withPose(@Nullable Pose pose) {
        return new Project(garments, body, edge, supports, pins, pose);
    }

    /** Replaces one garment. Where pieces have come or gone, its pins follow their pieces by name. */
    public Project withGarment(int layer, Garment garment) {
        List<Piece> before = garments.get(layer).pattern().pieces();
        List<String> after =
                garment.pattern().pieces().stream().map(Piece::name).toList();
        List<Pin> kept = new ArrayList<>();
        for (Pin pin : pins) {
            // A piece that has no namesake among as many pieces has been renamed.
            boolean unmoved = pin.garment() != layer
                    || (before.size() == after.size()
                            && !after.contains(before.get(pin.piece()).name()));
            int piece = unmoved
                    ? pin.piece()
                    : after.indexOf(before.get(pin.piece()).name());
            if (piece >= 0) {
                kept.add(new Pin(pin.garment(), piece, pin.point(), pin.target()));
            }
        }
        List<Garment> changed = new ArrayList<>(garments);
        changed.set(layer, garment);
        return new Project(changed, body, edge, supports, kept, pose);
    }

    /** Adds an outermost layer, which takes the place of garments that have no pieces. */
    public Project wearing(Garment garment) {
        Project dressed = withLayers(IntStream.range(0, garments.size())
                .filter(layer -> !garments.get(layer).pattern().pieces().isEmpty())
                .boxed()
                .toList());
        List<Garment> layers = new ArrayList<>(dressed.garments);
        layers.removeIf(layer -> layer.pattern().pieces().isEmpty());
        List<Look> taken = layers.stream().map(Garment::look).toList();
        Look look = IntStream.rangeClosed(0, layers.size())
                .mapToObj(Look::standard)
                .filter(standard -> !taken.contains(standard))
                .findFirst()
                .orElse(Look.standard(layers.size()));
        layers.add(
                garment.look().print() == null ? garment.withLook(garment.look().withColour(look.colour())) : garment);
        return new Project(layers, body, edge, supports, dressed.pins, pose);
    }

    /** Keeps the listed layers, in that order. */
    public Project withLayers(List<Integer> layers) {
        List<Pin> kept = pins.stream()
                .filter(pin -> layers.contains(pin.garment()))
                .map(pin -> new Pin(layers.indexOf(pin.garment()), pin.piece(), pin.point(), pin.target()))
                .toList();
        return new Project(layers.stream().map(garments::get).toList(), body, edge, supports, kept, pose);
    }
}
