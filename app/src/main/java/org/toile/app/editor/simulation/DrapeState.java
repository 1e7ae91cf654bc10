package org.toile.app.editor.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.toile.app.Draper;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.dress.Dressing;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.fit.Fitting;
import org.toile.avatars.rig.Posed;
import org.toile.patterns.Pattern;

/** The cloth and the body as draping has left them so far, and what the next drape can go on from. */
final class DrapeState {
    private final Notices notices;
    private @Nullable DrapedMesh cloth;
    private @Nullable Posed body;

    private @Nullable DrapedMesh sewn;

    /** Present while the cloth can go on settling where it lies, on a body that has reached its pose. */
    private Drape.@Nullable InPose inPose;

    private @Nullable Result result;
    private @Nullable Readings readings;

    DrapeState(Notices notices) {
        this.notices = notices;
    }

    /** The pieces round the body, if there are any; for the draping thread. */
    static @Nullable DrapedMesh unsewn(DrapeRequest request) {
        // The cloth numbers its garments by layer, so it stops short at one that has no pieces yet.
        List<Pattern> cut = request.garments().stream()
                .takeWhile(pattern -> !pattern.pieces().isEmpty())
                .toList();
        return cut.isEmpty()
                ? null
                : Dressing.arrange(new DrapeRequest(cut, request.avatar(), request.edge(), request.threads(), 0));
    }

    Shown shown() {
        return new Shown(cloth, body, readings, sewn != null);
    }

    /** The latest whole cloth on the standing body, if there is any. */
    @Nullable
    DrapedMesh standing() {
        return sewn;
    }

    Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** Whether starting again would take the body back to standing. */
    boolean isOnWayToPose() {
        return body != null && inPose == null;
    }

    /** The shortest way to a finished drape, for the draping thread. */
    BiFunction<DrapeRequest, DrapeListener, Fitting> wayOn() {
        DrapedMesh lying = cloth, standing = sewn;
        Drape.InPose reached = inPose;
        return lying != null && reached != null
                ? (request, listener) -> Draper.resettle(request, lying, reached, listener)
                : (request, listener) -> Draper.redrape(request, standing, listener);
    }

    void forgetResult() {
        result = null;
        readings = null;
    }

    void forgetPose() {
        inPose = null;
    }

    void forgetSewing() {
        inPose = null;
        sewn = null;
    }

    void arranged(@Nullable DrapedMesh pieces) {
        cloth = pieces;
        body = null;
    }

    void advance(Job.Frame frame) {
        // A drape that goes on from an earlier one first reports the unsewn pieces, which would flash up.
        if (sewn != null && frame.stage().compareTo(Stage.ARRANGE) <= 0) {
            return;
        }
        cloth = frame.cloth();
        body = frame.body();
        if (body == null) {
            sewn = frame.stage().compareTo(Stage.SEW) >= 0 && frame.isWhole() ? cloth : null;
            inPose = null;
        }
    }

    void finish(Result measured) {
        Drape drape = measured.fitting().drape();
        cloth = drape.mesh();
        sewn = drape.standing();
        inPose = drape.inPose();
        body = inPose == null ? null : inPose.body();
        result = measured;
        readings = measured.readings();
        if (!measured.problems().isEmpty()) {
            tellProblem(measured);
        }
    }

    /** Edits that need no drape can be made during one too, so each state of the cloth is brought up to date. */
    void restyle(List<Pattern> garments) {
        Restyling restyling = new Restyling(garments);
        if (result != null) {
            List<String> problems = result.problems();
            result = restyling.of(result);
            if (!result.problems().equals(problems)) {
                tellProblem(result);
            }
            cloth = result.fitting().drape().mesh();
        } else if (cloth != null) {
            cloth = restyling.of(cloth);
        }
    }

    private void tellProblem(Result found) {
        notices.show(
                Place.DRAPE,
                Notices.sentence(found.problems().stream().findFirst().orElse("")));
    }
}
