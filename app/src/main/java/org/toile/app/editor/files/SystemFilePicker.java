package org.toile.app.editor.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, which start in the folder that was used last. */
public final class SystemFilePicker implements FilePicker {
    private final Window owner;
    private @Nullable File folder;

    public SystemFilePicker(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> open(String title, Filter filter) {
        FileChooser chooser = chooser(title, filter);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return chosen(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, Filter filter, String suggestion) {
        FileChooser chooser = chooser(title, filter);
        chooser.setInitialFileName(suggestion);
        return chosen(chooser.showSaveDialog(owner));
    }

    private FileChooser chooser(String title, Filter filter) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : new File("").getAbsoluteFile());
        // GTK's filters mind the case, and CAD programs often write ".DXF".
        List<String> globs = filter.extensions().stream()
                .flatMap(end -> Stream.of("*." + end, "*." + end.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(filter.name(), globs));
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        folder = file == null ? folder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }
}
