package org.toile.app.dress.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Wearers;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Side;

class DressFormsTest {
    private final Body body = new Body(new Wearer(Wearers.named("woman")));
    private final Landmarks marks = body.wearer.marks();

    @Test
    void theTrunkHasTheBodysGirthsWithoutItsArms() {
        DressForm trunk = body.forms().trunk();
        assertEquals(0.90, trunk.girth(trunk.distanceToHeight(marks.bust())), 0.015);
        assertEquals(0.72, trunk.girth(trunk.distanceToHeight(marks.waist())), 0.015);
        assertEquals(0.98, trunk.girth(trunk.distanceToHeight(marks.hips())), 0.015);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 1})
    void aCoverHoweverWideMeetsNoLimb(double standOff) {
        DressForms forms = body.forms();
        for (DressForm form : List.of(forms.trunk(), forms.arm(Side.LEFT), forms.leg(Side.RIGHT))) {
            DressForm.Cover cover = form.cover(distance -> standOff, 0.005);
            for (int i = 0; i < 1000; i++) {
                Vector3d point = cover.point(0.02 + i * 0.0004, i * 0.137);
                assertTrue(body.field().signedDistance(point.x, point.y, point.z) > -0.002, point::toString);
            }
        }
    }

    @Test
    void aWaistSlidesToWhereItFitsAndIsBeltedWhereItFitsNowhere() {
        assertEquals(marks.waist(), Waistline.of(0.72, body).worn(), 1e-9);
        assertTrue(Waistline.of(0.88, body).worn() < marks.waist() - 0.02);
        assertEquals(marks.waist(), Waistline.of(1.2, body).worn(), 1e-9);
    }
}
