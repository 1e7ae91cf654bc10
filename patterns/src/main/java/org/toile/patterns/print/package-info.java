/**
 * Patterns to cut from: tiled PDF and DXF-AAMA. {@link org.toile.patterns.print.CuttingList} turns pieces, in metres,
 * into stencils, and from there on lengths are in millimetres with y up.
 */
package org.toile.patterns.print;
