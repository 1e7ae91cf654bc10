package org.toile.patterns.propose;

import static org.toile.patterns.propose.Side.ARMHOLE;
import static org.toile.patterns.propose.Side.CENTRE;
import static org.toile.patterns.propose.Side.HEM;
import static org.toile.patterns.propose.Side.INSEAM;
import static org.toile.patterns.propose.Side.NECK;
import static org.toile.patterns.propose.Side.SHOULDER;
import static org.toile.patterns.propose.Side.SIDE;
import static org.toile.patterns.propose.Side.TOP;
import static org.toile.patterns.propose.Side.VENT;

import java.util.ArrayList;
import java.util.List;

/** The kinds of piece that are recognised. Each is described by its right half, upright, with its centre on the left. */
enum Shape {
    BODICE,
    RAGLAN_BODICE,
    /** A bodice that stops below the shoulders, where a yoke takes over. */
    BELOW_YOKE,
    YOKE,
    /** The middle of a bodice whose princess seams run to the armholes. That seam is its {@link Side#SIDE}. */
    MIDDLE_TO_ARMHOLE,
    MIDDLE_TO_SHOULDER,
    /** The panel beside it. The princess seam is its {@link Side#CENTRE}. */
    FLANK_TO_ARMHOLE,
    FLANK_TO_SHOULDER,
    SLEEVE,
    RAGLAN_SLEEVE,
    /** Of a tailored sleeve. Its {@link Side#SIDE} is the back seam, and its {@link Side#CENTRE} the front seam. */
    TOP_SLEEVE,
    UNDER_SLEEVE,
    SKIRT,
    VENTED_SKIRT,
    LEG,
    /** A leg with no side seam, as in leggings. */
    WHOLE_LEG,
    BAND;

    /** The sides of a half piece, counter-clockwise from the hem; empty if this shape never comes in halves. */
    List<Rule> half() {
        Rule straight = Rule.of(CENTRE, 266, 274, 0.05, 1.7, -0.02, 0.02);
        List<Rule> sides = new ArrayList<>(outerSides());
        switch (this) {
            case LEG -> {
                sides.add(Rule.of(CENTRE, 225, 278, 0.14, 0.55, -0.25, -0.02));
                sides.add(Rule.of(INSEAM, 255, 305, 0.03, 1.0, -0.12, 0.03));
            }
            case FLANK_TO_ARMHOLE, FLANK_TO_SHOULDER -> sides.add(Rule.of(CENTRE, 250, 285, 0.15, 1.5, 0, 0.16));
            case TOP_SLEEVE, UNDER_SLEEVE -> sides.add(Rule.of(CENTRE, 255, 285, 0.2, 0.6, -0.06, 0.01));
            case VENTED_SKIRT -> sides.addAll(List.of(straight, Rule.of(VENT, 240, 269, 0.08, 0.6, 0.01, 0.2)));
            case RAGLAN_SLEEVE, WHOLE_LEG, BAND -> sides.clear();
            default -> sides.add(straight);
        }
        return sides;
    }

    /** The sides of a whole piece: the hem, the right half upwards, the top, and the left half downwards. */
    List<Rule> whole() {
        if (!hasStraightCentre() || this == VENTED_SKIRT) {
            return List.of();
        }
        List<Rule> half = outerSides();
        List<Rule> sides = new ArrayList<>(half.subList(1, half.size() - 1));
        sides.add(0, half.get(0).across());
        sides.add(across(half.get(half.size() - 1)));
        for (int i = half.size() - 2; i > 0; i--) {
            sides.add(half.get(i).mirrored());
        }
        return sides;
    }

    boolean hasStraightCentre() {
        return !List.of(LEG, FLANK_TO_ARMHOLE, FLANK_TO_SHOULDER, TOP_SLEEVE, UNDER_SLEEVE)
                .contains(this);
    }

    /** The tops of sleeves and legs lean, since their fronts differ from their backs. */
    private Rule across(Rule top) {
        return switch (this) {
            case RAGLAN_SLEEVE -> Rule.of(NECK, 130, 230, 0.03, 0.35, -0.3, 0.03);
            case WHOLE_LEG -> Rule.of(TOP, 160, 200, 0.25, 0.7, -0.08, 0.03);
            default -> top.across();
        };
    }

    private List<Rule> outerSides() {
        Rule hem = Rule.of(HEM, -15, 30, 0.1, 0.9, -0.05, 0.15);
        Rule side = Rule.of(SIDE, 68, 122, 0.05, 1.4, -0.1, 0.1);
        Rule shoulder = Rule.of(SHOULDER, 138, 188, 0.012, 0.32, -0.04, 0.05);
        Rule neck = Rule.of(NECK, 182, 255, 0.05, 0.42, -0.35, 0.01);
        Rule cuff = Rule.of(HEM, -10, 10, 0.06, 0.4, -0.06, 0.06);
        Rule underarm = Rule.of(SIDE, 52, 112, 0.012, 0.65, -0.08, 0.05);
        Rule backSeam = Rule.of(SIDE, 72, 100, 0.25, 0.75, 0, 0.08);
        Rule narrow = Rule.of(HEM, -15, 25, 0.04, 0.4, -0.05, 0.1);
        Rule princess = Rule.of(SIDE, 66, 100, 0.15, 1.5, -0.16, 0.05);
        Rule armhole = Rule.of(ARMHOLE, 80, 145, 0.11, 0.5, -0.4, 0);
        return switch (this) {
            case MIDDLE_TO_ARMHOLE ->
                List.of(narrow, princess, Rule.of(ARMHOLE, 60, 115, 0.04, 0.17, -0.15, 0.02), shoulder, neck);
            case MIDDLE_TO_SHOULDER ->
                List.of(narrow, princess, Rule.of(SHOULDER, 138, 188, 0.012, 0.1, -0.04, 0.05), neck);
            case FLANK_TO_ARMHOLE -> List.of(narrow, side, Rule.of(ARMHOLE, 100, 165, 0.05, 0.2, -0.25, -0.01));
            case FLANK_TO_SHOULDER ->
                List.of(narrow, side, armhole, Rule.of(SHOULDER, 138, 200, 0.012, 0.1, -0.04, 0.05));
            case BODICE -> List.of(hem, side, armhole, shoulder, neck);
            case RAGLAN_BODICE -> List.of(hem, side, Rule.of(ARMHOLE, 110, 150, 0.18, 0.48, -0.12, 0.03), neck);
            case BELOW_YOKE ->
                List.of(
                        hem,
                        side,
                        Rule.of(ARMHOLE, 90, 145, 0.06, 0.3, -0.3, -0.02),
                        Rule.of(TOP, 170, 188, 0.13, 0.35, -0.03, 0.05));
            case YOKE ->
                List.of(
                        Rule.of(HEM, -10, 10, 0.13, 0.32, -0.05, 0.05),
                        Rule.of(ARMHOLE, 70, 110, 0.015, 0.16, -0.1, 0.04),
                        shoulder,
                        neck);
            case SLEEVE -> List.of(cuff, underarm, Rule.of(TOP, 125, 168, 0.13, 0.45, -0.06, 0.15));
            case TOP_SLEEVE -> List.of(cuff, backSeam, Rule.of(TOP, 185, 225, 0.25, 0.55, 0.12, 0.45));
            case UNDER_SLEEVE -> List.of(cuff, backSeam, Rule.of(TOP, 192, 240, 0.12, 0.32, -0.3, -0.04));
            case RAGLAN_SLEEVE -> List.of(cuff, underarm, Rule.of(ARMHOLE, 105, 150, 0.18, 0.48, -0.12, 0.04), neck);
            case SKIRT ->
                List.of(
                        Rule.of(HEM, -5, 70, 0.07, 2.6, -0.03, 0.3),
                        Rule.of(SIDE, 80, 225, 0.15, 1.25, -0.03, 0.08),
                        Rule.of(TOP, 174, 250, 0.035, 1.0, -0.3, 0.03));
            case VENTED_SKIRT ->
                List.of(
                        hem,
                        Rule.of(SIDE, 84, 110, 0.3, 1.25, -0.03, 0.08),
                        Rule.of(TOP, 174, 205, 0.1, 0.4, -0.1, 0.03));
            case LEG ->
                List.of(
                        Rule.of(HEM, -12, 12, 0.11, 0.6, -0.05, 0.06),
                        Rule.of(SIDE, 80, 104, 0.2, 1.3, -0.03, 0.08),
                        Rule.of(TOP, 160, 195, 0.12, 0.45, -0.06, 0.04));
            case WHOLE_LEG ->
                List.of(
                        cuff,
                        Rule.of(INSEAM, 62, 95, 0.06, 1.0, -0.08, 0.03),
                        Rule.of(CENTRE, 90, 130, 0.14, 0.5, -0.25, -0.02),
                        hem);
            case BAND ->
                List.of(
                        Rule.of(HEM, -2, 20, 0.04, 0.8, -0.02, 0.1),
                        Rule.of(SIDE, 84, 125, 0.012, 0.2, -0.03, 0.1),
                        Rule.of(TOP, 178, 200, 0.04, 0.8, -0.1, 0.02));
        };
    }

    /** What a piece's words add to the cost of taking it for this shape. */
    double doubt(Cut cut) {
        boolean band = cut.says(Hint.WAISTBAND) || cut.says(Hint.CUFF) || cut.says(Hint.NECK);
        Hint own = switch (this) {
            case YOKE -> Hint.YOKE;
            case SLEEVE, RAGLAN_SLEEVE, TOP_SLEEVE, UNDER_SLEEVE -> Hint.SLEEVE;
            case SKIRT, VENTED_SKIRT -> Hint.SKIRT;
            case LEG, WHOLE_LEG -> Hint.LEG;
            case BAND -> Hint.WAISTBAND;
            default -> Hint.BODICE;
        };
        boolean other = List.of(Hint.BODICE, Hint.YOKE, Hint.SLEEVE, Hint.SKIRT, Hint.LEG).stream()
                .anyMatch(cut::says);
        double trim = cut.says(Hint.TRIM) ? 1 : 0;
        if (this == BAND) {
            return trim + (other && !band ? 1.5 : 0);
        }
        return trim
                + (cut.says(own) ? 0 : other ? 1.5 : 0)
                + (band && !cut.says(Hint.FRONT) && !cut.says(Hint.BACK) ? 1.5 : 0);
    }
}
