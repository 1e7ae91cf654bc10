package org.toile.patterns.svg;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.svg.Scene.Item;

/** Reads the pieces of an SVG pattern. It opens no file or address but the one that it is given. */
public final class SvgReader {
    /** The class of the groups in which Toile draws folds, darts and the like. Their lines would divide a piece. */
    public static final String MARKS = "toile-marks";

    private static final Pattern ILLUSTRATOR = Pattern.compile("Adobe ?Illustrator|data-name=\"");

    private SvgReader() {}

    public static Drawing read(Path file, ReadOptions options) {
        byte[] bytes = TextFiles.bytes(file);
        Node root = Xml.parse(bytes, options.encoding());
        if (!root.tag().equals("svg")) {
            throw new PatternException("this XML is not SVG; export the pattern as SVG or DXF");
        }
        List<String> warnings = new ArrayList<>();
        List<Item> items = Scene.of(root, Lengths.page(root, isIllustrator(bytes), options.unit(), warnings));
        Map<String, List<Item>> parts = FreeSewing.parts(items);
        Traced traced = parts.isEmpty()
                ? SizeLayers.trace(items, options.size())
                : Traced.unsized(FreeSewing.trace(parts, warnings), options.size());
        return traced.finish(PatternFiles.stem(file), options.allowance(), warnings);
    }

    /** By the comment or the attribute that it puts at the top. Dropping zero bytes lets UTF-16 be searched too. */
    private static boolean isIllustrator(byte[] bytes) {
        String start =
                new String(bytes, 0, Math.min(bytes.length, 2000), StandardCharsets.ISO_8859_1).replace("\0", "");
        return ILLUSTRATOR.matcher(start).find() && !start.contains("inkscape");
    }
}
