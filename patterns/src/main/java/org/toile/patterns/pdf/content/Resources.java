package org.toile.patterns.pdf.content;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** What the pages of one file share, each read once: fonts, forms and layers. */
final class Resources {
    private final Budget budget;
    private final Map<COSDictionary, Font> fonts = new HashMap<>();
    private final Map<List<Object>, Ink> forms = new HashMap<>();
    private final Set<COSBase> switched = new HashSet<>();
    private final boolean startOn;

    Resources(PDDocument document, Budget budget) {
        this.budget = budget;
        COSDictionary view = Optional.ofNullable(
                        document.getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.OCPROPERTIES))
                .map(all -> all.getCOSDictionary(COSName.D))
                .orElseGet(COSDictionary::new);
        startOn = !COSName.OFF.equals(view.getCOSName(COSName.BASE_STATE));
        COSArray exceptions = view.getCOSArray(startOn ? COSName.OFF : COSName.ON);
        if (exceptions != null) {
            switched.addAll(Operands.of(exceptions).values());
        }
    }

    Budget budget() {
        return budget;
    }

    Font font(@Nullable COSBase definition) {
        return definition instanceof COSDictionary font
                ? fonts.computeIfAbsent(font, known -> Font.read(known, budget))
                : Font.UNKNOWN;
    }

    /** Forms as drawn at the origin, by the form and all else that decides how it looks. */
    Map<List<Object>, Ink> forms() {
        return forms;
    }

    /** The layer of a group, or of a membership, which shows if any of its groups does. */
    Optional<Layer> layer(@Nullable COSBase definition) {
        if (!(definition instanceof COSDictionary content)) {
            return Optional.empty();
        }
        COSBase members = content.containsKey(COSName.OCGS) ? content.getDictionaryObject(COSName.OCGS) : content;
        List<COSBase> groups = members instanceof COSArray several
                ? Operands.of(several).values()
                : Optional.ofNullable(members).stream().toList();
        budget.clipping(10L * groups.size());
        return groups.stream()
                .filter(group -> group instanceof COSDictionary named && named.containsKey(COSName.NAME))
                .map(group -> new Layer(
                        ((COSDictionary) group).getString(COSName.NAME, "").strip(),
                        startOn != switched.contains(group)))
                .reduce((one, other) -> new Layer("", one.shown() || other.shown()));
    }
}
