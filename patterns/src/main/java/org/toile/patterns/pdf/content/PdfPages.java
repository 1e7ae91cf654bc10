package org.toile.patterns.pdf.content;

import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.PatternException;

/**
 * Opens a PDF and reads what its pages draw. Actions, scripts, links, attachments, pictures and font programs are
 * never looked at.
 */
public final class PdfPages {
    private static final double POINT = 0.0254 / 72;
    private static final String UNLOCK = "; ask its seller for an unlocked copy";

    /** PDFBox would print each flaw that it steps over. Held, since the JVM forgets a logger that nobody holds. */
    private static final List<Logger> LOGS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private PdfPages() {}

    /**
     * The pages by their numbers.
     *
     * @param needed the pages that must be readable, where 0 is no page; empty for all. The others are read for their
     *     legends, as far as damage and the limits allow
     */
    public static Map<Integer, Page> read(byte[] file, Collection<Integer> needed) {
        if (!new String(file, 0, Math.min(file.length, 1024), StandardCharsets.ISO_8859_1).contains("%PDF-")) {
            throw new PatternException(
                    file.length == 0 ? "the file is empty" : "this is not a PDF file; download it again");
        }
        LOGS.forEach(log -> log.setLevel(Level.OFF));
        Budget budget = new Budget();
        try (PDDocument document = new GuardedParser(file, budget).parse()) {
            if (!document.getCurrentAccessPermission().canExtractContent()) {
                throw new PatternException("the PDF is locked against copying its content" + UNLOCK);
            }
            return read(list(document), new Resources(document, budget), needed);
        } catch (InvalidPasswordException e) {
            throw new PatternException("the PDF is locked with a password" + UNLOCK + ", or save one without it");
        } catch (NoClassDefFoundError e) {
            // PDFBox looks for an optional library only to open a file that is locked to a certificate.
            throw new PatternException("the PDF is locked with a certificate" + UNLOCK);
        } catch (OutOfMemoryError e) {
            // PDFBox builds an array or a dictionary whole, before any limit of ours can see it.
            throw Budget.past((Runtime.getRuntime().maxMemory() >> 20) + " MB of memory for its objects");
        } catch (StackOverflowError e) {
            throw new PatternException("the PDF is damaged: its objects are nested without end");
        } catch (PatternException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            if (String.valueOf(e.getMessage()).contains("security handler")) {
                throw new PatternException("the PDF is locked by a rights-management system" + UNLOCK);
            }
            throw damaged("the PDF", e);
        }
    }

    private static List<PDPage> list(PDDocument document) throws IOException {
        List<PDPage> pages = new ArrayList<>();
        if (document.getNumberOfPages() > Budget.MAX_PAGES) {
            throw Budget.past("2,000 pages");
        }
        for (PDPage page : document.getPages()) {
            pages.add(page);
        }
        if (pages.isEmpty() || pages.size() != document.getNumberOfPages()) {
            throw new IOException(pages.isEmpty() ? "it has no page" : "its pages are not as many as it says");
        }
        return pages;
    }

    private static Map<Integer, Page> read(List<PDPage> all, Resources resources, Collection<Integer> needed) {
        Map<Integer, Page> pages = new TreeMap<>();
        for (int number : new TreeSet<>(needed)) {
            if (number > all.size()) {
                throw new PatternException("there is no page " + number + "; the PDF has " + all.size());
            }
            if (number > 0) {
                pages.put(number, read(all.get(number - 1), number, resources));
            }
        }
        for (int number = 1; number <= all.size(); number++) {
            try {
                pages.computeIfAbsent(number, other -> read(all.get(other - 1), other, resources));
            } catch (PatternException e) {
                if (needed.isEmpty()) {
                    throw e;
                }
            }
        }
        return pages;
    }

    private static Page read(PDPage page, int number, Resources resources) {
        try {
            PDRectangle box = page.getCropBox();
            double unit = POINT * page.getUserUnit();
            int turns = Math.floorMod(page.getRotation() / 90, 4);
            double width = unit * (turns % 2 == 0 ? box.getWidth() : box.getHeight());
            double height = unit * (turns % 2 == 0 ? box.getHeight() : box.getWidth());
            if (!(width > 0 && height > 0)) {
                throw new IOException("it has no size");
            }
            if (Math.max(width, height) > Budget.MAX_SIDE) {
                throw Budget.past(Budget.MAX_SIDE + " m for the side of a page");
            }
            AffineTransform place = AffineTransform.getTranslateInstance(width / 2, height / 2);
            place.quadrantRotate(-turns);
            place.scale(unit, unit);
            place.translate(-box.getLowerLeftX() - box.getWidth() / 2.0, -box.getLowerLeftY() - box.getHeight() / 2.0);
            State start = new State(place, Clip.of(new Envelope(0, width, 0, height)));
            COSBase own = PDPageTree.getInheritableAttribute(page.getCOSObject(), COSName.RESOURCES);
            Ink ink = new Painter(
                            resources,
                            own instanceof COSDictionary named ? named : new COSDictionary(),
                            start,
                            List.of(),
                            0)
                    .paint(content(page, resources.budget()));
            return new Page(
                    number,
                    width,
                    height,
                    ink.lines(),
                    ink.texts(),
                    ink.pictures().stream().mapToDouble(Envelope::getArea).sum());
        } catch (PatternException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged("page " + number, e);
        }
    }

    private static byte[] content(PDPage page, Budget budget) throws IOException {
        if (!page.getCOSObject().containsKey(COSName.CONTENTS)) {
            return new byte[0];
        }
        COSBase contents = page.getCOSObject().getDictionaryObject(COSName.CONTENTS);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int i = 0; i < (contents instanceof COSArray parts ? parts.size() : 1); i++) {
            if (!((contents instanceof COSArray parts ? parts.getObject(i) : contents) instanceof COSStream part)) {
                throw new IOException("its content is missing");
            }
            all.write(Streams.unpack(part, budget));
            all.write('\n');
            if (all.size() > Budget.MAX_STREAM_BYTES) {
                throw Budget.past("32 MB in one unpacked stream");
            }
        }
        return all.toByteArray();
    }

    /** PDFBox meets a malformed file with unchecked exceptions too, whose messages mean nothing to a user. */
    private static PatternException damaged(String what, Exception cause) {
        String detail = cause instanceof IOException && cause.getMessage() != null
                ? " (" + cause.getMessage().replaceAll("[^ -~]", "?").replaceFirst("(.{100}).+", "$1...") + ")"
                : "";
        PatternException fault = new PatternException(what + " is damaged" + detail + "; download the file again");
        fault.initCause(cause);
        return fault;
    }
}
