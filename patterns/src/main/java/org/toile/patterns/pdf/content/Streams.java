package org.toile.patterns.pdf.content;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Unpacks streams within the limits. PDFBox's own way holds the whole result, however large. */
final class Streams {
    private static final Set<String> FLATE = Set.of("FlateDecode", "Fl");

    /** Those that are not for pictures, which are never decoded. */
    private static final Set<String> OTHERS = Set.of(
            "LZWDecode", "LZW", "ASCII85Decode", "A85", "ASCIIHexDecode", "AHx", "RunLengthDecode", "RL", "Crypt");

    private Streams() {}

    static byte[] unpack(COSStream stream, Budget budget) throws IOException {
        if (stream.containsKey(COSName.F)) {
            throw new IOException("its content is kept in another file, and Toile opens no other");
        }
        byte[] bytes;
        try (InputStream raw = stream.createRawInputStream()) {
            bytes = raw.readAllBytes();
        }
        List<COSName> filters = new PDStream(stream).getFilters();
        for (int i = 0; i < filters.size() && bytes.length > 0; i++) {
            String name = filters.get(i).getName();
            Bounded out = new Bounded();
            if (FLATE.contains(name)) {
                inflate(bytes, out);
            } else if (!OTHERS.contains(name)) {
                throw new IOException("its content is packed as " + name);
            }
            if (!FLATE.contains(name) || stream.containsKey(COSName.DECODE_PARMS)) {
                out.reset();
                FilterFactory.INSTANCE.getFilter(name).decode(new ByteArrayInputStream(bytes), out, stream, i);
            }
            bytes = out.toByteArray();
            budget.unpacked(bytes.length);
        }
        budget.unpacked(filters.isEmpty() ? bytes.length : 0);
        return bytes;
    }

    /** Strictly: PDFBox passes over a wrong checksum, and one changed digit is another pattern. */
    private static void inflate(byte[] packed, Bounded out) throws IOException {
        Inflater inflater = new Inflater();
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed), inflater)) {
            in.transferTo(out);
        } finally {
            inflater.end();
        }
    }

    private static final class Bounded extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int value) {
            makeRoom(1);
            super.write(value);
        }

        @Override
        public synchronized void write(byte[] bytes, int from, int length) {
            makeRoom(length);
            super.write(bytes, from, length);
        }

        private void makeRoom(int more) {
            if (more > Budget.MAX_STREAM_BYTES - count) {
                throw Budget.past("32 MB in one unpacked stream");
            }
        }
    }
}
