/** Reads PDF patterns: their pages become one plain drawing, of which one size is traced. */
package org.toile.patterns.pdf;
