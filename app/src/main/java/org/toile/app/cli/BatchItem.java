package org.toile.app.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.TextFiles;

/**
 * One pattern of a batch.
 *
 * @param name its path within the batch's folder
 * @param base the path of its outputs, without their extensions
 */
record BatchItem(Path file, String name, Path base) {
    static final String REPORT_SUFFIX = ".report.json";

    private static final Set<String> EXTENSIONS = Set.of("json", "dxf", "svg", "svgz", "pdf");

    /**
     * Every pattern under a folder, in an order that is the same on every machine.
     *
     * @param others files that may lie there and are no patterns, and perhaps names that are not files
     */
    static List<BatchItem> find(Path folder, Path output, List<String> others) {
        List<Path> skipped = others.stream()
                .filter(name -> new File(name).isFile())
                .map(name -> Path.of(name).toAbsolutePath().normalize())
                .toList();
        List<Path> found = patternsUnder(folder, output).stream()
                .filter(file -> !skipped.contains(file.toAbsolutePath().normalize()))
                .map(folder::relativize)
                .sorted(Comparator.comparing(BatchItem::slashed))
                .toList();
        if (found.isEmpty()) {
            throw new BadInput(folder + ": there is no .json, .dxf, .svg or .pdf file in this folder");
        }
        // Patterns that differ only in their extension keep it, so that no result replaces another.
        Map<String, Long> uses = found.stream().collect(Collectors.groupingBy(BatchItem::key, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<BatchItem> items = new ArrayList<>();
        for (Path path : found) {
            Path base = uses.getOrDefault(key(path), 1L) > 1 ? path : path.resolveSibling(PatternFiles.stem(path));
            while (!taken.add(folded(base))) {
                base = base.resolveSibling(base.getFileName() + "_");
            }
            items.add(new BatchItem(folder.resolve(path), slashed(path), output.resolve(base)));
        }
        return items;
    }

    Path output(String suffix) {
        return base.resolveSibling(base.getFileName() + suffix);
    }

    /**
     * The file, and the grade rule tables beside it that it may use: that of its own name, and any that it mentions.
     * A name outside ASCII could be spelt in any code page, so it always counts.
     */
    List<String> sources() {
        List<String> sources = new ArrayList<>(List.of(file.toString()));
        if (!Values.extension(file).equals("dxf")) {
            return sources;
        }
        try (Stream<Path> beside = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            List<Path> tables = beside.filter(other -> Values.extension(other).equals("rul"))
                    .sorted()
                    .toList();
            String text = tables.isEmpty()
                    ? ""
                    : new String(TextFiles.bytes(file), StandardCharsets.ISO_8859_1)
                            .replace("\0", "")
                            .toLowerCase(Locale.ROOT);
            for (Path table : tables) {
                String stem = PatternFiles.stem(table).toLowerCase(Locale.ROOT);
                if (stem.equalsIgnoreCase(PatternFiles.stem(file))
                        || text.contains(stem)
                        || !stem.matches("\\p{ASCII}*")) {
                    sources.add(table.getFileName() + ":");
                    sources.add(table.toString());
                }
            }
        } catch (IOException unlisted) {
            return sources; // the reader finds no table there either
        }
        return sources;
    }

    private static String key(Path path) {
        return folded(path.resolveSibling(PatternFiles.stem(path)));
    }

    /** Some file systems ignore case, and an MTL's name has no spaces. */
    private static String folded(Path path) {
        return slashed(path).toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    private static List<Path> patternsUnder(Path folder, Path output) {
        if (!Files.isDirectory(folder)) {
            throw new BadInput(folder + (Files.exists(folder) ? ": this is not a folder" : ": no such folder"));
        }
        List<Path> files = new ArrayList<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) throws IOException {
                boolean skip = hidden(inner) || (Files.exists(output) && Files.isSameFile(inner, output));
                return skip && !inner.equals(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (EXTENSIONS.contains(Values.extension(file))
                        && !hidden(file)
                        && !attributes.isOther()
                        && !file.toString().endsWith(REPORT_SUFFIX)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            /** What cannot be opened is listed, and so ends as a row of the summary. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException fault) {
                if (!(fault instanceof FileSystemLoopException) && !hidden(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            throw new BadInput(folder, "be read", e);
        }
        return files;
    }

    private static boolean hidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
