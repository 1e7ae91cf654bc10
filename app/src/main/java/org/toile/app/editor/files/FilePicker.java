package org.toile.app.editor.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file. */
public interface FilePicker {
    /** A kind of file, with its extensions without their dots. */
    record Filter(String name, List<String> extensions) {}

    Optional<Path> open(String title, Filter filter);

    Optional<Path> save(String title, Filter filter, String suggestion);
}
