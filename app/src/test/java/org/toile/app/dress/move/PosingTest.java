package org.toile.app.dress.move;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.dress.hands.Bones;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.fit.Fitting;
import org.toile.app.fit.Intersections;
import org.toile.app.motion.Animation;
import org.toile.app.motion.AnimationRequest;
import org.toile.app.motion.Moment;
import org.toile.app.motion.Watch;
import org.toile.app.verdict.Verdict;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Movement;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;
import org.toile.kernels.BackendChoice;
import org.toile.sim.Tie;

class PosingTest {
    private static final Avatar WOMAN = Toile.avatar("woman");

    private static DrapeRequest request(String sample) {
        return new DrapeRequest(List.of(Toile.sample(sample, WOMAN)), WOMAN, 0.03, 2, 0, BackendChoice.CPU);
    }

    private static double mean(DrapedMesh cloth, int axis) {
        double[] x = cloth.surface().positions();
        return IntStream.range(0, x.length / 3)
                .mapToDouble(v -> x[3 * v + axis])
                .average()
                .orElseThrow();
    }

    @Test
    void trousersSitDownWithTheBodyAndTheVerdictFollows() {
        DrapeRequest request = request("trousers").withPose(Toile.pose("sit"));
        Fitting seated = Toile.drape(request, DrapeListener.NONE);
        DrapedMesh cloth = seated.drape().mesh();
        assertEquals(List.of(), seated.problems());
        assertEquals(0.25, mean(cloth, 2) - mean(seated.drape().standing(), 2), 0.1);
        assertFalse(Intersections.of(cloth, WOMAN.mesh()).none());
        assertFalse(seated.ease().isEmpty());

        double[] slidOff = cloth.surface().positions().clone();
        for (int i = 2; i < slidOff.length; i += 3) {
            slidOff[i] += 0.9;
        }
        Posed body = seated.drape().inPose().body();
        assertFalse(Verdict.faultsInMotion(request.garments(), cloth.at(slidOff), body)
                .isEmpty());
    }

    @Test
    void aSupportFollowsItsBone() {
        Rig rig = new Rig(WOMAN);
        Posture turned = Posture.STANDING
                .swung(Segment.PELVIS, new Quaterniond().rotationY(Math.PI / 2))
                .shifted(0, -0.4, 0);
        Posed body = new Posed(rig, rig.frames(turned), WOMAN.mesh());
        Bones bones = new Bones();
        bones.follow(body);
        Vector3d waist = new Vector3d(0, 1, 0.1), forward = new Vector3d(0, 0, 1);
        Grip grip = Grip.empty(0, new double[6]);
        bones.on(Segment.PELVIS, Hand.steady(List.of(Tie.plane(0, waist, forward, 1), Tie.thread(0, 1, forward, 1))))
                .hold(grip);
        assertEquals(0.6, grip.ties().get(0).target().y(), 1e-9);
        assertEquals(0, grip.ties().get(0).target().distance(bones.carry(waist)), 1e-9);
        assertEquals(1, grip.ties().get(0).direction().x(), 1e-9);
        assertEquals(0, grip.ties().get(1).target().distance(1, 0, 0), 1e-9);
    }

    @Test
    void aTurnThrowsASkirtOutAndItFallsBack() {
        Movement turn = Movement.named("turn", 2.2).orElseThrow();
        List<Double> widths = new ArrayList<>();
        Animation animation =
                Toile.animate(new AnimationRequest(request("skirt"), turn, 3, 10, 0), DrapeListener.NONE, frame -> {
                    double[] x = frame.cloth().surface().positions();
                    widths.add(IntStream.range(0, x.length / 3)
                            .mapToDouble(v -> Math.hypot(x[3 * v], x[3 * v + 2]))
                            .average()
                            .orElseThrow());
                });
        assertEquals(List.of(), animation.problems());
        assertEquals(31, widths.size());
        assertTrue(Collections.max(widths) > 1.08 * widths.get(0), widths::toString);
        assertEquals(widths.get(0), widths.get(30), 0.04 * widths.get(0));
    }

    @Test
    void aFrameWithACrossingMakesAnAnimationNotClean() {
        AnimationRequest request =
                new AnimationRequest(request("skirt"), Movement.named("walk", 4).orElseThrow(), 4, 10, 0);
        Fitting start = Toile.drape(request.drape(), DrapeListener.NONE);
        Rig rig = new Rig(WOMAN);
        Posed body = new Posed(rig, rig.frames(Posture.STANDING), WOMAN.mesh());
        Watch watch = new Watch(request, start, frame -> {});
        for (int frame = 0; frame < 3; frame++) {
            watch.accept(
                    new Moment(frame, frame / 10.0, start.drape().mesh(), new double[0], body, frame == 1 ? 4 : 0));
        }
        assertEquals(
                List.of("cloth passes through cloth or the body in 1 of 3 frames, first at 0.10 s"),
                watch.result().problems());
    }
}
