package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Drape;
import org.toile.app.drape.Pin;
import org.toile.app.files.AtomicFiles;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.TextFiles;
import org.toile.patterns.Track;
import org.toile.patterns.json.Json;
import org.toile.patterns.json.JsonText;
import org.toile.patterns.json.ToileJson;
import org.toile.patterns.mesh.PatternMesher;

/**
 * A saved project: a {@code .toile.json} with one more key, described in docs/file-format.md. It needs no other file.
 *
 * @param drape the project's finished drape, if it had one
 * @param warning why a saved drape was passed over, or empty
 */
public record ProjectFile(Project project, @Nullable Drape drape, String warning) {
    public static final String EXTENSION = ".toile.json";

    /** Version 2 adds the pose. A project without one is written as version 1, which an older Toile opens. */
    private static final int VERSION = 2;

    private static final int MAX_PINS = 1000;

    public ProjectFile(Project project, @Nullable Drape drape) {
        this(project, drape, "");
    }

    /**
     * Empty unless the file is in Toile's own format. A plain pattern gets the standard avatar and settings.
     *
     * @throws PatternException naming the file, the place in it and the cause
     */
    public static Optional<ProjectFile> read(Path file) {
        return read(file, root -> true);
    }

    /** As {@link #read}, but empty for a plain pattern too. A pipe is not opened, since it can be read only once. */
    public static Optional<ProjectFile> readSaved(Path file) {
        return Files.isRegularFile(file) ? read(file, root -> root.has("project")) : Optional.empty();
    }

    private static Optional<ProjectFile> read(Path file, Predicate<JsonNode> wanted) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return Optional.empty();
        }
        try {
            JsonNode root = Json.parse(TextFiles.read(file));
            return ToileJson.recognises(root) && wanted.test(root)
                    ? Optional.of(read(root, folder(file)))
                    : Optional.empty();
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    /** Writes the file whole or not at all. */
    public void write(Path file) throws IOException {
        ObjectNode root = ToileJson.write(project.patterns());
        Pose pose = project.pose();
        ObjectNode node = root.putObject("project")
                .put("version", pose == null ? 1 : VERSION)
                .put("edge", project.edge());
        if (!project.supports()) {
            node.put("supports", false);
        }
        if (pose != null) {
            PoseJson.write(pose, node.putObject("pose"));
        }
        ArrayNode garments = node.putArray("garments");
        for (Garment garment : project.garments()) {
            GarmentJson.write(garment, folder(file), garments.addObject());
        }
        ArrayNode pins = node.putArray("pins");
        for (Pin pin : project.pins()) {
            ObjectNode entry = pins.addObject().put("garment", pin.garment()).put("piece", pin.piece());
            Values.putNumbers(entry, "point", pin.point().x(), pin.point().y());
            Values.putNumbers(
                    entry,
                    "target",
                    pin.target().x(),
                    pin.target().y(),
                    pin.target().z());
        }
        BodyJson.write(project.body(), node.putObject("avatar"));
        if (drape != null) {
            DrapeJson.write(drape, project, node.putObject("drape").put("of", fingerprint(root)));
        }
        byte[] text = JsonText.of(root).getBytes(StandardCharsets.UTF_8);
        if (text.length > TextFiles.MAX_BYTES) {
            throw new IOException("the project is over the limit of " + (TextFiles.MAX_BYTES >> 20)
                    + " MB; use a smaller print or avatar, or reset the drape");
        }
        AtomicFiles.write(file, new String(text, StandardCharsets.UTF_8));
    }

    private static ProjectFile read(JsonNode root, Path folder) {
        JsonNode node = root.path("project");
        if (!node.isMissingNode() && Values.number(node, "version") > VERSION) {
            throw new PatternException("the project was saved by a newer Toile; update Toile to open it");
        }
        List<Pattern> patterns = ToileJson.read(root);
        patterns.forEach(node.isMissingNode() ? PatternCheck::check : ProjectFile::checkDrawable);
        List<Garment> garments = IntStream.range(0, patterns.size())
                .mapToObj(layer -> GarmentJson.read(
                        patterns.get(layer),
                        layer,
                        folder,
                        node.path("garments").path(layer)))
                .toList();
        if (node.isMissingNode()) {
            return new ProjectFile(Project.of(garments), null);
        }
        Project project = new Project(
                garments,
                BodyJson.read(node.path("avatar")),
                Values.number(node, "edge", PatternMesher.MIN_EDGE, PatternMesher.MAX_EDGE),
                supports(node),
                pins(node.path("pins"), patterns),
                node.has("pose") ? PoseJson.read(node.path("pose")) : null);
        if (!node.has("drape")) {
            return new ProjectFile(project, null);
        }
        if (!fingerprint(root).equals(node.path("drape").path("of").asText())) {
            return new ProjectFile(
                    project, null, "The file was changed after it was draped, so it needs draping again.");
        }
        try {
            return new ProjectFile(project, DrapeJson.read(node.path("drape"), project));
        } catch (PatternException e) {
            return new ProjectFile(
                    project, null, "The saved drape is damaged, so it needs draping again: " + e.reason() + ".");
        }
    }

    private static boolean supports(JsonNode node) {
        return Values.flag(node, "supports", true);
    }

    private static List<Pin> pins(JsonNode list, List<Pattern> patterns) {
        if (list.size() > MAX_PINS) {
            throw Values.fault("pins", "at most " + MAX_PINS);
        }
        List<Pin> pins = new ArrayList<>();
        for (JsonNode entry : list) {
            int garment = Values.index(entry, "garment", patterns.size());
            int piece =
                    Values.index(entry, "piece", patterns.get(garment).pieces().size());
            pins.add(new Pin(
                    garment, piece, Values.point(entry, "point"), new Vector3d(Values.numbers(entry, "target", 3))));
        }
        return pins;
    }

    /** Changes with anything that the drape depends on, as when the file is edited by hand. */
    private static String fingerprint(JsonNode root) {
        JsonNode node = root.path("project");
        CRC32 checksum = new CRC32();
        for (JsonNode part :
                List.of(root.path("garments"), node.path("avatar"), node.path("edge"), node.path("pins"))) {
            digest(part, checksum);
        }
        // Supports count only when off, so that a file without the key keeps its drape.
        if (!supports(node)) {
            digest(node.path("supports"), checksum);
        }
        if (node.has("pose")) {
            digest(node.path("pose"), checksum);
        }
        return Long.toHexString(checksum.getValue());
    }

    /** Numbers count by their value, so a file that has only been reformatted keeps its drape. */
    private static void digest(JsonNode node, CRC32 checksum) {
        if (node.isNumber()) {
            checksum.update(ByteBuffer.allocate(Double.BYTES)
                    .putDouble(node.doubleValue() + 0.0)
                    .array());
        } else {
            checksum.update((node.asText() + node.size()).getBytes(StandardCharsets.UTF_8));
        }
        node.fieldNames().forEachRemaining(key -> checksum.update(key.getBytes(StandardCharsets.UTF_8)));
        node.forEach(child -> digest(child, checksum));
    }

    /** A project may hold pieces that cannot be sewn yet, so only what no edit can produce is refused. */
    private static void checkDrawable(Pattern pattern) {
        Stream<Track> tracks = Stream.concat(
                pattern.seams().stream()
                        .flatMap(seam -> Stream.concat(seam.a().stream(), seam.b().stream()))
                        .map(Track::of),
                pattern.construction().stream().flatMap(step -> step.tracks().stream()));
        if (!tracks.allMatch(ProjectFile::isStretch)
                || !pattern.pieces().stream().allMatch(ProjectFile::namesItsLines)) {
            PatternCheck.check(pattern);
        }
    }

    private static boolean isStretch(Track track) {
        return Math.min(track.from(), track.to()) >= 0
                && Math.max(track.from(), track.to()) <= 1
                && track.from() != track.to();
    }

    private static boolean namesItsLines(Piece piece) {
        List<Line> lines = piece.features().lines();
        return lines.stream()
                        .map(Line::name)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                == lines.size();
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling("").normalize();
    }
}
