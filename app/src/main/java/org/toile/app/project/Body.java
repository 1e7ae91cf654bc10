package org.toile.app.project;

import java.nio.file.Path;
import java.util.Locale;
import org.toile.avatars.Avatar;
import org.toile.avatars.Avatars;
import org.toile.avatars.Measurements;

/** Who wears a project's garments. */
public sealed interface Body {
    Body STANDARD = new Measured(Measurements.WOMAN);

    /** A mannequin's name, a measurements file or a mesh file. */
    static Body of(String fileOrName) {
        String name = fileOrName.toLowerCase(Locale.ROOT);
        if (Avatars.NAMES.contains(name)) {
            return new Measured(name.equals("man") ? Measurements.MAN : Measurements.WOMAN);
        }
        return Avatars.MEASUREMENT_EXTENSIONS.stream().anyMatch(extension -> name.endsWith("." + extension))
                ? new Measured(Avatars.readMeasurements(Path.of(fileOrName)))
                : new Imported(Avatars.load(fileOrName));
    }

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
