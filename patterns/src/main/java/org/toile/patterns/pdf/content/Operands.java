package org.toile.patterns.pdf.content;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;

/** The values before an operator, or in an array. One that is missing is damage: to skip it would bend a line. */
record Operands(List<COSBase> values) {
    static Operands of(COSArray array) {
        List<COSBase> values = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            values.add(array.getObject(i));
        }
        return new Operands(values);
    }

    <T extends COSBase> T get(int index, Class<T> kind) throws IOException {
        if (index >= values.size() || !kind.isInstance(values.get(index))) {
            throw new IOException("a drawing operator lacks a value");
        }
        return kind.cast(values.get(index));
    }

    double number(int index) throws IOException {
        return get(index, COSNumber.class).floatValue();
    }

    COSName name(int index) throws IOException {
        return get(index, COSName.class);
    }

    double[] numbers() {
        return values.stream()
                .filter(COSNumber.class::isInstance)
                .mapToDouble(value -> ((COSNumber) value).floatValue())
                .toArray();
    }

    AffineTransform matrix() throws IOException {
        return new AffineTransform(number(0), number(1), number(2), number(3), number(4), number(5));
    }
}
