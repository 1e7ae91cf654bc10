package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.PieceText;
import org.toile.patterns.drawing.Tracing;

/** The words on a FreeSewing part, whether translated or still in keys: "plugin-annotations:cut,2,...". */
final class FreeSewingText {
    private static final Pattern CUTTING = Pattern.compile("(?i)cut \\d.*");
    private static final Pattern MAIN_FABRIC = Pattern.compile("(?i)from +(main )?fabric");
    private static final Pattern ON_FOLD = Pattern.compile("(?i)on ?(the )?fold");

    private FreeSewingText() {}

    /**
     * The label gets every cutting instruction, with the main fabric's first, which gives the quantity.
     *
     * @param material the class of the outline, if that is not the fabric's
     */
    static void describe(Tracing piece, List<Label> texts, String material, List<String> warnings) {
        List<String> words = texts.stream()
                .map(label -> label.text()
                        .replace("plugin-annotations:", "")
                        .replace(',', ' ')
                        .strip())
                .toList();
        List<String> cutting = new ArrayList<>(words.stream()
                .filter(CUTTING.asMatchPredicate())
                .sorted(Comparator.comparing(text -> !MAIN_FABRIC.matcher(text).find()))
                .toList());
        cutting.add(material);
        PieceText.apply(
                piece,
                cutting.stream()
                        .map(text -> new Label(text, piece.cut.point(0), 0))
                        .toList());
        piece.inside.words.addAll(words);
        // A part that is drafted from a block keeps the block's instruction, though it no longer has a fold.
        if (piece.fold == null
                && piece.quantity == 1
                && ON_FOLD.matcher(cutting.get(0)).find()) {
            piece.quantity = 2;
            warnings.add("\"" + piece.name + "\" is to be cut on the fold but has no fold mark, so it was taken for a"
                    + " left and a right half.");
        }
    }
}
