package org.toile.app.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.toile.app.files.AtomicFiles;
import org.toile.app.files.Spool;

/** Writes a GIF that repeats, one picture at a time. Closing it puts the file in place. */
public final class Gif implements Closeable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final Path file;
    private final Palette palette;
    private final IndexColorModel colours;
    private final Spool spool;
    private final ImageOutputStream stream;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private boolean empty = true;

    /** {@code sample} shows all the colours that will be needed. */
    public Gif(Path file, Picture sample) throws IOException {
        this.file = file;
        palette = new Palette(sample);
        colours = new IndexColorModel(8, 256, Arrays.copyOf(palette.colours, 256), 0, false, -1, DataBuffer.TYPE_BYTE);
        spool = new Spool(file);
        stream = new MemoryCacheImageOutputStream(spool.out());
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    /** Shows a picture for so many hundredths of a second. */
    public void add(Picture picture, int hundredths) throws IOException {
        BufferedImage image =
                new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_INDEXED, colours);
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), palette.indices(picture));
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        metadata.mergeTree(FORMAT, timing(hundredths));
        writer.writeToSequence(new IIOImage(image, null, metadata), settings);
        stream.flush();
        empty = false;
    }

    private IIOMetadataNode timing(int hundredths) {
        IIOMetadataNode root = new IIOMetadataNode(FORMAT), control = child(root, "GraphicControlExtension");
        Map.of(
                        "disposalMethod", "none",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "FALSE",
                        "transparentColorIndex", "0",
                        "delayTime", Integer.toString(hundredths))
                .forEach(control::setAttribute);
        if (empty) {
            IIOMetadataNode forEver = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            forEver.setAttribute("applicationID", "NETSCAPE");
            forEver.setAttribute("authenticationCode", "2.0");
            forEver.setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }

    @Override
    public void close() throws IOException {
        try (spool) {
            if (!empty) {
                writer.endWriteSequence();
                stream.close();
                AtomicFiles.write(file, spool::copyTo);
            }
        } finally {
            writer.dispose();
        }
    }
}
