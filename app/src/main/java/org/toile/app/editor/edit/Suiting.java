package org.toile.app.editor.edit;

import org.toile.app.fit.Suitability;
import org.toile.app.project.Body;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Measure;

/** Keeps the fabrics that nobody has chosen suited to a project's wearer. */
public final class Suiting {
    private Suiting() {}

    /** To follow every edit that brings in a pattern or a body. */
    public static Project suited(Project project) {
        Project suited = project;
        for (int layer = 0; layer < project.garments().size(); layer++) {
            Garment garment = project.garments().get(layer);
            suited = suited.withGarment(
                    layer, garment.withPattern(of(project.body()).withFabric(garment.pattern())));
        }
        return suited;
    }

    public static Suitability of(Body body) {
        if (body instanceof Body.Measured made) {
            return new Suitability(
                    made.measurements().get(Measure.BUST),
                    made.measurements().get(Measure.HIPS),
                    !body.equals(Body.STANDARD));
        }
        Landmarks girths = body.avatar().landmarks();
        return new Suitability(girths.bustGirth(), girths.hipGirth(), true);
    }
}
