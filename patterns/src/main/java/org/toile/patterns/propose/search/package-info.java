/** The search for the garment that uses the pieces best. */
package org.toile.patterns.propose.search;
