package org.toile.app;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;
import org.toile.avatars.Skeleton;
import org.toile.patterns.Fabric;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/** A cylinder for a body and tubes for garments, so that every measurement has an exact answer. */
public final class Shapes {
    public static final double BODY_RADIUS = 0.15;
    public static final double BODY_GIRTH = 2 * Math.PI * BODY_RADIUS;
    public static final Fabric FABRIC = new Fabric("plain weave", 0.1, 0.002, 1000, 1000, 100, 1e-5, 1e-5, 0.3);
    public static final int COLUMNS = 48;
    public static final int ROWS = 10;

    /**
     * One piece, sewn to itself at the back.
     *
     * @param girth the flat piece's width
     */
    public record Tube(String name, double radius, double girth, double bottom, double top, Point grain) {
        public Tube(double radius, double girth, double bottom, double top) {
            this("tube", radius, girth, bottom, top, new Point(0, 1));
        }

        public static Tube slack(double radius, double bottom, double top) {
            return new Tube(radius, 2 * Math.PI * radius, bottom, top);
        }
    }

    private Shapes() {}

    /** Each tube is a garment. */
    public static DrapedMesh cloth(Tube... tubes) {
        DoubleStream.Builder positions = DoubleStream.builder(), flat = DoubleStream.builder();
        IntStream.Builder corners = IntStream.builder(), flatCorners = IntStream.builder();
        List<DrapedPiece> pieces = new ArrayList<>();
        for (Tube tube : tubes) {
            int firstRow = pieces.size() * (ROWS + 1);
            for (int row = 0; row <= ROWS; row++) {
                double y = tube.bottom + (tube.top - tube.bottom) * row / ROWS;
                for (int column = 0; column <= COLUMNS; column++) {
                    flat.add(tube.girth * column / COLUMNS).add(y);
                    double angle = 2 * Math.PI * column / COLUMNS - Math.PI;
                    if (column < COLUMNS) {
                        positions.add(tube.radius * Math.sin(angle)).add(y).add(tube.radius * Math.cos(angle));
                    }
                    for (int k = 0; k < 6 && row < ROWS && column < COLUMNS; k++) {
                        int r = firstRow + row + "001011".charAt(k) - '0', c = column + "011010".charAt(k) - '0';
                        corners.add(r * COLUMNS + c % COLUMNS);
                        flatCorners.add(r * (COLUMNS + 1) + c);
                    }
                }
            }
            pieces.add(new DrapedPiece(pieces.size(), 0, tube.name, tube.grain, FABRIC));
        }
        TriangleMesh surface =
                new TriangleMesh(positions.build().toArray(), corners.build().toArray());
        int[] owners = IntStream.range(0, surface.triangleCount())
                .map(t -> t / (2 * ROWS * COLUMNS))
                .toArray();
        return new DrapedMesh(
                surface, flat.build().toArray(), flatCorners.build().toArray(), owners, pieces);
    }

    /** An open-ended cylinder 1.7 m tall, whose arms and legs exist only in its skeleton. */
    public static Avatar pillar() {
        Limb spine = limb(BODY_RADIUS, 0, 0, 1.6, 1.5, 1.45, 1.25, 1.05, 0.85);
        Skeleton skeleton = new Skeleton(
                spine,
                limb(0.04, 0.4, 0.1, 1.4, 1.2, 1.0, 0.9),
                limb(0.04, -0.4, -0.1, 1.4, 1.2, 1.0, 0.9),
                limb(0.07, 0.08, 0, 0.85, 0.75, 0.45, 0.1),
                limb(0.07, -0.08, 0, 0.85, 0.75, 0.45, 0.1));
        Landmarks levels = new Landmarks(0, 0.75, 0.85, 1.05, 1.25, 1.3, 1.45, 1.7, BODY_GIRTH, BODY_GIRTH, BODY_GIRTH);
        return new Avatar("pillar", cloth(Tube.slack(BODY_RADIUS, 0, 1.7)).surface(), skeleton, levels, new Matrix4d());
    }

    /** Writes a print that is twice as tall as wide: red above, blue below. */
    public static Path stripes(Path folder) throws IOException {
        BufferedImage image = new BufferedImage(32, 64, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 32 * 64; i++) {
            image.setRGB(i % 32, i / 32, i / 32 < 32 ? 0xFF0000 : 0x0000FF);
        }
        Path file = folder.resolve("stripes.png");
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    private static Limb limb(double radius, double x, double xStep, double... heights) {
        List<Vector3dc> joints = new ArrayList<>();
        for (double y : heights) {
            joints.add(new Vector3d(x + xStep * joints.size(), y, 0));
        }
        return new Limb(joints, joints.stream().map(joint -> radius).toList());
    }
}
