package org.toile.patterns;

import java.util.List;
import java.util.stream.Stream;

/** One step in making a garment up, other than a plain seam. Pieces are indices into the pattern's; lengths are metres. */
public sealed interface Construction {
    /** The edges and lines that it runs along. */
    default List<Track> tracks() {
        return List.of();
    }

    /** A button or a zip, closed or open. Any other step stays as it is. */
    default Construction withFastened(boolean fastened) {
        if (this instanceof Button button) {
            return new Button(button.hole, button.button, button.diameter, fastened);
        }
        return this instanceof Zip zip ? new Zip(zip.a, zip.b, fastened) : this;
    }

    /** A point of a piece. */
    record Spot(int piece, Point point) {}

    /**
     * Says that a piece is no part of the garment's shell, but lies on another. One that is outside the shell shows its
     * right side outward; one that is inside shows it to the body, and so is drawn as its host's mirror image.
     *
     * @param over further from the body than the host, and not nearer
     */
    record Ply(int piece, int host, boolean over) implements Construction {}

    /**
     * Sews one ply onto another, start to start, without joining their edges: onto a face, or into a seam as a third
     * ply. A piece that is stitched on, and is not said to lie anywhere, lies over what it is stitched onto.
     */
    record Stitching(List<Track> sewn, List<Track> onto) implements Construction {
        public Stitching {
            sewn = List.copyOf(sewn);
            onto = List.copyOf(onto);
        }

        @Override
        public List<Track> tracks() {
            return Stream.concat(sewn.stream(), onto.stream()).toList();
        }
    }

    /**
     * A crease or a roll line, on a line or on a sewn edge.
     *
     * @param angle radians from flat, up to a half turn: positive brings the right sides together, as a lapel does
     * @param firmness 1 for a pressed crease, and about 0.2 for a soft roll
     */
    record Fold(Track along, double angle, double firmness) implements Construction {
        @Override
        public List<Track> tracks() {
            return List.of(along);
        }
    }

    /**
     * Elastic that is sewn on evenly. Its tension is {@code stiffness} times its strain.
     *
     * @param length relaxed
     * @param stiffness N
     */
    record Elastic(List<Track> along, double length, double stiffness) implements Construction {
        public Elastic {
            along = List.copyOf(along);
        }

        @Override
        public List<Track> tracks() {
            return along;
        }
    }

    /** An edge that is turned up, so that the cloth is double for a depth. The outline is the finished edge. */
    record Hem(List<Track> along, double depth) implements Construction {
        public Hem {
            along = List.copyOf(along);
        }

        @Override
        public List<Track> tracks() {
            return along;
        }
    }

    /**
     * Thread that is only to be seen.
     *
     * @param inset how far inside an edge it runs, or to the left of a line
     */
    record Topstitching(List<Track> along, double inset) implements Construction {
        public Topstitching {
            along = List.copyOf(along);
        }

        @Override
        public List<Track> tracks() {
            return along;
        }
    }

    /** A button and its hole. The cloth with the hole lies over the cloth with the button. */
    record Button(Spot hole, Spot button, double diameter, boolean fastened) implements Construction {}

    /**
     * A zip, start to start. Edges meet side by side; where both sides are lines, {@code a} laps over {@code b}.
     */
    record Zip(List<Track> a, List<Track> b, boolean fastened) implements Construction {
        public Zip {
            a = List.copyOf(a);
            b = List.copyOf(b);
        }

        /** Only for a zip between edges. */
        public Seam asSeam() {
            return new Seam(
                    a.stream().map(Track::part).toList(),
                    b.stream().map(Track::part).toList(),
                    false);
        }

        @Override
        public List<Track> tracks() {
            return Stream.concat(a.stream(), b.stream()).toList();
        }
    }

    /**
     * The centre lines of two fronts, which lie on each other from start to start when the garment is closed. Without
     * one, fronts lap along their row of buttons; a wrap, whose buttons are far from its centre, needs one.
     */
    record Lap(Track over, Track under) implements Construction {
        @Override
        public List<Track> tracks() {
            return List.of(over, under);
        }
    }
}
