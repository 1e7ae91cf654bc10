package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Point;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;

/** A row laid on one side of the body. Its runs go from the front to the back, and are as they would be on the left. */
record Half(List<Laid> front, List<Laid> back, double height) {
    static Half of(Row row, int side) {
        List<Reading> all = row.all();
        double height = all.stream().mapToDouble(Half::height).max().orElseThrow();
        double width =
                all.stream().mapToDouble(reading -> reading.bottom().length()).sum();
        return new Half(
                lay(row.front(), false, side, height, width), lay(row.back(), true, side, height, width), height);
    }

    /** The right of a part whose left is given: where a piece was read by its half, it is the same panel. */
    Half opposite(Row row) {
        Half right = of(row, -1);
        return new Half(shared(front, right.front), shared(back, right.back), right.height);
    }

    private static List<Laid> shared(List<Laid> left, List<Laid> right) {
        return IntStream.range(0, right.size())
                .mapToObj(i -> left.stream()
                        .filter(own -> own.reading().figure().isHalved()
                                && own.reading().equals(right.get(i).reading()))
                        .findFirst()
                        .map(Laid::otherHalf)
                        .orElse(right.get(i)))
                .toList();
    }

    private static double height(Reading reading) {
        return top(reading) - reading.bottom().end().y();
    }

    private static double top(Reading reading) {
        return reading.top().stream()
                .flatMap(Reading.Stretch::points)
                .mapToDouble(Point::y)
                .max()
                .orElseThrow();
    }

    private static List<Laid> lay(List<Reading> chain, boolean back, int side, double height, double width) {
        List<Laid> laid = new ArrayList<>();
        double reached = 0;
        for (Reading reading : chain) {
            double own = reading.bottom().length(), around, x;
            if (reading.form().family == Form.Family.LEG) {
                x = (reading.bottom().start().x() + reading.bottom().end().x()) / 2;
                around = reading.form() == Form.WHOLE_LEG ? Math.PI / 2 : 0;
            } else {
                x = reading.left().get(0).start().x();
                around = Math.PI * reached / width;
            }
            double down = reading.form().family == Form.Family.TRUNK ? height - height(reading) : 0;
            laid.add(Laid.of(reading, back, side, new Point(x, top(reading)), down, back ? Math.PI - around : around));
            reached += own;
        }
        if (back) {
            Collections.reverse(laid);
        }
        return laid;
    }

    List<Laid> all() {
        return Stream.concat(front.stream(), back.stream()).toList();
    }

    static Run along(List<Laid> panels, Function<Laid, Run> side) {
        return panels.stream().map(side).reduce(Run.NONE, Run::then);
    }

    Run frontTop(Side side) {
        return along(front, laid -> laid.top(side));
    }

    Run backTop(Side side) {
        return along(back, laid -> laid.top(side));
    }

    /** Its first upright edge, at the centre front. */
    Run leading(Side side) {
        return front.get(0).left(side);
    }

    Run trailing(Side side) {
        return all().get(all().size() - 1).right(side);
    }

    /** Adds its panels to a part, sewn side by side and at the shoulder. */
    void addTo(Part part) {
        List<Laid> all = all();
        all.forEach(part::add);
        for (int i = 1; i < all.size(); i++) {
            part.sew(all.get(i - 1).right(Side.SEAM), all.get(i).left(Side.SEAM));
        }
        part.sew(frontTop(Side.SHOULDER), backTop(Side.SHOULDER).reversed());
    }
}
