package org.toile.patterns.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Outlines;
import org.toile.patterns.drawing.Scale;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.svg.Scene.Item;

/** Reads the pieces of an SVG pattern. It opens no file or address but the one that it is given. */
public final class SvgReader {
    /** The class of the groups in which Toile draws folds, darts and the like. Their lines would divide a piece. */
    public static final String MARKS = "toile-marks";

    private SvgReader() {}

    public static Drawing read(Path file, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        Scene scene = scene(Xml.decode(unpacked(TextFiles.bytes(file)), options.encoding()), options.unit(), warnings);
        Traced traced = trace(scene.items(), options.size(), warnings);
        List<String> flaws = scene.flaws();
        if (!flaws.isEmpty()) {
            if (traced.pieces().isEmpty()) {
                throw new PatternException(flaws.get(0));
            }
            warnings.add("What is broken was left out, so check that no piece is missing: " + flaws.get(0)
                    + (flaws.size() == 1 ? "." : ", and " + (flaws.size() - 1) + " more."));
        }
        if (options.unit() <= 0) {
            Scale.check(traced.pieces(), scene.unit(), warnings);
        }
        return traced.finish(PatternFiles.stem(file), options.allowance(), warnings);
    }

    private static Scene scene(String text, double unit, List<String> warnings) {
        Node root = Xml.parse(text);
        if (!root.tag().equals("svg")) {
            throw new PatternException("this XML is not SVG; export the pattern as SVG or DXF");
        }
        return new Scene(root, Pixels.of(root, text), unit, warnings);
    }

    private static Traced trace(List<Item> items, @Nullable String size, List<String> warnings) {
        Map<String, List<Item>> parts = FreeSewing.parts(items);
        if (!parts.isEmpty()) {
            return Traced.unsized(FreeSewing.trace(parts, warnings), size);
        }
        OwnExport export = new OwnExport(items);
        List<Tracing> own = export.pieces();
        Traced.limit(own.size());
        Traced plain = PlainSvg.trace(export.others(), size, warnings);
        // A line that was added round an exported piece, or on it, is no piece of its own.
        Stream<Tracing> added = plain.pieces().stream()
                .filter(piece -> own.stream()
                        .noneMatch(other ->
                                Outlines.isInside(other.cut, piece.cut) || Outlines.isInside(piece.cut, other.cut)));
        return new Traced(
                plain.sizes(), plain.size(), Stream.concat(own.stream(), added).toList());
    }

    /** SVGZ is SVG in gzip. Programs give either kind either name, so the first bytes decide. */
    private static byte[] unpacked(byte[] bytes) {
        if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] text = in.readNBytes(TextFiles.MAX_BYTES);
            if (in.read() >= 0) {
                throw new PatternException(
                        "unpacked, the file is larger than the limit of " + (TextFiles.MAX_BYTES >> 20) + " MB");
            }
            return text;
        } catch (IOException e) {
            throw new PatternException("the file is compressed, but is damaged or cut short");
        }
    }
}
