/** Works out, on the flat pieces, what a pattern's construction means for its cloth. */
package org.toile.patterns.making;
