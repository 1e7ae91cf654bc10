package org.toile.app.dress.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Fabric;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.sim.Material;
import org.toile.sim.geometry.Topology;

/** Gives each triangle one material for all the layers that move as one with it. */
public final class Sheets {
    /** A hem's share of a triangle is counted in this many steps, at as many points. */
    private static final int SAMPLES = 6;

    private Sheets() {}

    static List<Material> of(Outfit outfit) {
        Material[] materials = new Material[outfit.triangles.length / 3];
        for (int garment = 0; garment < outfit.garments.size(); garment++) {
            Pattern pattern = outfit.garments.get(garment);
            for (int index = 0; index < pattern.pieces().size(); index++) {
                Piece piece = pattern.pieces().get(index);
                Material whole = of(piece);
                Material[] hemmed = new Material[SAMPLES + 1];
                Arrays.setAll(
                        hemmed, n -> n == 0 ? whole : joined(whole, of(piece.fabric()), (double) n / SAMPLES, false));
                Predicate<Point> inHem = hems(pattern, index);
                outfit.places
                        .trianglesOf(outfit.piece(garment, index))
                        .forEach(triangle -> materials[triangle] = hemmed[covered(outfit, triangle, inHem)]);
            }
        }
        return List.of(materials);
    }

    private static Predicate<Point> hems(Pattern pattern, int piece) {
        Predicate<Point> inHem = point -> false;
        for (Hem hem : pattern.construction(Hem.class)) {
            for (Track track : hem.along()) {
                if (track.piece() == piece) {
                    Trace edge = pattern.trace(track);
                    inHem = inHem.or(point -> edge.isWithin(hem.depth(), point));
                }
            }
        }
        return inHem;
    }

    /** Of three points near a triangle's corners and three near its sides, how many pass a test. */
    private static int covered(Outfit outfit, int triangle, Predicate<Point> test) {
        int count = 0;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            Point own = outfit.places.at(corner);
            Point opposite =
                    outfit.places.at(Topology.next(corner)).towards(outfit.places.at(Topology.previous(corner)), 0.5);
            count += (test.test(own.towards(opposite, 0.3)) ? 1 : 0) + (test.test(own.towards(opposite, 0.85)) ? 1 : 0);
        }
        return count;
    }

    /** A piece's fabric with its layers. */
    public static Material of(Piece piece) {
        Material sheet = of(piece.fabric());
        // Interfacing is fused to one thickness of the cloth, before that is doubled.
        for (boolean fused : new boolean[] {true, false}) {
            for (Layer layer : piece.features().layers()) {
                if (layer.fused() == fused) {
                    sheet = joined(sheet, of(Objects.requireNonNullElse(layer.fabric(), piece.fabric())), 1, fused);
                }
            }
        }
        return sheet;
    }

    public static Material of(Fabric fabric) {
        return new Material(
                fabric.weight(),
                fabric.thickness(),
                fabric.warp(),
                fabric.weft(),
                fabric.bias(),
                fabric.warpBending(),
                fabric.weftBending(),
                fabric.friction());
    }

    /**
     * Weights and stiffnesses add. Fused layers cannot slide on each other, so bending also stretches them: by the
     * parallel-axis rule that adds d² k1 k2 / (k1 + k2), where their middles are d apart.
     */
    private static Material joined(Material a, Material b, double share, boolean fused) {
        double warp = a.warp() + share * b.warp(), weft = a.weft() + share * b.weft();
        double apart = fused ? (a.thickness() + b.thickness()) / 2 : 0;
        return new Material(
                a.density() + share * b.density(),
                a.thickness() + share * b.thickness(),
                warp,
                weft,
                4 / (1 / warp + 1 / weft + 1 / (a.shear() + share * b.shear())),
                a.warpBending() + share * b.warpBending() + apart * apart * a.warp() * b.warp() / warp,
                a.weftBending() + share * b.weftBending() + apart * apart * a.weft() * b.weft() / weft,
                a.friction());
    }
}
