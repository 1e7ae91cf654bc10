package org.toile.app.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/** Writes under pictures. */
public final class Captions {
    private static final int LINE = 26;

    private Captions() {}

    /**
     * The first line is bold. On a system with no fonts the room is left blank, with a warning.
     *
     * @param room for so many lines
     */
    public static Picture under(Picture picture, List<String> lines, int room) {
        int width = picture.width(), height = picture.height() + LINE * (room + 1);
        int[] pixels = Arrays.copyOf(picture.pixels(), width * height);
        Arrays.fill(pixels, picture.pixels().length, pixels.length, 0xFFFFFFFF);
        try {

            BufferedImage strip = new BufferedImage(width, height - picture.height(), BufferedImage.TYPE_INT_RGB);
            write(strip, lines);
            int[] written = strip.getRGB(0, 0, width, strip.getHeight(), null, 0, width);
            System.arraycopy(written, 0, pixels, picture.pixels().length, written.length);
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            System.getLogger("org.toile")
                    .log(System.Logger.Level.WARNING, "the picture has no captions, since Java finds no fonts");
        }
        return new Picture(width, height, pixels);
    }

    private static void write(BufferedImage strip, List<String> lines) {
        Graphics2D pen = strip.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, strip.getWidth(), strip.getHeight());
        pen.setColor(Color.DARK_GRAY);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        for (int i = 0; i < lines.size(); i++) {
            pen.setFont(new Font(Font.SANS_SERIF, i == 0 ? Font.BOLD : Font.PLAIN, i == 0 ? 20 : 17));
            pen.drawString(
                    lines.get(i),
                    (strip.getWidth() - pen.getFontMetrics().stringWidth(lines.get(i))) / 2,
                    LINE * (i + 1));
        }
        pen.dispose();
    }
}
