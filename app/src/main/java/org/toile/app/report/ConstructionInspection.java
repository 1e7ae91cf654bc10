package org.toile.app.report;

import static org.toile.app.report.Lines.decimal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.app.files.Json;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.Track;

/** A pattern's steps of construction, as JSON or as text. */
final class ConstructionInspection {
    /**
     * @param pieces their names, in the step's order
     * @param json the step's own fields
     * @param text the same in a few words
     */
    private record Step(String kind, List<String> pieces, Json json, String text) {}

    private ConstructionInspection() {}

    static List<Json> json(Pattern pattern) {
        return steps(pattern)
                .map(step -> step.json().with("kind", step.kind()).with("pieces", step.pieces()))
                .toList();
    }

    /** Steps that read alike, such as a row of buttons, share a line. */
    static Lines addTo(Lines lines, Pattern pattern) {
        Map<List<String>, Long> alike = steps(pattern)
                .map(step -> List.of(step.kind(), String.join(" + ", step.pieces()), step.text()))
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("construction", "times", "pieces", ""));
        alike.forEach((step, times) -> rows.add(List.of(step.get(0), times.toString(), step.get(1), step.get(2))));
        return alike.isEmpty() ? lines : lines.add("").table(rows);
    }

    private static Stream<Step> steps(Pattern pattern) {
        return pattern.construction().stream().map(step -> step(pattern, step));
    }

    private static Step step(Pattern pattern, Construction step) {
        Stream<Integer> pieces = step.tracks().stream().map(Track::piece);
        Json json = new Json();
        String text = "";
        if (step instanceof Ply ply) {
            pieces = Stream.of(ply.piece(), ply.host());
            json.with("over", ply.over());
            text = "the first " + (ply.over() ? "over" : "under") + " the second";
        } else if (step instanceof Fold fold) {
            json.with("angle_degrees", Math.toDegrees(fold.angle()), 2).with("firmness", fold.firmness());
            text = decimal(Math.toDegrees(fold.angle()), 0) + " degrees, firmness " + decimal(fold.firmness(), 2);
        } else if (step instanceof Elastic elastic) {
            json.with("stiffness_n", elastic.stiffness());
            text = length(json, "length", elastic.length()) + ", " + decimal(elastic.stiffness(), 1) + " N";
        } else if (step instanceof Hem hem) {
            text = length(json, "depth", hem.depth());
        } else if (step instanceof Topstitching thread) {
            text = length(json, "inset", thread.inset());
        } else if (step instanceof Button button) {
            pieces = Stream.of(button.hole().piece(), button.button().piece());
            text = length(json, "diameter", button.diameter()) + ", " + state(json, button.fastened());
        } else if (step instanceof Zip zip) {
            double length = zip.a().stream()
                    .mapToDouble(track -> pattern.trace(track).length())
                    .sum();
            text = length(json, "length", length) + ", " + state(json, zip.fastened());
        }
        return new Step(
                step.getClass().getSimpleName().toLowerCase(Locale.ROOT),
                pieces.distinct()
                        .map(piece -> pattern.pieces().get(piece).name())
                        .toList(),
                json,
                text);
    }

    private static String length(Json json, String name, double metres) {
        json.with(name + "_cm", 100 * metres, 2);
        return name + " " + decimal(100 * metres, 1) + " cm";
    }

    private static String state(Json json, boolean fastened) {
        json.with("fastened", fastened);
        return fastened ? "fastened" : "open";
    }
}
