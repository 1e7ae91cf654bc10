package org.toile.app.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toile.app.trim.Trim.Kind;
import org.toile.patterns.Construction.Zip;

/** Puts zips on a garment: on each side a tape and a row of teeth, and a slider on side {@code a}. Lengths are metres. */
record Zips(Ground ground, Tray tray) {
    private static final double PITCH = 0.003;
    private static final double TOOTH_LENGTH = 0.0012;
    private static final double TOOTH_WIDTH = 0.004;
    private static final double TOOTH_HEIGHT = 0.0003;

    /** Teeth reach past the zip's line, between those of the other side. */
    private static final double TOOTH_INSET = 0.0005;

    private static final double TAPE_WIDTH = 0.006;

    /** Just under the skin, so that topstitching lies on it. */
    private static final double TAPE_HEIGHT = -0.0001;

    private static final double SLIDER_LENGTH = 0.011;
    private static final double SLIDER_WIDTH = 0.009;
    private static final double SLIDER_HEIGHT = 0.003;
    private static final double PULL_LENGTH = 0.018;
    private static final double PULL_WIDTH = 0.005;

    /** A place on one side of a zip. */
    private record Station(Course course, Foot foot) {}

    void add(Zip zip) {
        List<Course> a = Course.of(ground.pattern, zip.a()), b = Course.of(ground.pattern, zip.b());
        if (!zip.a().get(0).isOnEdge()) {
            // Side a covers side b, so a closed zip is shown whole on a.
            b = (zip.fastened() ? a : b).stream().map(Course::otherSide).toList();
        }
        int teeth = Math.max(1, (int) Math.round(length(a) / PITCH));
        addSide(a, teeth, 0.25);
        addSide(b, teeth, 0.75);
        addSlider(a, zip.fastened());
    }

    private void addSide(List<Course> side, int teeth, double phase) {
        Solid tape = new Solid(), row = new Solid();
        Needle needle = new Needle(ground, TAPE_WIDTH, TAPE_HEIGHT, false);
        for (Course course : side) {
            int steps = course.steps(PITCH);
            for (int i = 0; i < steps; i++) {
                needle.sew(
                        course.piece(),
                        course.at((double) i / steps, TAPE_WIDTH / 2),
                        course.at((i + 1.0) / steps, TAPE_WIDTH / 2),
                        tape);
            }
        }
        for (int i = 0; i < teeth; i++) {
            station(side, (i + phase) / teeth, TOOTH_INSET).map(Station::foot).ifPresent(foot -> {
                double top = foot.skin() + TOOTH_HEIGHT;
                row.box(foot, TOOTH_LENGTH, TOOTH_WIDTH, -top, top);
            });
        }
        side.stream()
                .map(Course::piece)
                .filter(piece -> ground.draped(piece) >= 0)
                .findFirst()
                .ifPresent(piece -> {
                    tray.add(Kind.ZIP_TAPE, piece, tape);
                    tray.add(Kind.ZIP_TEETH, piece, row);
                });
    }

    /** A zip closes upwards, and its pull hangs down. */
    private void addSlider(List<Course> side, boolean fastened) {
        double fromEnd = Math.min(0.5, SLIDER_LENGTH / 2 / length(side));
        List<Station> ends = new ArrayList<>();
        station(side, fromEnd, TOOTH_INSET).ifPresent(ends::add);
        station(side, 1 - fromEnd, TOOTH_INSET).ifPresent(ends::add);
        if (ends.size() < 2) {
            return;
        }
        boolean rises = ends.get(1).foot().at().y() >= ends.get(0).foot().at().y();
        Station end = ends.get(rises == fastened ? 1 : 0);
        Foot foot = ground.outward(end.course().piece(), end.foot());
        Foot pull = foot.moved((rises ? -1 : 1) * PULL_LENGTH / 2, 0, 0);
        double height = ground.headroom(pull, ground.headroom(foot, SLIDER_HEIGHT));
        Solid slider = new Solid();
        slider.box(foot, SLIDER_LENGTH, SLIDER_WIDTH, 0, foot.skin() + 0.7 * height);
        slider.box(pull, PULL_LENGTH, PULL_WIDTH, foot.skin() + 0.7 * height, foot.skin() + height);
        tray.add(Kind.ZIP_SLIDER, end.course().piece(), slider);
    }

    private Optional<Station> station(List<Course> side, double share, double inset) {
        double left = share * length(side);
        int index = 0;
        while (index < side.size() - 1 && left > side.get(index).trace().length()) {
            left -= side.get(index++).trace().length();
        }
        Course course = side.get(index);
        double own = Math.min(1, left / course.trace().length());
        return ground.foot(course.piece(), course.at(own, inset), course.trace().direction(own), TAPE_WIDTH)
                .map(foot -> new Station(course, foot));
    }

    private static double length(List<Course> side) {
        return side.stream().mapToDouble(course -> course.trace().length()).sum();
    }
}
