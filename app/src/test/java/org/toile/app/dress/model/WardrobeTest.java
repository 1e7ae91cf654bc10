package org.toile.app.dress.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Drafts;
import org.toile.app.Wearers;
import org.toile.app.dress.arrange.Arrangement;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Outfit;
import org.toile.patterns.Pattern;

class WardrobeTest {
    private static final Wearer WOMAN = new Wearer(Wearers.named("woman"));

    private static Wardrobe read(Pattern pattern, double edge) {
        Outfit outfit = Outfit.levels(List.of(pattern), edge).get(0);
        return Wardrobe.read(outfit, Arrangement.of(outfit, WOMAN), WOMAN);
    }

    private static String kind(Pattern pattern, double edge) {
        GarmentModel garment = read(pattern, edge).garments().get(0);
        return garment.hanger() + " " + garment.shoulders().size() + " "
                + garment.legs().size() + (garment.hood().length > 0 ? " hood" : "");
    }

    @ParameterizedTest
    @CsvSource({
        "t-shirt, SHOULDERS 2 0",
        "hoodie, SHOULDERS 2 0 hood",
        "dress, SHOULDERS 2 0",
        "skirt, WAIST 0 0",
        "trousers, WAIST 0 2",
        "draft:tank, SHOULDERS 2 0",
        "draft:boat-neck, SHOULDERS 2 0",
        "draft:one-shoulder, SHOULDERS 1 0",
        "draft:tube-dress, CHEST 0 0",
        "draft:cut-out-skirt, WAIST 0 0",
        "draft:cape, NECK 0 0",
        "draft:camisole, SHOULDERS 2 0",
        "draft:briefs, WAIST 0 2",
        "draft:bodysuit, SHOULDERS 2 2",
        "draft:playsuit, CHEST 0 2",
        "draft:shorts, WAIST 0 2"
    })
    void eachKindIsReadAlikeAtEveryMeshSize(String name, String expected) {
        for (double edge : new double[] {0.025, 0.04, 0.048}) {
            assertEquals(expected, kind(Wearers.pattern(name, WOMAN.avatar()), edge));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tank", "tee", "skirt", "shorts"})
    void aPlacementThatIsFarOffChangesNothing(String name) {
        Pattern pattern = Drafts.named(name);
        String expected = kind(pattern, 0.04);
        assertEquals(expected, kind(Drafts.moved(pattern, 0, 0, 0.45, 0), 0.04));
        assertEquals(expected, kind(Drafts.moved(pattern, 0, 0, 0.22, 0), 0.04));
        assertEquals(expected, kind(Drafts.moved(pattern, 0, 0.6, -0.8, 2), 0.04));
        assertEquals(expected, kind(Drafts.moved(pattern, 1, -0.5, 0.4, 1), 0.04));
    }

    @Test
    void aSleeveIsAsLongAsItsUnderarmSeam() {
        Wardrobe wardrobe = read(Drafts.named("tee"), 0.03);
        for (Shoulder shoulder : wardrobe.garments().get(0).shoulders()) {
            assertEquals(Math.hypot(0.12, 0.08), shoulder.sleeve().length(), 0.01);
            assertEquals(shoulder.side().sign * 0.26, wardrobe.layout().x(shoulder.underarm()), 0.01);
            assertEquals(shoulder.side().sign * 0.115, wardrobe.layout().x(shoulder.strap()), 0.03);
        }
    }

    @Test
    void unsewnPiecesHangFromNothing() {
        List<GarmentModel> parts =
                read(Drafts.named("tank").withSeams(List.of()), 0.04).garments();
        assertEquals(
                List.of(Hanger.NOTHING, Hanger.NOTHING),
                parts.stream().map(GarmentModel::hanger).toList());
    }
}
