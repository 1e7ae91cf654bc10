package org.toile.app.dress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.fit.Fitting;
import org.toile.app.verdict.Verdict;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarException;

/** Bodies that arrive in a pose, and dress forms. */
class PosedBodiesTest {
    private static Fitting drape(String sample, String body) {
        Avatar wearer = Wearers.named(Wearers.inCorpus("hard/" + body + ".obj"));
        return Toile.drape(
                new DrapeRequest(List.of(Toile.sample(sample, wearer)), wearer, 0.03, 1, 0), DrapeListener.NONE);
    }

    @ParameterizedTest
    @CsvSource({"dress, form_torso", "trousers, pose_stride", "dress, pose_stride", "t-shirt, pose_handhip"})
    void areDressedCleanly(String sample, String body) {
        assertEquals(List.of(), drape(sample, body).problems());
    }

    @ParameterizedTest
    @CsvSource({
        "trousers, form_torso, without legs",
        "trousers, pose_handhip, left hand touches",
        "dress, pose_handhip, left hand touches",
        "t-shirt, pose_seated, --pose sit"
    })
    void areRefusedWithTheCause(String sample, String body, String cause) {
        String message =
                assertThrows(AvatarException.class, () -> drape(sample, body)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({"t-shirt, 0.15", "skirt, 0.3"})
    void theVerdictStillFindsFaultsOnAForm(String sample, double move) {
        Fitting fitting = drape(sample, "form_torso");
        assertEquals(List.of(), fitting.problems());
        double[] x = fitting.drape().mesh().surface().positions();
        double[] worn = x.clone();
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < x.length; i++) {
                x[i] = worn[i] - (i % 3 == axis ? move : 0);
            }
            DrapeRequest request = fitting.request();
            assertFalse(
                    Verdict.faults(request.garments(), fitting.drape().mesh(), request.avatar())
                            .isEmpty(),
                    "moved along axis " + axis);
        }
    }
}
