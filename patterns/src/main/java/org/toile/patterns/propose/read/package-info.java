/** The ways in which one piece can be read: which way is up, and which stretch is its hem, its armhole and so on. */
package org.toile.patterns.propose.read;
