package org.toile.app.motion;

import java.util.List;
import org.toile.app.fit.Fitting;

/**
 * How an animation went. Its frames were handed over as they were made.
 *
 * @param start the drape at rest in the movement's first posture
 * @param problems one sentence for each reason why it is not clean
 * @param seconds of computing for the frames, without dressing and without what was done with them
 */
public record Animation(Fitting start, int frames, List<String> problems, double seconds) {
    public boolean clean() {
        return problems.isEmpty();
    }
}
