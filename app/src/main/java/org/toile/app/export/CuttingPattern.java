package org.toile.app.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.toile.app.files.AtomicFiles;
import org.toile.patterns.Pattern;
import org.toile.patterns.print.AamaDxf;
import org.toile.patterns.print.CuttingList;
import org.toile.patterns.print.PatternPdf;
import org.toile.patterns.print.PatternPdf.Printed;
import org.toile.patterns.print.PrintOptions;

/** Writes pieces to cut from, with the same marks as the flat SVG has. */
public final class CuttingPattern {
    private CuttingPattern() {}

    public static CuttingList list(List<Pattern> garments, PrintOptions options) {
        return CuttingList.of(garments, FlatMarks::of, options);
    }

    /** As DXF, which takes no sheets, if the file's name says so; and otherwise as PDF. The notes include the list's. */
    public static Printed write(CuttingList list, Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Printed printed = new Printed(0, 0, 0, List.of());
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".dxf")) {
            AamaDxf.write(list, bytes);
        } else {
            printed = PatternPdf.write(list, bytes);
        }
        AtomicFiles.write(file, bytes::writeTo);
        List<String> notes = new ArrayList<>(list.notes());
        notes.addAll(printed.notes());
        return new Printed(printed.sheets(), printed.columns(), printed.rows(), notes);
    }
}
