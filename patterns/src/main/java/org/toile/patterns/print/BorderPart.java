package org.toile.patterns.print;

import java.util.List;
import org.toile.patterns.Point;

/**
 * A part of a piece's outline that has one allowance, in metres.
 *
 * @param turned whether the allowance is turned up as a hem
 */
record BorderPart(List<Point> points, double allowance, boolean turned) {}
