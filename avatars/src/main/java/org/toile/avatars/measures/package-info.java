/** Reads a person's measurements as people keep them: typed, in a spreadsheet, or in another program's file. */
package org.toile.avatars.measures;
