package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.fit.Intersections.Mark;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;
import org.toile.sim.Solver;

/** Puts what is wrong with a drape into words. */
record Findings(Fitting fitting) {
    /** Cloth that moves further than this while running on was not at rest, m. */
    private static final double RUN_ON_LIMIT = 0.002;

    private static final int PLACES_NAMED = 3;

    List<String> problems() {
        if (!Arrays.stream(fitting.drape().mesh().surface().positions()).allMatch(Double::isFinite)) {
            return List.of("the simulation broke down: some positions are not numbers");
        }
        List<String> problems = new ArrayList<>(doubts());
        problems.addAll(unheldFolds());
        problems.addAll(fitting.drape().notWorn());
        Intersections found = fitting.intersections();
        addPlaces(problems, "cloth passes through cloth", found.cloth());
        addPlaces(problems, "cloth passes through the body", found.body());
        addPlaces(problems, "cloth lies inside the body", found.buried());
        Rest rest = fitting.drape().rest();
        if (!rest.reached()) {
            problems.add(String.format(
                    Locale.ROOT,
                    "not at rest after %d steps: the cloth moves at up to %.1f mm/s, with %.1f%% of its weight unbalanced",
                    rest.steps(),
                    1000 * rest.speed(),
                    100 * rest.residual()));
        } else if (rest.runOnMotion() >= RUN_ON_LIMIT) {
            problems.add(String.format(
                    Locale.ROOT, "not at rest: the cloth moved %.1f mm while running on", 1000 * rest.runOnMotion()));
        }
        return problems;
    }

    /** Why it may be the wrong garment, however well it is worn. Seams that a person made or accepted are believed. */
    private List<String> doubts() {
        List<Pattern> garments = fitting.request().garments();
        List<String> doubts = new ArrayList<>();
        for (int garment = 0; garment < garments.size(); garment++) {
            String name = garments.size() > 1 ? fitting.garmentName(garment) : "it";
            for (String doubt : garments.get(garment).doubts()) {
                doubts.add(name + " may be the wrong garment: " + doubt.replaceFirst("\\.$", ""));
            }
        }
        for (Ease ease : fitting.ease()) {
            if (garments.get(ease.garment()).seams().stream().anyMatch(Seam::proposed)) {
                AbsurdEase.of(ease)
                        .ifPresent(where -> doubts.add(fitting.garmentName(ease.garment()) + " has " + where
                                + "; the proposed seams, the size or the units may be wrong"));
            }
        }
        return doubts;
    }

    /** Springs know no rest angle, so a garment that has one is not the pattern's garment. */
    private List<String> unheldFolds() {
        List<Pattern> garments = fitting.request().garments();
        return fitting.request().solver() instanceof Solver.Springs
                ? IntStream.range(0, garments.size())
                        .boxed()
                        .flatMap(garment ->
                                Unheld.bySprings(garments.get(garment), fitting.garmentName(garment)).stream())
                        .map(unheld -> unheld + "; use the implicit solver")
                        .toList()
                : List.of();
    }

    String describe(Shortfall shortfall) {
        return String.format(
                Locale.ROOT,
                "%s is %.1f cm too small at the %s, %.0f cm above the floor: %.1f cm of cloth round %.1f cm of body",
                fitting.garmentName(shortfall.garment()),
                (Math.rint(1000 * shortfall.body()) - Math.rint(1000 * shortfall.cloth())) / 10,
                shortfall.region(),
                100 * shortfall.height(),
                100 * shortfall.cloth(),
                100 * shortfall.body());
    }

    String place(Mark mark) {
        DrapedPiece piece = fitting.drape().mesh().pieces().get(mark.piece());
        String garment = fitting.request().garments().size() > 1 ? " of " + fitting.garmentName(piece.garment()) : "";
        return "\"" + piece.name() + "\"" + garment + " " + Region.describe(fitting.body(), mark.at());
    }

    /** Names the pieces with the most marks, each at one of its marks. */
    private void addPlaces(List<String> problems, String what, List<Mark> marks) {
        if (marks.isEmpty()) {
            return;
        }
        List<List<Mark>> byPiece = new ArrayList<>(marks.stream()
                .collect(Collectors.groupingBy(Mark::piece, TreeMap::new, Collectors.toList()))
                .values());
        byPiece.sort(Comparator.comparingInt(group -> -group.size()));
        String places = byPiece.stream()
                .limit(PLACES_NAMED)
                .map(group -> place(group.get(group.size() / 2)))
                .collect(Collectors.joining("; "));
        String more = byPiece.size() > PLACES_NAMED ? "; and " + (byPiece.size() - PLACES_NAMED) + " more" : "";
        problems.add(what + " in " + marks.size() + (marks.size() == 1 ? " place: " : " places: ") + places + more);
    }
}
