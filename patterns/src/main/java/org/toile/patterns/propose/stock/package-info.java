/** The loose pieces as they come: their words, their roles, their corners and darts, and which are alike. */
package org.toile.patterns.propose.stock;
