package org.toile.app.editor.document;

import java.io.File;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.toile.avatars.AvatarException;
import org.toile.patterns.PatternException;

/** The sentences that say what went wrong, one for each place in the window. */
public final class Notices {
    public enum Place {
        FILE,
        PATTERN,
        DRAPE,
        AVATAR,
        GARMENT
    }

    private final Map<Place, StringProperty> sentences = new EnumMap<>(Place.class);

    /** Empty while there is nothing to say. */
    public StringProperty at(Place place) {
        return sentences.computeIfAbsent(place, unused -> new SimpleStringProperty(""));
    }

    public void show(Place place, String sentence) {
        at(place).set(sentence);
    }

    public void show(Place place, Throwable fault) {
        show(place, sentence(fault));
    }

    public void clear(Place place) {
        show(place, "");
    }

    /** Runs an edit, and says why if it is refused. */
    public void attempt(Place place, Runnable edit) {
        try {
            clear(place);
            edit.run();
        } catch (PatternException | AvatarException e) {
            show(place, e);
        }
    }

    public static String sentence(Throwable fault) {
        if (fault instanceof CompletionException && fault.getCause() != null) {
            return sentence(fault.getCause());
        }
        if (fault instanceof OutOfMemoryError) {
            return "Toile ran out of memory. Choose a coarser mesh quality.";
        }
        if (fault instanceof PatternException known) {
            // Files count seams and edges from 0, and the editor from 1.
            String reason = known.file() != null
                    ? known.reason()
                    : java.util.regex.Pattern.compile("\\b(seam|edge) (\\d{1,6})\\b")
                            .matcher(known.reason())
                            .replaceAll(found -> found.group(1) + " " + (Integer.parseInt(found.group(2)) + 1));
            String file = known.file() == null ? "" : new File(known.file()).getName() + " cannot be opened: ";
            String text = (known.piece() == null ? "" : "piece “" + known.piece() + "”: ") + reason;
            return file.isEmpty() ? sentence(text) : file + stopped(text);
        }
        if (fault instanceof AvatarException || fault instanceof IOException) {
            return sentence(String.valueOf(fault.getMessage()));
        }
        System.getLogger("toile").log(System.Logger.Level.ERROR, "internal error", fault);
        return "This failed through a fault in Toile, not in your pattern (" + fault + ").";
    }

    /** With a capital and a full stop. */
    public static String sentence(String clause) {
        return clause.isEmpty() ? "" : stopped(Character.toUpperCase(clause.charAt(0)) + clause.substring(1));
    }

    private static String stopped(String text) {
        return text.endsWith(".") ? text : text + ".";
    }
}
