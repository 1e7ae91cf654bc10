package org.toile.patterns.pdf.content;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;

/** Measures the streams that hold a file's own structure before PDFBox unpacks them without a limit. */
final class GuardedParser extends PDFParser {
    private final Budget budget;
    private final Set<Long> measured = new HashSet<>();

    GuardedParser(byte[] file, Budget budget) throws IOException {
        super(new RandomAccessReadBuffer(file), "");
        this.budget = budget;
    }

    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (COSName.XREF.equals(dictionary.getItem(COSName.TYPE))) {
            Streams.unpack(stream, budget);
        }
        return stream;
    }

    @Override
    protected COSBase parseObjectStreamObject(long container, COSObjectKey key) throws IOException {
        if (measured.add(container)
                && document.getObjectFromPool(new COSObjectKey(container, 0)).getObject() instanceof COSStream stream) {
            Streams.unpack(stream, budget);
        }
        return super.parseObjectStreamObject(container, key);
    }
}
