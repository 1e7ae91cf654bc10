package org.toile.patterns.propose.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.toile.patterns.Piece;
import org.toile.patterns.propose.stock.Contour.Congruence;
import org.toile.patterns.propose.stock.Contour.Knot;

/** One shape, and all the loose pieces that have it, mirrored or not. The search counts in halves of a piece. */
public final class Cut {
    /** The most of a piece with no quantity, or of any piece, that a garment has. */
    private static final int MOST_COPIES = 24;

    /**
     * One of the loose pieces.
     *
     * @param worn that piece without what is folded inside
     * @param matches the ways in which it lies on the shape
     */
    public record Member(Loose loose, Caption caption, Worn worn, Contour contour, List<Congruence> matches) {}

    public final int number;
    public final Piece piece;
    public final Contour contour;
    public final Caption caption;
    public final List<Member> members = new ArrayList<>();
    public final List<Wedge> wedges = new ArrayList<>();

    /** Whether the user has asked for it. */
    public final boolean wanted;

    /** Square metres. */
    public final double area;

    /** Whether it could be a mere binding or a tie. */
    public final boolean strip;

    private final boolean listed;
    private int quantity;

    Cut(int number, Member first, boolean wanted, boolean listed) {
        this.listed = listed;
        this.number = number;
        this.wanted = wanted;
        piece = first.worn.piece();
        contour = first.contour;
        caption = first.caption;
        area = piece.area();
        strip = first.loose.isStrip();
        add(first);
    }

    public String name() {
        return piece.name();
    }

    public boolean hasGrain() {
        return members.get(0).loose.hasGrain();
    }

    /** How many the file says to cut, or 0. */
    public int quantity() {
        return quantity;
    }

    void add(Member member) {
        boolean known = member.loose.quantity() > 0 && (members.isEmpty() || quantity > 0);
        quantity = known ? Math.min(MOST_COPIES, quantity + member.loose.quantity()) : 0;
        members.add(member);
    }

    /** Whether the file is a cutting list, which has no choices in it: each piece is drawn by itself, and none is named. */
    public boolean isListed() {
        return listed;
    }

    /** Of using so many halves, where that is more than there are; infinite if it is out of the question. */
    public double overdraft(int halves) {
        if (quantity == 0) {
            return halves > 2 * MOST_COPIES
                    ? Double.POSITIVE_INFINITY
                    : Math.max(0, halves - 2 * Math.max(2, members.size()));
        }
        // Files do say "cut 1" of a half that is to go on the fold.
        return halves <= 2 * quantity ? 0 : halves <= 4 ? 11 : Double.POSITIVE_INFINITY;
    }

    /** If it is a triangle with two sides of these lengths, the station of the corner between them. */
    public OptionalDouble apexFor(double one, double other) {
        List<Knot> corners = contour.corners();
        for (int i = 0; i < corners.size() && corners.size() == 3; i++) {
            double apex = corners.get(i).station();
            double before = contour.wrap(apex - corners.get((i + 2) % 3).station());
            double after = contour.wrap(corners.get((i + 1) % 3).station() - apex);
            if (Math.abs(before - one) + Math.abs(after - other) < 0.003 + 0.004 * one) {
                return OptionalDouble.of(apex);
            }
        }
        return OptionalDouble.empty();
    }

    /** The mean width of a strip, m. Of other shapes it is about half the width. */
    public double breadth() {
        return 2 * area / contour.length;
    }
}
