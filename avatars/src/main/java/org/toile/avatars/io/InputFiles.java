package org.toile.avatars.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.toile.avatars.AvatarException;

/** The one place where avatar files are opened and their text is decoded. */
public final class InputFiles {
    private static final int MAX_TYPED_MEGABYTES = 1;

    private InputFiles() {}

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    interface Reader<T> {
        T read(Path file) throws IOException;
    }

    static byte[] read(Path file, int maxMegabytes) {
        return read(file, maxMegabytes, Files::readAllBytes);
    }

    /** The text of a small file that a person may have typed, pasted or saved from a spreadsheet. */
    public static String typedText(Path file) {
        return typedText(read(file, MAX_TYPED_MEGABYTES));
    }

    /**
     * What is not Unicode is taken for Windows' Western code page, which matters only for ½ and curly quotes. Text
     * copied from a web page has no-break spaces, which no syntax counts as spaces.
     */
    public static String typedText(byte[] bytes) {
        byte[] plain = utf8(bytes);
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(plain))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(plain, Charset.forName("windows-1252"));
        }
        return text.replaceAll("\\p{Zs}", " ").replaceAll("[\\p{Cf}\\x1a]", "").replaceAll("\r\n?", "\n");
    }

    static <T> T read(Path file, int maxMegabytes, Reader<T> reader) {
        if (!Files.isRegularFile(file)) {
            throw new AvatarException(Files.exists(file) ? "not an ordinary file" : "no such file");
        }
        try {
            long size = Files.size(file);
            if (size == 0) {
                throw new AvatarException("the file is empty");
            }
            if (size > (long) maxMegabytes << 20) {
                throw new AvatarException("the file is over the limit of " + maxMegabytes + " MB");
            }
            return reader.read(file);
        } catch (AccessDeniedException e) {
            throw new AvatarException("no permission to read the file", e);
        } catch (IOException e) {
            throw new AvatarException("cannot read the file: " + e.getMessage(), e);
        }
    }

    /** A file's text made fit for a one-line message. */
    public static String printable(String text, int maxLength) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), maxLength); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return text.length() > maxLength ? shown + "..." : shown.toString();
    }

    public static String quoted(String text) {
        return "'" + printable(text, 60) + "'";
    }

    /** Text as UTF-8 with no byte-order mark. UTF-16 and UTF-32 show by their mark or their zero bytes. */
    static byte[] utf8(byte[] bytes) {
        if (bytes.length < 4) {
            return bytes;
        }
        if (bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF) {
            return Arrays.copyOfRange(bytes, 3, bytes.length);
        }
        boolean bigEndian = bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF);
        boolean littleEndian = bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE);
        if (!bigEndian && !littleEndian) {
            return bytes;
        }
        boolean wide = bigEndian ? bytes[0] == 0 && bytes[1] == 0 : bytes[2] == 0 && bytes[3] == 0;
        String text = new String(bytes, Charset.forName((wide ? "UTF-32" : "UTF-16") + (bigEndian ? "BE" : "LE")));
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0).getBytes(StandardCharsets.UTF_8);
    }
}
