package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;

/**
 * The room that a garment leaves round one part of the body.
 *
 * @param level "bust", "waist", "hips", "upper arm", "thigh" or "neck"
 * @param cloth the garment's girth on its own line for that part, measured on its flat pieces, m
 * @param body that part's girth, m. Only the arm is measured under the line; the rest, wherever the line hangs
 * @param line where the garment was measured
 */
public record Ease(int garment, String level, double cloth, double body, TapeLine line) {
    /** With a line that has no stretches and no height. */
    public Ease(int garment, String level, double cloth, double body) {
        this(garment, level, cloth, body, new TapeLine(TapeLine.Kind.ACROSS, false, Double.NaN, List.of()));
    }

    /** Negative where the garment must stretch, m. */
    public double room() {
        return cloth - body;
    }

    /** For each garment, one entry for each part that it has a line round, in the order given for {@code level}. */
    public static List<Ease> of(DrapedMesh cloth, Avatar avatar) {
        Landmarks body = avatar.landmarks();
        List<Ease> found = new ArrayList<>();
        for (int garment :
                cloth.pieces().stream().map(DrapedPiece::garment).distinct().toList()) {
            Seamlines seams = new Seamlines(cloth, garment, body.floor());
            LimbLines limbs = new LimbLines(cloth, garment, avatar);
            Optional<Ease> thigh = limbs.thigh();
            TrunkLines trunk = new TrunkLines(cloth, garment, avatar, seams);
            trunk.bust().ifPresent(line -> found.add(along(line, garment, "bust", body.bustGirth())));
            trunk.waist().ifPresent(line -> found.add(along(line, garment, "waist", body.waistGirth())));
            trunk.hips(thigh.map(Ease::line))
                    .ifPresent(line -> found.add(along(line, garment, "hips", body.hipGirth())));
            limbs.upperArm().ifPresent(found::add);
            thigh.ifPresent(found::add);
            limbs.neck(seams).ifPresent(found::add);
        }
        return found;
    }

    static Ease along(TapeLine line, int garment, String level, double body) {
        return new Ease(garment, level, line.length(), body, line);
    }
}
