package org.toile.app.render;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.toile.app.files.AtomicFiles;

/**
 * An opaque image.
 *
 * @param pixels sRGB as 0xFFRRGGBB, row by row from the top
 */
public record Picture(int width, int height, int[] pixels) {
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte TRUE_COLOUR = 2;
    private static final byte SUBTRACT_LEFT = 1;

    /** Joins pictures of one height, from left to right. */
    public static Picture sideBySide(List<Picture> parts) {
        int width = parts.stream().mapToInt(Picture::width).sum();
        int height = parts.get(0).height;
        int[] pixels = new int[width * height];
        int left = 0;
        for (Picture part : parts) {
            for (int y = 0; y < height; y++) {
                System.arraycopy(part.pixels, y * part.width, pixels, y * width + left, part.width);
            }
            left += part.width;
        }
        return new Picture(width, height, pixels);
    }

    /** Encoded here because ImageIO would first start AWT. */
    public void writePng(Path file) throws IOException {
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) 8)
                .put(TRUE_COLOUR)
                .array();
        byte[] rows = compressedRows();
        AtomicFiles.write(file, stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            out.writeLong(PNG_SIGNATURE);
            writeChunk(out, "IHDR", header);
            writeChunk(out, "IDAT", rows);
            writeChunk(out, "IEND", new byte[0]);
        });
    }

    private byte[] compressedRows() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(3);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
            for (int y = 0; y < height; y++) {
                out.write(filteredRow(y));
            }
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private byte[] filteredRow(int y) {
        byte[] row = new byte[1 + 3 * width];
        row[0] = SUBTRACT_LEFT;
        for (int x = 0, left = 0; x < width; x++) {
            int pixel = pixels[y * width + x];
            row[3 * x + 1] = (byte) ((pixel >> 16) - (left >> 16));
            row[3 * x + 2] = (byte) ((pixel >> 8) - (left >> 8));
            row[3 * x + 3] = (byte) (pixel - left);
            left = pixel;
        }
        return row;
    }

    private static void writeChunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
