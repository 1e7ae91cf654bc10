package org.toile.app.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.files.Json;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.fit.Intersections;
import org.toile.app.fit.Shortfall;
import org.toile.app.motion.Animation;
import org.toile.app.motion.AnimationRequest;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** The JSON report of a drape. docs/report.md describes its fields. */
public final class Report {
    private Report() {}

    /** {@code otherSeconds} holds the times of the caller's own stages, such as reading and writing. */
    public static Json of(Fitting fitting, Map<String, Double> otherSeconds) {
        Drape drape = fitting.drape();
        List<String> problems = fitting.problems();
        Json report = new Json()
                .with("clean", problems.isEmpty())
                .with("problems", problems)
                .with("triangles", drape.mesh().surface().triangleCount())
                .with("vertices", drape.mesh().surface().vertexCount())
                .with("edge_mm", 1000 * fitting.request().edge(), 3)
                .with("backend", drape.backend())
                .with("solver", Solvers.json(fitting.request().solver()))
                .with("threads", fitting.request().threads())
                .with("avatar", Inspection.json(fitting.request().avatar()))
                .with(
                        "garments",
                        IntStream.range(0, fitting.request().garments().size())
                                .mapToObj(garment -> garment(fitting, garment))
                                .toList())
                .with("strain", strain(fitting))
                .with("intersections", intersections(fitting.intersections()))
                .with("rest", rest(drape.rest(), fitting.request().runOn()))
                .with("seconds", seconds(fitting, otherSeconds))
                .with("solver_seconds", withSeconds(new Json(), drape.solverSeconds()));
        Pose pose = fitting.request().pose();
        return pose == null ? report : report.with("pose", pose(pose));
    }

    /** That of the first frame, with the problems of the whole animation. */
    public static Json of(AnimationRequest request, Animation animation, Map<String, Double> otherSeconds) {
        Json motion = new Json()
                .with("name", request.movement().name())
                .with("frames", animation.frames())
                .with("fps", request.fps())
                .with("wind_m_per_s", request.wind())
                .with("computing_s", animation.seconds(), 3);
        return of(animation.start(), otherSeconds)
                .with("clean", animation.clean())
                .with("problems", animation.problems())
                .with("motion", motion);
    }

    private static Json pose(Pose pose) {
        Json degrees = new Json();
        pose.degrees().forEach(degrees::with);
        return new Json()
                .with("name", pose.name())
                .with("seated", pose.seated())
                .with("degrees", degrees);
    }

    private static Json garment(Fitting fitting, int garment) {
        Pattern pattern = fitting.request().garments().get(garment);
        List<Json> ease = fitting.ease().stream()
                .filter(level -> level.garment() == garment)
                .map(level -> ease(level, fitting.drape().mesh()))
                .toList();
        List<Json> tooSmall = fitting.shortfalls().stream()
                .filter(shortfall -> shortfall.garment() == garment)
                .map(Report::shortfall)
                .toList();
        List<Json> supports = fitting.drape().supports().stream()
                .filter(support -> support.garment() == garment)
                .map(support -> new Json().with("what", support.description()).with("force_n", support.force(), 3))
                .toList();
        return new Json()
                .with("name", pattern.name())
                .with("size", pattern.size())
                .with("fabrics", Summary.fabrics(pattern))
                .with("pieces", pattern.pieces().size())
                .with("left_out", pattern.leftOut().stream().map(Piece::name).toList())
                .with("seams", pattern.seams().size())
                .with(
                        "proposed_seams",
                        pattern.seams().stream().filter(Seam::proposed).count())
                .with(
                        "doubtful_seams",
                        ProposedSeam.doubtfulIn(pattern).stream()
                                .map(ProposedSeam::json)
                                .toList())
                .with("doubts", pattern.doubts())
                .with("notes", pattern.notes())
                .with("ease", ease)
                .with("hem_height_cm", 100 * fitting.hem(garment).orElse(Double.NaN), 1)
                .with("too_small", tooSmall)
                .with("supports", supports)
                .with(
                        "unequal_seams",
                        UnequalSeam.in(pattern).stream().map(UnequalSeam::json).toList());
    }

    public static Json ease(Ease ease, DrapedMesh cloth) {
        return new Json()
                .with("at", ease.level())
                .with("garment_cm", 100 * ease.cloth(), 1)
                .with("body_cm", 100 * ease.body(), 1)
                .with("ease_cm", 100 * ease.room(), 1)
                .with("height_cm", 100 * ease.line().height(), 1)
                .with("line", Tapes.kind(ease.line()))
                .with("open", ease.line().open())
                .with("pieces", Tapes.pieces(ease.line(), cloth));
    }

    private static Json shortfall(Shortfall shortfall) {
        return new Json()
                .with("at", shortfall.region())
                .with("height_cm", 100 * shortfall.height(), 1)
                .with("garment_cm", 100 * shortfall.cloth(), 1)
                .with("body_cm", 100 * shortfall.body(), 1)
                .with("missing_cm", 100 * shortfall.missing(), 1);
    }

    private static Json strain(Fitting fitting) {
        double[] strain = fitting.strain().quantiles(0.5, 0.99, 1);
        return new Json()
                .with("median", strain[0], 4)
                .with("p99", strain[1], 4)
                .with("max", strain[2], 4)
                .with("max_at", fitting.mostStrainedPlace());
    }

    private static Json intersections(Intersections found) {
        return new Json()
                .with("cloth", found.cloth().size())
                .with("body", found.body().size())
                .with("parts_inside_body", found.buried().size());
    }

    private static Json rest(Drape.Rest rest, double runOn) {
        return new Json()
                .with("reached", rest.reached())
                .with("steps", rest.steps())
                .with("speed_mm_per_s", 1000 * rest.speed(), 3)
                .with("residual", rest.residual(), 5)
                .with("run_on_s", runOn)
                .with("run_on_motion_mm", 1000 * rest.runOnMotion(), 3);
    }

    private static Json seconds(Fitting fitting, Map<String, Double> others) {
        Json seconds = new Json();
        for (Stage stage : Stage.values()) {
            seconds.with(
                    stage.name().toLowerCase(Locale.ROOT),
                    fitting.drape().seconds().getOrDefault(stage, 0.0),
                    3);
        }
        return withSeconds(seconds.with("measure", fitting.seconds(), 3), others);
    }

    private static Json withSeconds(Json json, Map<String, Double> seconds) {
        new TreeMap<>(seconds).forEach((name, time) -> json.with(name, time, 3));
        return json;
    }
}
