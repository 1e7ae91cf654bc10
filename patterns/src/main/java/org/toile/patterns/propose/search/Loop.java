package org.toile.patterns.propose.search;

/**
 * An edge that goes right round the body or a limb, in two faces: the front from the wearer's right, or from the inside
 * of a limb, and then the back. Round the neck they are the left and the right, each from the front.
 *
 * @param seamed whether the faces meet at seams, and not merely half way round
 */
public record Loop(Run first, Run second, boolean seamed) {
    static Loop of(Run whole) {
        double half = whole.length() / 2;
        return new Loop(whole.between(0, half), whole.between(half, 2 * half), false);
    }

    public Run whole() {
        return first.then(second);
    }

    public double length() {
        return first.length() + second.length();
    }
}
