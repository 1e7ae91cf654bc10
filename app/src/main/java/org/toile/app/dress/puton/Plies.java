package org.toile.app.dress.puton;

import java.util.stream.Stream;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Hanger;
import org.toile.app.dress.model.Tube;
import org.toile.app.dress.model.Wardrobe;
import org.toile.avatars.Side;

/** Starts layered garments in their order: each a little further from the skin, and snug wherever another covers it. */
record Plies(Wardrobe wardrobe, Wearer wearer) {
    /** From the skin to the first layer, and from each to the next, m. */
    private static final double FIRST = 0.005;

    private static final double NEXT = 0.011;

    /** A garment is held snug this far beyond the hem of one over it, m. */
    private static final double MARGIN = 0.05;

    double standOff(GarmentModel garment) {
        return FIRST + NEXT * garment.layer();
    }

    /** A lapel lies on its own garment. */
    double standOff(GarmentModel garment, int vertex) {
        return standOff(garment) + (wardrobe.shell().cornersOf(vertex).length == 0 ? NEXT : 0);
    }

    /** The lowest height that a garment over this one may reach. */
    double coveredDownTo(GarmentModel garment) {
        return over(garment).mapToDouble(this::lowest).min().orElse(Double.POSITIVE_INFINITY);
    }

    boolean isCovered(GarmentModel garment, Side side) {
        return over(garment)
                .anyMatch(outer ->
                        outer.hanger() == Hanger.NECK || outer.shoulder(side).isPresent());
    }

    /** Whether something is worn over its shoulders. */
    boolean isYokeCovered(GarmentModel garment) {
        return !garment.shoulders().isEmpty()
                && garment.shoulders().stream().allMatch(shoulder -> isCovered(garment, shoulder.side()));
    }

    /** How much lower than the first layer's its underarm and crotch have to be, m. */
    double drop(GarmentModel garment) {
        return standOff(garment) - FIRST;
    }

    private Stream<GarmentModel> over(GarmentModel garment) {
        return wardrobe.garments().stream().filter(other -> other.layer() > garment.layer());
    }

    private double lowest(GarmentModel garment) {
        Tube trunk = garment.trunk();
        if (trunk == null) {
            return Double.POSITIVE_INFINITY;
        }
        double top = garment.hanger() == Hanger.WAIST
                ? wearer.marks().waist()
                : wearer.marks().armpit();
        return garment.legs().isEmpty()
                ? top - trunk.length() - MARGIN
                : wearer.marks().floor();
    }
}
