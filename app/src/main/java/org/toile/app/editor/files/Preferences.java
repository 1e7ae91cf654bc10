package org.toile.app.editor.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Units;
import org.toile.app.files.AtomicFiles;

/** What the editor remembers from one run to the next: the units, the recent files and the window's size. */
public final class Preferences {
    private static final int RECENT = 10;

    /** The size of the window when it is not maximised, in pixels. */
    public record Frame(double width, double height, boolean maximised) {}

    private @Nullable Frame frame;
    private final Path file;
    private final Disk disk;
    private final ObjectProperty<Units> units;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public Preferences(Path home, Disk disk, ObjectProperty<Units> units) {
        this.disk = disk;
        this.units = units;
        file = home.resolve("editor.properties");
        Properties saved = load(file);
        units.set(Units.INCHES.symbol().equals(saved.getProperty("units")) ? Units.INCHES : Units.CENTIMETRES);
        for (int i = 0; i < RECENT && saved.containsKey("recent." + i); i++) {
            path(saved.getProperty("recent." + i)).ifPresent(recent::add);
        }
        String[] size = saved.getProperty("window", "").split("x", -1);
        if (size.length == 2 && Arrays.stream(size).allMatch(pixels -> pixels.matches("[1-9]\\d{2,4}"))) {
            frame = new Frame(
                    Integer.parseInt(size[0]),
                    Integer.parseInt(size[1]),
                    Boolean.parseBoolean(saved.getProperty("maximised")));
        }
        units.addListener((property, before, after) -> store());
    }

    /** The latest first. */
    public ObservableList<Path> recent() {
        return recent;
    }

    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    public void remember(Frame window) {
        frame = window;
        store();
    }

    void remember(Path used) {
        recent.setAll(Stream.concat(Stream.of(used.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(RECENT)
                .toList());
        store();
    }

    /** Preferences that are missing or damaged are simply the defaults. */
    private static Properties load(Path file) {
        Properties saved = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            saved.load(reader);

            return saved;
        } catch (IOException | IllegalArgumentException e) {
            return new Properties();
        }
    }

    private static Optional<Path> path(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void store() {
        Properties saved = new Properties();
        saved.setProperty("units", units.get().symbol());
        if (frame != null) {
            saved.setProperty("window", Math.round(frame.width()) + "x" + Math.round(frame.height()));
            saved.setProperty("maximised", String.valueOf(frame.maximised()));
        }
        for (int i = 0; i < recent.size(); i++) {
            saved.setProperty("recent." + i, recent.get(i).toString());
        }
        disk.quietly("Preferences cannot be kept", file, target -> {
            StringWriter text = new StringWriter();
            saved.store(text, null);
            AtomicFiles.write(target, text.toString());
        });
    }
}
