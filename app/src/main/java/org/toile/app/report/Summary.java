package org.toile.app.report;

import static org.toile.app.report.Lines.count;
import static org.toile.app.report.Lines.decimal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.motion.Animation;
import org.toile.app.motion.AnimationRequest;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** A drape in a few lines, for a person. */
public final class Summary {
    private Summary() {}

    public static Lines of(Fitting fitting) {
        List<String> problems = fitting.problems();
        List<Pattern> garments = fitting.request().garments();
        Lines lines = verdict(fitting, problems, "clean and at rest");
        Pose pose = fitting.request().pose();
        if (pose != null) {
            lines.add("pose", pose.name());
        }
        for (int garment = 0; garment < garments.size(); garment++) {
            addGarment(lines, fitting, garment);
        }

        Drape drape = fitting.drape();
        double[] strain = fitting.strain().quantiles(0.5, 0.99);
        lines.add(
                "strain",
                "median " + decimal(100 * strain[0], 1) + "%, 99th percentile " + decimal(100 * strain[1], 1) + "%");
        lines.add(
                "mesh",
                drape.mesh().surface().triangleCount() + " triangles, "
                        + count(drape.rest().steps(), "step") + " on " + drape.backend());
        Solvers.describe(fitting.request().solver(), lines);
        if (fitting.request().runOn() > 0) {
            lines.add(
                    "run-on",
                    "99% of the cloth moved under "
                            + decimal(1000 * drape.rest().runOnMotion(), 2) + " mm");
        }
        return lines;
    }

    /** {@code totalSeconds} is the wall time of everything, with dressing and writing. */
    public static Lines of(AnimationRequest request, Animation animation, double totalSeconds) {
        Fitting start = animation.start();
        Lines lines = verdict(start, animation.problems(), "clean in every frame");
        request.drape().garments().forEach(garment -> addRemarks(lines, garment));
        double played = (animation.frames() - 1) / request.fps();
        String wind = request.wind() > 0 ? ", in a wind of " + decimal(request.wind(), 1) + " m/s" : "";
        String pace = played > 0 ? decimal(animation.seconds() / played, 1) + " s for each second of motion; " : "";
        Solvers.describe(request.drape().solver(), lines);
        return lines.add(
                        "motion",
                        request.movement().name() + ", " + count(animation.frames(), "frame") + " over "
                                + decimal(played, 2) + " s" + wind)
                .add(
                        "mesh",
                        start.drape().mesh().surface().triangleCount() + " triangles on "
                                + start.drape().backend())
                .add("computing", pace + decimal(totalSeconds, 1) + " s in all, with dressing and writing");
    }

    private static Lines verdict(Fitting fitting, List<String> problems, String ifClean) {
        DrapeRequest request = fitting.request();
        Lines lines = new Lines()
                .add(request.garments().stream().map(Pattern::name).collect(Collectors.joining(" under ")) + " on "
                        + request.avatar().name() + ": " + (problems.isEmpty() ? ifClean : "NOT CLEAN"));
        problems.forEach(problem -> lines.add("problem", problem));
        fitting.tooSmall().forEach(finding -> lines.add("too small", finding));
        return lines;
    }

    static List<String> fabrics(Pattern pattern) {
        return pattern.pieces().stream()
                .map(piece -> piece.fabric().name())
                .distinct()
                .toList();
    }

    /** As in "size M, 4 pieces, 10 seams (10 proposed, 2 of unequal length)". */
    static String contents(Pattern pattern) {
        long proposed = pattern.seams().stream().filter(Seam::proposed).count();
        int unequal = UnequalSeam.in(pattern).size();
        String remarks = (proposed > 0 ? proposed + " proposed" : "")
                + (proposed > 0 && unequal > 0 ? ", " : "")
                + (unequal > 0 ? unequal + " of unequal length" : "");
        return (pattern.size().isEmpty() ? "" : "size " + pattern.size() + ", ")
                + count(pattern.pieces().size(), "piece") + ", "
                + count(pattern.seams().size(), "seam")
                + (remarks.isEmpty() ? "" : " (" + remarks + ")");
    }

    /** What reading the file left out or assumed. */
    public static Lines addRemarks(Lines lines, Pattern pattern) {
        String unmentioned = pattern.leftOut().stream()
                .map(Piece::name)
                .filter(name -> pattern.notes().stream().noneMatch(note -> note.contains('"' + name + '"')))
                .collect(Collectors.joining(", "));
        if (!unmentioned.isEmpty()) {
            lines.add("left out", unmentioned);
        }
        pattern.notes().forEach(note -> lines.add("note", note));
        return lines;
    }

    /** For a pattern that is not draped. A drape has them among its problems. */
    static Lines addDoubts(Lines lines, Pattern pattern) {
        pattern.doubts().forEach(doubt -> lines.add("doubt", doubt));
        return lines;
    }

    private static void addGarment(Lines lines, Fitting fitting, int garment) {
        Pattern pattern = fitting.request().garments().get(garment);
        String name = fitting.request().garments().size() > 1 ? fitting.garmentName(garment) + ": " : "";
        lines.add("garment", name + String.join(" and ", fabrics(pattern)) + ", " + contents(pattern));
        addRemarks(lines, pattern);
        ProposedSeam.doubtfulIn(pattern).forEach(seam -> lines.add("doubtful", seam.sentence()));
        for (Ease ease : fitting.ease()) {
            if (ease.garment() == garment) {
                lines.add(
                        "ease",
                        String.format(
                                Locale.ROOT,
                                "%s %+.1f cm: %.1f cm %s, %.0f cm above the floor",
                                ease.level(),
                                100 * ease.room(),
                                100 * ease.cloth(),
                                Tapes.place(ease.line(), fitting.drape().mesh()),
                                100 * ease.line().height()));
            }
        }
        fitting.hem(garment).ifPresent(height -> lines.add("hem", decimal(100 * height, 0) + " cm above the floor"));
        for (Drape.Support support : fitting.drape().supports()) {
            if (support.garment() == garment) {
                // A belt that holds by its grip alone lifts nothing.
                String force = support.force() < 0.005 ? "" : " (" + decimal(support.force(), 2) + " N)";
                lines.add("held by", support.description() + force);
            }
        }
    }
}
