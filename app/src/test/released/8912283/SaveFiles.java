import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.toile.app.Toile;
import org.toile.app.drape.*;
import org.toile.app.look.*;
import org.toile.app.project.*;
import org.toile.avatars.*;
import org.toile.patterns.*;
import org.toile.sim.geometry.TriangleMesh;

/** Saves the .toile.json files beside it, into the folder given. It is for the release's jar, not today's. */
public class SaveFiles {
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]).toAbsolutePath().normalize();
        Toile.writePattern(List.of(everyKey()), folder.resolve("every-key.toile.json"));
        draped(folder).write(folder.resolve("draped.toile.json"));
        Project scanned = Project.of(List.of(Garment.blank(0))).withBody(new Body.Imported(coarseBody()));
        new ProjectFile(scanned, null).write(folder.resolve("imported-body.toile.json"));
    }

    static Pattern everyKey() {
        Point a = new Point(0, 0), b = new Point(0.4, 0), c = new Point(0.4, 0.5);
        Point d = new Point(0.2, 0.6), e = new Point(0, 0.5);
        Outline curved = new Outline(List.of(
                new Edge.Arc(a, b, Math.toRadians(30)),
                new Edge.Line(b, c),
                new Edge.Quadratic(c, new Point(0.3, 0.6), d),
                new Edge.Cubic(d, new Point(0.15, 0.6), new Point(0.05, 0.55), e),
                new Edge.Polyline(List.of(e, new Point(-0.01, 0.25), a))));
        Piece front = new Piece(
                "devant é",
                curved,
                List.of(Outline.polygon(List.of(new Point(0.1, 0.1), new Point(0.2, 0.1), new Point(0.1, 0.2)))),
                new Point(1, 0),
                List.of(new Point(0.4, 0.25)),
                new Fabric("mine", 0.21, 0.0006, 900, 700, 60, 12e-6, 9e-6, 0.45),
                new Placement.OnBody(BodyPart.LEFT_LEG, new Point(0.2, 0.5), 0.03, Math.PI / 2, Math.PI / 4),
                "leg",
                Map.of(0, "hem", 1, "side"));
        Piece back = Piece.of("back", Outline.polygon(List.of(a, b, c, e)))
                .withFabric(Toile.fabric("denim"))
                .withPlacement(new Placement.InSpace(0.1, 0.9, -0.2, 0, Math.PI, 0));
        List<Seam> seams = List.of(
                new Seam(List.of(Seam.Part.forward(0, 1)), List.of(Seam.Part.backward(1, 3)), false),
                new Seam(
                        List.of(new Seam.Part(0, 4, 0, 0.25), new Seam.Part(0, 4, 0.5, 1)),
                        List.of(new Seam.Part(1, 1, 0.125, 1)),
                        true));
        Piece pocket = Piece.of("pocket", Outline.polygon(List.of(a, b, c)));
        return new Pattern(
                "every key", List.of(front, back), seams, "M", List.of("S", "M"), List.of(pocket), List.of("A note."));
    }

    /** The skirt is drafted too wide, so that the drape has a support. */
    static ProjectFile draped(Path folder) throws IOException {
        BufferedImage picture = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, 2, 1, new int[] {0xff0000, 0x0000ff}, 0, 2);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", png);

        Body body = new Body.Measured(Measurements.MAN.with(Measure.HEIGHT, 1.75).with(Measure.WAIST, 0.82));
        Pattern wide = org.toile.patterns.samples.Samples.named("skirt", 1.4, 1.1, 1.1, 1.15);
        Garment skirt = Garment.of(wide, 0, Source.of("skirt"))
                .withLook(new Look(0x123456, null))
                .withOffset("front", new Point(1.5, -0.25));
        Source drawing = new Source(folder.resolve("cad/tee.dxf").toString(), 0.0254, 0.01);
        Garment tee = Garment.of(Toile.sample("t-shirt", body.avatar()), 1, drawing)
                .withLook(new Look(0xabcdef, Print.of(png.toByteArray(), 0.08)));
        List<Pin> pins = List.of(new Pin(1, 0, new Point(0.05, -0.3), new Vector3d(0.05, 1.2, 0.16)));
        Project project = new Project(List.of(skirt, tee), body, 0.06, pins);
        Drape drape = Toile.drape(
                        new DrapeRequest(project.patterns(), body.avatar(), project.edge(), 1, 0), new DrapeListener() {
                            @Override
                            public List<Pin> pins() {
                                return pins;
                            }
                        })
                .drape();
        return new ProjectFile(project, drape);
    }

    /** The mannequin with the vertices in each 5 cm cell merged, to keep the file small. */
    static Avatar coarseBody() {
        TriangleMesh fine = Toile.avatar("woman").mesh();
        Map<List<Long>, Integer> cells = new HashMap<>();
        List<Double> positions = new ArrayList<>();
        int[] merged = new int[fine.vertexCount()];
        for (int v = 0; v < merged.length; v++) {
            double[] at = Arrays.copyOfRange(fine.positions(), 3 * v, 3 * v + 3);
            List<Long> cell = Arrays.stream(at).mapToObj(x -> (long) Math.floor(x / 0.05)).toList();
            if (cells.putIfAbsent(cell, cells.size()) == null) {
                Arrays.stream(at).forEach(positions::add);
            }
            merged[v] = cells.get(cell);
        }
        TriangleMesh coarse = new TriangleMesh(
                positions.stream().mapToDouble(x -> x).toArray(),
                Arrays.stream(fine.triangles()).map(v -> merged[v]).toArray());
        Avatar body = Avatars.fromMesh(
                "scan", coarse, new AvatarOptions(LengthUnit.parse("m"), Axis.parse("y"), Axis.parse("z")));
        return new Avatar("scan", body.mesh(), body.skeleton(), body.landmarks(), new Matrix4d().scale(100));
    }
}
