/** Reads what a garment is, once: its openings, its tubes, what it hangs from and its layer. */
package org.toile.app.dress.model;
