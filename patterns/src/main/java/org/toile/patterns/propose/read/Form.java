package org.toile.patterns.propose.read;

import static org.toile.patterns.propose.read.Rules.ARMHOLE;
import static org.toile.patterns.propose.read.Rules.CAP;
import static org.toile.patterns.propose.read.Rules.CENTRE;
import static org.toile.patterns.propose.read.Rules.CUFF;
import static org.toile.patterns.propose.read.Rules.END;
import static org.toile.patterns.propose.read.Rules.FORK;
import static org.toile.patterns.propose.read.Rules.HEM;
import static org.toile.patterns.propose.read.Rules.INSEAM;
import static org.toile.patterns.propose.read.Rules.NECK;
import static org.toile.patterns.propose.read.Rules.NECK_EDGE;
import static org.toile.patterns.propose.read.Rules.OUTER;
import static org.toile.patterns.propose.read.Rules.OUTSEAM;
import static org.toile.patterns.propose.read.Rules.PRINCESS;
import static org.toile.patterns.propose.read.Rules.RISE;
import static org.toile.patterns.propose.read.Rules.SHOULDER;
import static org.toile.patterns.propose.read.Rules.SIDE;
import static org.toile.patterns.propose.read.Rules.SLANT;
import static org.toile.patterns.propose.read.Rules.UNDERARM;
import static org.toile.patterns.propose.read.Rules.WAIST;
import static org.toile.patterns.propose.read.Rules.WRIST;

import java.util.List;
import java.util.stream.Stream;

/**
 * The kinds of panel, each as its sides counter-clockwise from the lower left corner. They are priors and no more: any
 * piece may be read as any of them, at a cost. A panel of the body has its centre, or the seam nearest it, on the left.
 */
public enum Form {
    BODICE(Family.TRUNK, 0, HEM, List.of(SIDE), List.of(ARMHOLE, SHOULDER, NECK), List.of(CENTRE)),
    GROWN_ON(
            Family.TRUNK,
            1.5,
            HEM,
            List.of(SIDE.facing(65, 22).bowed(-0.45, 0).kinked(0.5)),
            List.of(
                    ARMHOLE.facing(75, 25).from(10, 35).bowed(-0.03, 0.03),
                    SHOULDER.from(20, 80).bowed(0, 0.08),
                    NECK),
            List.of(CENTRE)),
    RAGLAN(Family.TRUNK, 0.3, HEM, List.of(SIDE.from(15, 140)), List.of(SLANT, NECK.from(3, 40)), List.of(CENTRE)),
    SUIT(
            Family.TRUNK,
            2,
            HEM,
            List.of(SIDE.from(50, 150)),
            List.of(ARMHOLE, SHOULDER, NECK),
            List.of(CENTRE.from(55, 100), FORK)),
    RAGLAN_SUIT(
            Family.TRUNK,
            2,
            HEM,
            List.of(SIDE.from(50, 150)),
            List.of(SLANT, NECK.from(3, 40)),
            List.of(CENTRE.from(55, 100), FORK)),
    INNER_PRINCESS(
            Family.TRUNK, 1, HEM.from(3, 50), List.of(PRINCESS), List.of(SHOULDER.from(2, 12), NECK), List.of(CENTRE)),
    OUTER_PRINCESS(
            Family.TRUNK,
            1,
            HEM,
            List.of(SIDE),
            List.of(ARMHOLE.facing(95, 30), SHOULDER.facing(150, 25).from(2, 14)),
            List.of(PRINCESS.facing(265, 18))),
    SIDE_PANEL(
            Family.TRUNK,
            1.5,
            HEM.from(4, 35),
            List.of(SIDE.from(12, 120)),
            List.of(ARMHOLE.facing(170, 50).from(4, 30).bowed(-0.4, -0.07)),
            List.of(PRINCESS.facing(270, 18).from(12, 120))),
    LEG(Family.LEG, 0, CUFF, List.of(OUTSEAM), List.of(WAIST), List.of(RISE, INSEAM)),
    WHOLE_LEG(
            Family.LEG,
            0,
            CUFF,
            List.of(INSEAM.facing(80, 15), RISE.facing(105, 18)),
            List.of(WAIST.from(25, 80)),
            List.of(RISE, INSEAM)),
    /** Half of a skirt's front or back, a panel of a corset, a quarter of a strapless bodice. */
    GORE(
            Family.GORE,
            0.5,
            HEM.from(3, 200).bowed(-0.05, 0.2),
            List.of(SIDE.facing(100, 28).from(4, 130)),
            List.of(WAIST.facing(175, 32).from(2, 90)),
            List.of(PRINCESS.facing(268, 9).from(4, 130))),
    /** A whole front or back of a skirt, a tier, a band or a cuff. */
    TUBE(
            Family.TUBE,
            0,
            HEM.facing(0, 22).from(5, 1200).bowed(-0.5, 9),
            List.of(SIDE.facing(160, 85).from(0.8, 130).bowed(-0.03, 0.1)),
            List.of(WAIST.facing(180, 8).from(3, 900).bowed(-9, 0.04)),
            List.of(SIDE.facing(200, 85).from(0.8, 130).bowed(-0.03, 0.1))),
    SLEEVE(Family.SLEEVE, 0, WRIST, List.of(UNDERARM), List.of(CAP), List.of(UNDERARM.facing(278, 16))),
    RAGLAN_SLEEVE(
            Family.SLEEVE,
            0,
            WRIST,
            List.of(UNDERARM),
            List.of(
                    SLANT.bowed(-0.15, 0.04),
                    NECK.facing(180, 35).from(3, 28),
                    SLANT.facing(235, 20).bowed(-0.15, 0.04)),
            List.of(UNDERARM.facing(278, 16))),
    /** The front or the back of a sleeve that has a seam along its top. */
    HALF_SLEEVE(
            Family.SLEEVE,
            0.3,
            WRIST.facing(0, 5).from(5, 70).bowed(-0.015, 0.015),
            List.of(UNDERARM.facing(75, 62)),
            List.of(CAP.facing(145, 30).from(15, 80).bowed(-0.12, 0.25)),
            List.of(UNDERARM.facing(270, 4).from(5, 85).kinked(1))),
    TOP_SLEEVE(
            Family.SLEEVE,
            0.5,
            WRIST.from(9, 28),
            List.of(UNDERARM.facing(86, 8).from(20, 70).bowed(-0.03, 0.1)),
            List.of(CAP.facing(202, 12).from(31, 55).bowed(0.2, 0.6)),
            List.of(UNDERARM.facing(272, 8).from(20, 65))),
    UNDER_SLEEVE(
            Family.SLEEVE,
            0.5,
            WRIST.from(6, 22),
            List.of(UNDERARM.facing(86, 8).from(20, 70).bowed(-0.03, 0.1)),
            List.of(CAP.facing(215, 18).from(12, 32).bowed(-0.3, -0.04)),
            List.of(UNDERARM.facing(272, 8).from(20, 65))),
    /** Half a neckband, a stand or a collar, from its front end to the centre back; or a part of that half. */
    COLLAR(
            Family.NECK,
            0.3,
            NECK_EDGE,
            List.of(END),
            List.of(OUTER),
            List.of(END.facing(270, 60).from(1, 20).bowed(-0.05, 0.45).kinked(0.6))),
    /** The same, running out to a point at the front. */
    LAPEL(Family.NECK, 1, NECK_EDGE, List.of(END), List.of(OUTER.facing(195, 25).bowed(-0.1, 0.45)), List.of()),
    HOOD(
            Family.NECK,
            0,
            NECK_EDGE.from(17, 110).bowed(-0.3, 0.15).kinked(0.5),
            List.of(new Rule(Side.SEAM, 125, 45, 35, 100, 0.15, 0.7, 0.5)),
            List.of(),
            List.of(new Rule(Side.OPEN, 260, 40, 25, 90, -0.2, 0.06, 1)));

    /** The panels that can go side by side. */
    public enum Family {
        TRUNK,
        LEG,
        GORE,
        TUBE,
        SLEEVE,
        /** These are read any way up, with directions taken from their neck edge. */
        NECK
    }

    public final Family family;

    /** For being a less usual kind. */
    final double cost;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<Rule> rules;

    /** Where among the rules the top begins, and the left. The bottom is the first, and the right follows it. */
    final int top, left;

    Form(Family family, double cost, Rule bottom, List<Rule> right, List<Rule> upper, List<Rule> inner) {
        this.family = family;
        this.cost = cost;
        rules = Stream.of(List.of(bottom), right, upper, inner)
                .flatMap(List::stream)
                .toList();
        top = 1 + right.size();
        left = top + upper.size();
    }
}
