package org.toile.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.app.files.Json;
import org.toile.app.report.Lines;

/**
 * The output folder of a batch. Each report carries a receipt: the pattern that it came from, and a digest of each
 * file written with it. Only a file that still matches its receipt is ever deleted.
 *
 * @param inputs files that the options name, which stay even if a batch once wrote them
 */
record BatchFolder(Path patterns, Path output, List<String> inputs) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static JsonNode read(Path report) {
        try {
            return JSON.readTree(report.toFile());
        } catch (IOException unreadable) {
            return MissingNode.getInstance();
        }
    }

    /** For files that have just been written. */
    Json receipt(BatchItem item, DrapeFiles files) {
        Json digests = new Json();
        files.all().stream()
                .filter(file -> !file.equals(files.report()))
                .flatMap(file -> Stream.concat(Stream.of(file), prints(file)))
                .forEach(file -> digests.with(String.valueOf(file.getFileName()), digest(file)));
        return new Json().with("folder", route()).with("pattern", item.name()).with("files", digests);
    }

    /** Whether the item was draped from the same things, and its files are as they were written. */
    boolean isCurrent(BatchItem item, String fingerprint) {
        Path file = item.output(BatchItem.REPORT_SUFFIX);
        JsonNode report = read(file);
        JsonNode files = report.at("/batch/files");
        return report.path("fingerprint").asText().equals(fingerprint)
                && !files.isEmpty()
                && intact(file, files).size() == files.size();
    }

    void remove(BatchItem item) {
        remove(item.output(BatchItem.REPORT_SUFFIX));
    }

    /** Removes the results of patterns that have left the folder, and returns notes for the user. */
    List<String> removeOrphans(List<BatchItem> items) {
        Set<Path> expected = items.stream()
                .map(item -> item.output(BatchItem.REPORT_SUFFIX).normalize())
                .collect(Collectors.toSet());
        int removed = 0, foreign = 0;
        for (Path report : reportsUnder(output)) {
            JsonNode receipt = expected.contains(report.normalize())
                    ? MissingNode.getInstance()
                    : read(report).path("batch");
            // A receipt at another depth belongs to a batch whose output folder lies inside this one.
            if (!receipt.isObject()
                    || !folderOf(receipt.path("pattern").asText())
                            .equals(folderOf(BatchItem.slashed(output.relativize(report))))) {
                continue;
            }
            if (receipt.path("folder").asText().equals(route())) {
                remove(report);
                removed++;
            } else {
                foreign++;
            }
        }
        List<String> notes = new ArrayList<>();
        if (removed > 0) {
            notes.add("Removed " + Lines.count(removed, "earlier result") + " that no pattern gives any more.");
        }
        if (foreign > 0) {
            notes.add("Left " + Lines.count(foreign, "result") + " from another folder of patterns in " + output + ".");
        }
        return notes;
    }

    /** A shard's summary must be a part of the whole one. Of two that disagree, the one just written stays. */
    void removeOutdatedSummaries(Path written, List<String> rows) {
        boolean whole = written.endsWith("summary.tsv");
        for (Path other : list(output)) {
            if (String.valueOf(other.getFileName()).matches(whole ? "summary-\\d+-of-\\d+\\.tsv" : "summary\\.tsv")) {
                List<String> theirs = lines(other);
                boolean agree = whole ? rows.containsAll(theirs) : theirs.containsAll(rows);
                if (!agree && theirs.indexOf(rows.get(0)) == 0) {
                    delete(other);
                }
            }
        }
    }

    /** The report goes last, so that an interruption leaves the receipt. */
    private void remove(Path file) {
        JsonNode report = read(file);
        if (report.has("fingerprint")) {
            intact(file, report.at("/batch/files")).forEach(this::delete);
            delete(file);
        }
    }

    private void delete(Path file) {
        try {
            for (String input : inputs) {
                if (new File(input).isFile() && Files.exists(file) && Files.isSameFile(file, Path.of(input))) {
                    return;
                }
            }
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new BadInput(file, "be removed, though it is outdated", e);
        }
    }

    /** The files of a receipt that lie beside its report, unchanged. */
    private static List<Path> intact(Path report, JsonNode files) {
        List<Path> found = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : files.properties()) {
            File file = new File(report.toAbsolutePath().toFile().getParentFile(), entry.getKey());
            if (file.getName().equals(entry.getKey())
                    && file.isFile()
                    && holds(file.toPath(), entry.getValue().asText())) {
                found.add(file.toPath());
            }
        }
        return found;
    }

    /** Another shard may remove an orphan at any moment. */
    private static boolean holds(Path file, String digest) {
        try {
            return digest(file).equals(digest);
        } catch (BadInput unreadable) {
            return false;
        }
    }

    private static String digest(Path file) {
        return Fingerprint.of("", List.of(file.toString()));
    }

    /** The pictures that an MTL file names. */
    private static Stream<Path> prints(Path file) {
        return (Values.extension(file).equals("mtl") ? lines(file) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("map_Kd "))
                        .map(line -> file.resolveSibling(line.substring(line.lastIndexOf(' ') + 1)));
    }

    /** From the output to the patterns, so that the two can move together. */
    private String route() {
        Path from = output.toAbsolutePath().normalize(),
                to = patterns.toAbsolutePath().normalize();
        return BatchItem.slashed(from.getRoot() != null && to.startsWith(from.getRoot()) ? from.relativize(to) : to);
    }

    private static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static List<Path> reportsUnder(Path folder) {
        return list(folder).stream()
                .flatMap(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                        ? reportsUnder(path).stream()
                        : Stream.of(path))
                .filter(path -> path.toString().endsWith(BatchItem.REPORT_SUFFIX) && Files.isRegularFile(path))
                .toList();
    }

    /** Empty if it cannot be listed. */
    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException unlisted) {
            return List.of();
        }
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
