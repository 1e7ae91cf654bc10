package org.toile.app.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.files.Json;
import org.toile.app.fit.Bearing;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.render.Captions;
import org.toile.app.render.Paint;
import org.toile.app.render.Picture;
import org.toile.app.render.Portrait;
import org.toile.app.render.Ramp;
import org.toile.app.report.Lines;
import org.toile.app.report.Report;
import org.toile.app.trim.Finish;

/** A sizing in words, as JSON and as a picture. */
public final class SizeReport {
    private static final int HEIGHT = 640;

    private SizeReport() {}

    public static Lines text(Sizing sizing) {
        Fitting best = sizing.best().fitting();
        Lines lines = new Lines()
                .add(best.garmentName(0) + " on " + best.request().avatar().name() + ": "
                        + sizing.best().title())
                .add("why", sizing.reason())
                .add("alter", sizing.best().verdict());
        sizing.notes().forEach(note -> lines.add("note", note));
        List<String> levels = sizing.trials().stream()
                .flatMap(trial -> trial.fitting().ease().stream())
                .map(Ease::level)
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(List.of("ease, cm"), levels, List.of("drape"))
                .flatMap(List::stream)
                .toList());
        for (Sizing.Trial trial : sizing.trials()) {
            List<String> row = new ArrayList<>(List.of(trial.title()));
            levels.forEach(level -> row.add(trial.fitting().ease().stream()
                    .filter(ease -> ease.level().equals(level))
                    .map(SizeReport::room)
                    .findFirst()
                    .orElse("")));
            row.add(trial.fitting().clean() ? "clean" : "NOT CLEAN");
            rows.add(row);
        }
        return lines.add("").table(rows);
    }

    public static Json json(Sizing sizing, SizeChart chart) {
        return new Json()
                .with("pattern", sizing.best().fitting().garmentName(0))
                .with("avatar", sizing.best().fitting().request().avatar().name())
                .with("recommended", sizing.best().size())
                .with("reason", sizing.reason())
                .with("alterations", alterations(sizing.best()))
                .with("notes", sizing.notes())
                .with("chosen_by", chart.level())
                .with(
                        "chart",
                        chart.sizes().stream()
                                .map(size ->
                                        new Json().with("size", size.name()).with("garment_cm", 100 * size.girth(), 1))
                                .toList())
                .with(
                        "sizes",
                        sizing.trials().stream()
                                .map(trial -> json(trial, chart.comfort()))
                                .toList());
    }

    /** Each size in its fabric and as a map of strain, over its ease. */
    public static Picture picture(Sizing sizing) {
        int lines = 1
                + sizing.trials().stream()
                        .mapToInt(trial -> trial.fitting().ease().size() + 1)
                        .max()
                        .orElse(0);
        List<Picture> columns = new ArrayList<>();
        for (Sizing.Trial trial : sizing.trials()) {
            Fitting fitting = trial.fitting();
            DrapedMesh cloth = fitting.drape().mesh();
            Portrait portrait = new Portrait(
                    cloth,
                    Finish.of(fitting.request().garments(), cloth, List.of()),
                    fitting.body().mesh());
            int[] strain = Arrays.stream(Bearing.shares(cloth, fitting.strain().atVertices(cloth.surface())))
                    .mapToInt(Ramp::colour)
                    .toArray();
            List<String> caption =
                    new ArrayList<>(List.of(trial.title() + (trial.equals(sizing.best()) ? " (recommended)" : "")));
            fitting.ease().forEach(ease -> caption.add(ease.level() + " " + room(ease) + " cm"));
            caption.add(fitting.clean() ? "Red: stretched as far as the fabric can bear" : "NOT CLEAN");
            columns.add(Captions.under(
                    Picture.sideBySide(List.of(
                            portrait.draw(Paint.of(cloth, List.of()), 0, HEIGHT / 2, HEIGHT),
                            portrait.draw(Paint.byVertex(cloth, strain), 0, HEIGHT / 2, HEIGHT))),
                    caption,
                    lines));
        }
        return Picture.sideBySide(columns);
    }

    private static Json json(Sizing.Trial trial, Comfort comfort) {
        return new Json()
                .with("size", trial.size())
                .with("clean", trial.fitting().clean())
                .with("problems", trial.fitting().problems())
                .with(
                        "ease",
                        trial.fitting().ease().stream()
                                .map(ease -> Report.ease(
                                                ease, trial.fitting().drape().mesh())
                                        .with(
                                                "comfortable_cm",
                                                100
                                                        * comfort.least(ease.level(), ease.body())
                                                                .orElse(Double.NaN),
                                                1))
                                .toList())
                .with("alterations", alterations(trial));
    }

    private static List<Json> alterations(Sizing.Trial trial) {
        return trial.advice().stream()
                .map(advice -> new Json()
                        .with("at", advice.ease().level())
                        .with("add_cm", 100 * advice.amount(), 1)
                        .with("text", advice.sentence()))
                .toList();
    }

    private static String room(Ease ease) {
        return String.format(Locale.ROOT, "%+.1f", 100 * ease.room());
    }
}
