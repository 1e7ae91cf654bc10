package org.toile.app.editor.space;

import java.util.Optional;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.simulation.Readings;
import org.toile.app.surface.BodyDistance;

/** What the cloth's colour shows. */
public enum FitMap {
    FABRIC("Fabric"),
    STRAIN("Strain"),
    PRESSURE("Pressure"),
    DISTANCE("Distance");

    private final String title;

    FitMap(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    Optional<Shading> shading(Readings readings, DrapedMesh cloth, Units units) {
        return switch (this) {
            case FABRIC -> Optional.empty();
            case STRAIN -> Optional.of(Shading.ofStrain(readings.strain(), cloth));
            case PRESSURE ->
                Optional.of(Shading.of("Pressure on the body", "kPa", readings.pressure(), 0.001, 0.1, false));
            case DISTANCE ->
                Optional.of(Shading.of(
                                "Distance from the body",
                                units.symbol(),
                                readings.distance(),
                                1 / units.metres(),
                                1,
                                true)
                        .cutOffAt(BodyDistance.RANGE / units.metres()));
        };
    }
}
