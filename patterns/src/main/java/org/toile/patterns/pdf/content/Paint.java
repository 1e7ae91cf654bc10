package org.toile.patterns.pdf.content;

import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.drawing.Pen;

/**
 * A colour, true enough to tell lines apart and to know black and white. Profiles are not applied.
 *
 * @param space the name of a spot ink or of a space whose numbers are no grey, RGB or CMYK; else empty
 * @param opaque false if it is wholly transparent
 */
record Paint(String space, String colour, boolean opaque) {
    static final Paint BLACK = new Paint("", Pen.BLACK, true);

    private static final List<String> NAMED = List.of("Indexed", "DeviceN", "Lab");

    Paint inSpace(@Nullable COSBase definition) {
        String name = "";
        if (definition instanceof COSArray array && array.size() > 1 && array.getObject(0) instanceof COSName family) {
            if (family.equals(COSName.SEPARATION) && array.getObject(1) instanceof COSName ink) {
                name = ink.getName();
            } else if (NAMED.contains(family.getName())) {
                name = family.getName();
            }
        }
        return new Paint(name, Pen.BLACK, opaque);
    }

    Paint withOpacity(double opacity) {
        return new Paint(space, colour, opacity > 0);
    }

    Paint with(double[] parts) {
        return new Paint(space, space.isEmpty() ? process(parts) : special(parts), opaque);
    }

    /** White on white paper is as good as nothing. */
    boolean shows() {
        return opaque && !colour.equals(Pen.WHITE);
    }

    private String special(double[] parts) {
        if (parts.length == 1 && (space.equals("All") || space.equals("Black"))) {
            return process(new double[] {1 - parts[0]});
        }
        return space + " " + Arrays.toString(parts);
    }

    private static String process(double[] parts) {
        return switch (parts.length) {
            case 1 -> Pen.colour(parts[0], parts[0], parts[0]);
            case 3 -> Pen.colour(parts[0], parts[1], parts[2]);
            case 4 ->
                Pen.colour(
                        (1 - parts[0]) * (1 - parts[3]),
                        (1 - parts[1]) * (1 - parts[3]),
                        (1 - parts[2]) * (1 - parts[3]));
            default -> Pen.BLACK;
        };
    }
}
