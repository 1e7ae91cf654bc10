/** Turns the garment that was found into a pattern: panels, seams, places and construction. */
package org.toile.patterns.propose.sew;
