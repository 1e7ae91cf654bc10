package org.toile.avatars.measures;

import java.util.List;
import org.toile.avatars.Measurements;

/**
 * One person, as read from a file.
 *
 * @param notes sentences on what was assumed, and on what the file holds that was not used
 */
public record Reading(Measurements measurements, List<String> notes) {
    public Reading {
        notes = List.copyOf(notes);
    }
}
