package org.toile.patterns;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads text however it was saved: with or without a byte-order mark, in UTF-8, UTF-16 or UTF-32. */
public final class TextFiles {
    public static final int MAX_BYTES = 64 << 20;

    private TextFiles() {}

    /** The text of a file that must be Unicode. */
    public static String read(Path file) {
        return unicode(bytes(file))
                .orElseThrow(() -> new PatternException("this is not UTF-8 or UTF-16 text; save it as UTF-8").in(file));
    }

    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new PatternException("this is a folder, not a file").in(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe reports no size, so the read is bounded too.
            if (Files.size(file) <= MAX_BYTES) {
                byte[] bytes = in.readNBytes(MAX_BYTES + 1);
                if (bytes.length <= MAX_BYTES) {
                    return bytes;
                }
            }
            throw new PatternException("the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB").in(file);
        } catch (NoSuchFileException e) {
            throw new PatternException("no such file").in(file);
        } catch (AccessDeniedException e) {
            throw new PatternException("no permission to read the file").in(file);
        } catch (IOException e) {
            throw new PatternException("cannot read the file: " + e.getMessage()).in(file);
        }
    }

    /** The text without its byte-order mark; empty if it is not Unicode, so that a caller may try a code page. */
    public static Optional<String> unicode(byte[] bytes) {
        return decode(bytes, encodingOf(bytes)).map(text -> text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** Empty if the bytes are not valid in that encoding. */
    public static Optional<String> decode(byte[] bytes, Charset encoding) {
        // Checked a little at a time, since a decoder's buffer for the whole would be twice the size of the file.
        try (Reader text = new InputStreamReader(new ByteArrayInputStream(bytes), encoding.newDecoder())) {
            text.transferTo(Writer.nullWriter());
            return Optional.of(new String(bytes, encoding));
        } catch (IOException invalid) {
            return Optional.empty();
        }
    }

    /** Every format read here starts with an ASCII character, so without a mark the zero bytes tell. */
    private static Charset encodingOf(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
