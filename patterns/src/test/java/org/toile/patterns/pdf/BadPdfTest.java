package org.toile.patterns.pdf;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.pdf.Pdf.PANEL;
import static org.toile.patterns.pdf.Pdf.area;
import static org.toile.patterns.pdf.Pdf.loop;
import static org.toile.patterns.pdf.Pdf.path;
import static org.toile.patterns.pdf.Pdf.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.PatternException;
import org.toile.patterns.ReadOptions;

/** Files that cannot be read, or that ask for too much. */
class BadPdfTest extends PdfCase {
    private static final int MUTATIONS = Integer.getInteger("toile.mutations", 100);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final List<String> ODD =
            List.of("0", "-1", "9".repeat(38), ".0000001", "", "99999", "2147483647", "[", "/A");

    @Test
    void aScanIsCalledOneEvenUnderDrawnFrames() {
        String picture = "q 190 0 0 270 0 0 cm" + Pdf.PICTURE + "Q";
        assertRefused(() -> read(new Pdf().page(210, 297, picture)), "pattern.pdf", "is a scan");
        assertRefused(
                () -> read(new Pdf()
                        .instructions()
                        .tiles(picture, 1, 1, 0, Pdf::frame)
                        .tiles(picture, 1, 1, 0, Pdf::frame)),
                "is a scan");
        assertRefused(
                () -> read(new Pdf().sheet("20 20 800 1100 re S q 800 0 0 1100 20 20 cm" + Pdf.PICTURE + "Q")),
                "is a scan");
    }

    @Test
    void locksAreRespected() throws IOException {
        AccessPermission noCopying = new AccessPermission();
        noCopying.setCanExtractContent(false);
        AccessPermission noEditing = new AccessPermission();
        noEditing.setCanModify(false);
        assertRefused(() -> read(locked("secret", noEditing)), "locked with a password");
        assertRefused(() -> read(locked("", noCopying)), "locked against copying");
        assertAreas(read(locked("", noEditing)), area(PANEL));
    }

    private static Pdf locked(String password, AccessPermission permission) throws IOException {
        Pdf pdf = new Pdf().sheet(loop(PANEL));
        pdf.document.protect(new StandardProtectionPolicy("owner", password, permission));
        return pdf;
    }

    @Test
    void otherFilesAreNamed() throws IOException {
        Path page = Files.writeString(folder.resolve("a.pdf"), "<html>Please sign in</html>");
        assertRefused(() -> read(page, ReadOptions.DEFAULT), "a.pdf", "not a PDF");
        assertRefused(() -> read(new Pdf().sheet(text(10, 10, "Thank you"))), "found no piece");
        assertRefused(() -> read(new Pdf().sheet("10 10 m 500 l S")), "page 1 is damaged");
        assertRefused(() -> read(new Pdf().sheet(loop(PANEL) + "(open 600 600 90 90 re S")), "breaks off");
        assertAreas(
                read(
                        Files.move(new Pdf().sheet(loop(PANEL)).save(folder), folder.resolve("download")),
                        ReadOptions.DEFAULT),
                area(PANEL));
    }

    @Test
    void contentInAnotherFileIsNotFetched() throws IOException {
        Path other = Files.writeString(folder.resolve("other"), loop(PANEL));
        Pdf pdf = new Pdf().sheet("");
        pdf.document.getPage(0).getContentStreams().next().getCOSObject().setString(COSName.F, other.toString());
        assertRefused(() -> read(pdf), "another file");
    }

    @Test
    void aScriptIsPassedOver() throws IOException {
        Pdf pdf = new Pdf().sheet(loop(PANEL));
        pdf.document.getDocumentCatalog().setOpenAction(new PDActionJavaScript("while (true) {}"));
        assertAreas(read(pdf), area(PANEL));
    }

    @Test
    void eachLimitIsNamed() {
        Pdf thick = new Pdf();
        IntStream.range(0, 2001).forEach(page -> thick.document.addPage(new PDPage()));
        thick.packed = false;
        assertRefused(() -> read(thick), "limit of 2,000 pages");
        assertRefused(() -> read(new Pdf().sheet(" ".repeat(33 << 20))), "limit of 32 MB");
        assertRefused(() -> read(new Pdf().sheet("q ".repeat(1001))), "1,000 nested");
        assertRefused(() -> read(new Pdf().page(200_000, 100, "")), "100 m for the side");
        assertRefused(
                () -> read(new Pdf().sheet("0 0 m" + " 0 900 900 0 0 0 c".repeat(6000) + " S")),
                "1 million points in one path");

        Pdf endless = new Pdf();
        assertRefused(() -> read(endless.sheet(endless.form("A", "/A Do"))), "32 forms");

        Pdf doubling = new Pdf();
        String call = doubling.form("D0", "10 10 m 10 400 400 400 400 10 c S");
        for (int i = 1; i < 30; i++) {
            call = doubling.form("D" + i, call + call);
        }
        doubling.sheet(call);
        assertRefused(() -> read(doubling), "2 million points");
    }

    @Test
    void aPackedObjectCannotFillTheMemory() {
        Pdf pdf = new Pdf().sheet(loop(PANEL));
        pdf.document.getPage(0).getCOSObject().setString("Padding", "a".repeat(33 << 20));
        assertRefused(() -> read(pdf), "limit of 32 MB");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageIsRefusedOrHarmless(boolean packed) throws IOException {
        byte[] clean = Files.readAllBytes(sample(packed, content -> content));
        int refused = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Random random = new Random(seed * 7919L);
            // Damage to the file's bytes seldom gets past its structure, so every other seed spoils only its content.
            Path file = seed % 2 == 0
                    ? Files.writeString(
                            folder.resolve("pattern.pdf"),
                            mutated(new String(clean, StandardCharsets.ISO_8859_1), random),
                            StandardCharsets.ISO_8859_1)
                    : sample(packed, content -> mutated(content, random));
            try {
                assertFalse(read(file, ReadOptions.DEFAULT).unsewn().pieces().isEmpty());
            } catch (PatternException e) {
                refused++;
            } catch (RuntimeException e) {
                fail("seed " + seed + " crashed", e);
            }
        }
        assertTrue(refused > 0 && refused < MUTATIONS, "the damage should range from harmless to fatal");
    }

    private Path sample(boolean packed, UnaryOperator<String> spoil) throws IOException {
        Pdf pdf = new Pdf();
        pdf.packed = packed;
        String nest = pdf.layer("Size 8", true, loop(PANEL))
                + pdf.layer("Size 10", true, "1 0 0 RG [2 1] 0 d 10 20 m 510 35 l 500 300 450 400 400 505 c 50 480 l s")
                + text(100, 100, "Front") + "100 300 50 50 re S" + text(105, 320, "5 cm") + path(0, 0, 300, 0, 0, 300)
                + "W n" + path(100, 120, 100, 400) + "S";
        return pdf.instructions()
                .tiles(
                        pdf.form("All", spoil.apply(nest)),
                        3,
                        2,
                        5,
                        number -> number == 2 ? spoil.apply(Pdf.frame(2)) : Pdf.frame(number))
                .save(folder);
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length());
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        return switch (random.nextInt(6)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 2 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + random.nextInt(60)));
            default ->
                text.substring(0, number.start()) + ODD.get(random.nextInt(ODD.size())) + text.substring(number.end());
        };
    }
}
