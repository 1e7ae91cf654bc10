package org.toile.app.editor.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Pin;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.simulation.Shown;
import org.toile.app.editor.space.Gadgets.Cord;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Session;
import org.toile.app.project.Project;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** The threads between edges that are yet to be sewn, or else the line from each pin to its cloth. */
final class Cords {
    static final Color PIN = Color.web("#8250df");

    /** Between threads, m. */
    private static final double SPACING = 0.06;

    /** m. */
    private static final double THREAD = 0.006;

    /** What the cords were worked out from. */
    private record Basis(Shown shown, Project project, Optional<Pin> pull) {}

    private @Nullable Basis basis;
    private List<Cord> cords = List.of();

    List<Cord> of(Session session) {
        Basis now = new Basis(
                session.simulation().shown(),
                session.document().committed(),
                session.simulation().pull());
        if (!now.equals(basis)) {
            basis = now;
            DrapedMesh cloth = now.shown().cloth();
            cords = cloth == null
                    ? List.of()
                    : now.shown().sewn() ? pinLines(now, cloth) : threads(now.project(), new ClothMap(cloth));
        }
        return cords;
    }

    private static List<Cord> threads(Project project, ClothMap map) {
        List<Cord> threads = new ArrayList<>();
        for (int garment = 0; garment < project.garments().size(); garment++) {
            Pattern pattern = project.patterns().get(garment);
            for (int index = 0; index < pattern.seams().size(); index++) {
                Seam seam = pattern.seams().get(index);
                int count = 2 + (int) (pattern.length(seam.a()) / SPACING);
                List<Vector3d> a = map.along(garment, pattern, seam.a(), count),
                        b = map.along(garment, pattern, seam.b(), count);
                List<Vector3d> lace = new ArrayList<>();
                for (int i = 0; i < count && a.size() + b.size() == 2 * count; i++) {
                    lace.addAll(i % 2 == 0 ? List.of(a.get(i), b.get(i)) : List.of(b.get(i), a.get(i)));
                }
                cord(lace, Palette.seam(index)).ifPresent(threads::add);
            }
        }
        return threads;
    }

    private static List<Cord> pinLines(Basis now, DrapedMesh cloth) {
        List<Cord> lines = new ArrayList<>();
        for (Pin pin : Lists.joined(now.project().pins(), now.pull().stream().toList())) {
            Piece piece = now.project().patterns().get(pin.garment()).pieces().get(pin.piece());
            ClothMap.inside(cloth, pin.garment(), piece, pin.point())
                    .flatMap(at -> cord(List.of(at, new Vector3d(now.shown().carry(pin.target()))), PIN))
                    .ifPresent(lines::add);
        }
        return lines;
    }

    /** A tube cannot be drawn through the same point twice running. */
    private static Optional<Cord> cord(List<Vector3d> points, Color colour) {
        List<Vector3d> apart = IntStream.range(0, points.size())
                .filter(i -> i == 0 || points.get(i).distance(points.get(i - 1)) > 1e-4)
                .mapToObj(points::get)
                .toList();
        return apart.size() < 2 ? Optional.empty() : Optional.of(new Cord(apart, colour, THREAD));
    }
}
