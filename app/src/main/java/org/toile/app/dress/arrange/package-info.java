/** Sets the pieces where their placements say, and closes their seams on paper. */
package org.toile.app.dress.arrange;
