package org.toile.app.project;

import org.toile.avatars.Avatar;
import org.toile.avatars.Avatars;
import org.toile.avatars.Measurements;

/** Who wears a project's garments. */
public sealed interface Body {
    Body STANDARD = new Measured(Measurements.WOMAN);

    /** Takes up to a few seconds. */
    Avatar avatar();

    record Measured(Measurements measurements) implements Body {
        @Override
        public Avatar avatar() {
            return Avatars.mannequin(measurements);
        }
    }

    /** A mesh from a file. The project keeps the mesh itself, so the file may move. */
    record Imported(@Override Avatar avatar) implements Body {}
}
