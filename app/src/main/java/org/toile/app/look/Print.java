package org.toile.app.look;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * One repeat of a print. It tiles the fabric with the picture's top along the grain.
 *
 * @param file the PNG or JPEG file's bytes
 * @param pixels sRGB, row by row from the top
 * @param width of one repeat on the fabric, m
 */
public record Print(byte[] file, boolean jpeg, int[] pixels, int columns, double width) {
    private static final int MAX_BYTES = 64 << 20;
    private static final int MAX_SIDE = 8192;

    /** Reads a PNG or JPEG picture. The message of a failure gives the cause but not the file. */
    public static Print read(Path path, double width) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            // A pipe reports no size, so the read is bounded too.
            if (Files.size(path) <= MAX_BYTES) {
                byte[] bytes = in.readNBytes(MAX_BYTES + 1);
                if (bytes.length <= MAX_BYTES) {
                    return of(bytes, width);
                }
            }
            throw new IOException("it is over the limit: a print may be at most " + (MAX_BYTES >> 20) + " MB");
        }
    }

    /** From the bytes of a PNG or JPEG file. */
    public static Print of(byte[] bytes, double width) throws IOException {
        boolean jpeg = bytes.length > 2 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xD8;
        boolean png = bytes.length > 2 && bytes[0] == (byte) 0x89 && bytes[1] == 'P';
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!(jpeg || png) || !readers.hasNext()) {
                throw new IOException("a print must be a PNG or JPEG picture");
            }
            BufferedImage image = decode(readers.next(), in);
            int columns = image.getWidth();
            int[] pixels = image.getRGB(0, 0, columns, image.getHeight(), null, 0, columns);
            return new Print(bytes, jpeg, pixels, columns, width);
        }
    }

    private static BufferedImage decode(ImageReader reader, ImageInputStream in) throws IOException {
        try {
            // Metadata is passed over, since its compressed text can be far larger than the picture.
            reader.setInput(in, false, true);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE) {
                throw new IOException("it is over the limit: a print may be at most " + MAX_SIDE + " pixels a side");
            }
            return reader.read(0);
        } catch (RuntimeException e) {
            // The JDK's decoders answer some damaged files with unchecked exceptions.
            throw new IOException("the picture is damaged", e);
        } finally {
            reader.dispose();
        }
    }

    public Print withWidth(double width) {
        return new Print(file, jpeg, pixels, columns, width);
    }

    public int rows() {
        return pixels.length / columns;
    }

    /** The length of one repeat along the grain, m. */
    public double height() {
        return width * rows() / columns;
    }

    public String extension() {
        return jpeg ? "jpg" : "png";
    }
}
