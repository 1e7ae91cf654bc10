package org.toile.patterns.propose;

import org.toile.patterns.BodyPart;

/**
 * An edge that goes right round a body part: a hem, a waist, a neckline or a wrist. Both runs go from left to right
 * for someone who looks at them.
 *
 * @param down metres from the part's origin
 * @param around where the middle of {@code front} is
 */
record Opening(Run front, Run back, BodyPart part, double down, double around) {
    /** From a run that starts and ends at the middle of the back. */
    static Opening of(Run loop, BodyPart part, double down, double around) {
        return new Opening(loop.slice(0.25, 0.75), loop.slice(0.75, 1).then(loop.slice(0, 0.25)), part, down, around);
    }

    double length() {
        return front.length() + back.length();
    }

    /** All the way round from the middle of the back. */
    Run loop() {
        return back.slice(0.5, 1).then(front).then(back.slice(0, 0.5));
    }
}
