package org.toile.app.dress.puton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Drafts;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapeListener;
import org.toile.app.dress.arrange.Arrangement;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.model.Wardrobe;
import org.toile.app.verdict.Verdict;
import org.toile.avatars.Avatar;
import org.toile.patterns.Pattern;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.Vertices;

/** Before it has fallen or met the body, a garment is already on the right way. */
class PuttingOnTest {
    private static Wardrobe read(Pattern pattern, Wearer wearer) {
        Outfit outfit = Outfit.levels(List.of(pattern), 0.04).get(0);
        return Wardrobe.read(outfit, Arrangement.of(outfit, wearer), wearer);
    }

    @ParameterizedTest
    @CsvSource({
        "t-shirt, woman",
        "t-shirt, toddler",
        "hoodie, man",
        "hoodie, hair",
        "dress, collar",
        "trousers, toddler",
        "trousers, boots",
        "skirt, man",
        "draft:tank, woman",
        "draft:tee, man",
        "draft:boat-neck, woman",
        "draft:one-shoulder, woman",
        "draft:cut-out-skirt, woman",
        "draft:shorts, woman",
        "draft:plunging, woman",
        "draft:lopsided, woman"
    })
    void everyLimbIsThroughItsOpeningAndNoClothIsDeepInTheBody(String name, String wearer) {
        Avatar avatar = Wearers.named(wearer);
        Pattern pattern = Wearers.pattern(name, avatar);
        Body body = new Body(new Wearer(avatar));
        Wardrobe wardrobe = read(pattern, body.wearer);
        double[] x = PuttingOn.dress(wardrobe, body, new Run(CpuBackend.factory(1), DrapeListener.NONE));
        assertEquals(
                List.of(), Verdict.faults(List.of(pattern), wardrobe.outfit().draped(x), avatar));
        for (int i = 0; i < x.length; i += 3) {
            assertTrue(body.field().signedDistance(x[i], x[i + 1], x[i + 2]) > -0.02, Vertices.get(x, i / 3)::toString);
        }
    }

    @Test
    void aStraightTubeIsUnrolledEvenlyFromItsCentreFront() {
        Wardrobe wardrobe = read(Drafts.named("tank"), new Wearer(Wearers.named("woman")));
        Unrolling cloth =
                new Unrolling(wardrobe.shell(), wardrobe.garments().get(0).trunk(), 0.9);
        cloth.face(wardrobe.layout().normals(), new Vector3d(0, 0, 1), new Vector3d(1, 0, 0));
        assertEquals(1.04, cloth.girth(0.2), 0.005);
        assertTrue(cloth.vertices.length > 200);
        for (int vertex : cloth.vertices) {
            double fromFront = wardrobe.layout().x(vertex) / 1.04;
            double expected = wardrobe.layout().normals()[3 * vertex + 2] >= 0 ? fromFront : 0.5 - fromFront;
            assertEquals(0, Math.IEEEremainder(cloth.share(vertex) - expected, 1), 0.01);
        }
    }
}
