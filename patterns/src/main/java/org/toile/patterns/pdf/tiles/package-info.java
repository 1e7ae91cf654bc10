/** Finds the pages of a PDF that hold its pattern, and tapes them together by the lines that cross their joins. */
package org.toile.patterns.pdf.tiles;
