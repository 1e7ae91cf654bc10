package org.toile.app.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.toile.app.editor.ui.Sheet;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;

/** What the commands that deal with files share. */
public record Desk(Disk disk, FilePicker picker, Sheet sheet, Preferences preferences) {
    /** Asks where to write a file, and adds the extension if the user leaves it off. */
    void chooseTarget(String title, String kind, String name, String extension, Consumer<Path> use) {
        String last = extension.substring(extension.lastIndexOf('.'));
        String suggestion = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + extension;
        picker.save(title, new FilePicker.Filter(kind, List.of(last.substring(1))), suggestion)
                .ifPresent(chosen -> {
                    Path file = chosen.toString().toLowerCase(Locale.ROOT).endsWith(last)
                            ? chosen
                            : chosen.resolveSibling(chosen.getFileName() + extension);
                    // The system's dialog has asked only about the name as it was typed.
                    if (!file.equals(chosen) && Files.exists(file)) {
                        sheet.ask(
                                "Replace " + file.getFileName() + "?",
                                Widgets.paragraph("The folder already has a file of this name."),
                                Answer.CANCEL,
                                new Answer("sheet-replace", "Replace", () -> use.accept(file)));
                    } else {
                        use.accept(file);
                    }
                });
    }
}
