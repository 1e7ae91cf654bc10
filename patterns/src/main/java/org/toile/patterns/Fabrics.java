package org.toile.patterns;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.toile.patterns.json.FabricJson;
import org.toile.patterns.json.Json;

/** The built-in fabrics. docs/fabrics.md says where each value comes from. */
public final class Fabrics {
    private static final List<Fabric> ALL = List.of(
            // name, kg/m², thickness m, warp, weft and bias N/m, warp and weft bending N·m, friction
            new Fabric("cotton-poplin", 0.110, 0.25e-3, 1000, 600, 80, 12e-6, 8.5e-6, 0.5),
            new Fabric("cotton-jersey", 0.187, 0.60e-3, 69, 33, 40, 6e-6, 3.5e-6, 0.5),
            new Fabric("rib-knit", 0.276, 0.90e-3, 110, 30, 45, 12e-6, 8e-6, 0.55),
            new Fabric("sweatshirt-fleece", 0.300, 1.40e-3, 160, 90, 80, 30e-6, 22e-6, 0.55),
            new Fabric("denim", 0.400, 0.80e-3, 2000, 1200, 200, 130e-6, 75e-6, 0.5),
            new Fabric("cotton-twill", 0.220, 0.45e-3, 1600, 1000, 100, 30e-6, 22e-6, 0.5),
            new Fabric("linen", 0.170, 0.40e-3, 1200, 900, 45, 26e-6, 20e-6, 0.45),
            new Fabric("wool-suiting", 0.235, 0.57e-3, 1200, 600, 45, 12e-6, 9e-6, 0.45),
            new Fabric("silk-charmeuse", 0.075, 0.17e-3, 600, 350, 16, 1.7e-6, 1.0e-6, 0.3),
            new Fabric("polyester-chiffon", 0.045, 0.15e-3, 250, 150, 5, 0.5e-6, 0.3e-6, 0.3),
            new Fabric("viscose-lining", 0.070, 0.12e-3, 700, 450, 25, 3e-6, 2e-6, 0.25),
            new Fabric("fusible-interfacing", 0.050, 0.20e-3, 800, 600, 300, 10e-6, 8e-6, 0.5));

    private Fabrics() {}

    /** The fabric of a piece whose file names none. */
    public static Fabric standard() {
        return ALL.get(0);
    }

    public static List<Fabric> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(Fabric::name).toList();
    }

    public static Optional<Fabric> find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return ALL.stream().filter(fabric -> fabric.name().equals(wanted)).findFirst();
    }

    /** A built-in fabric by its name, or the user's own by the path of its file. */
    public static Fabric resolve(String nameOrFile) {
        try {
            Path file = Path.of(nameOrFile);
            boolean isFile = nameOrFile.toLowerCase(Locale.ROOT).endsWith(".json") || Files.isRegularFile(file);
            return isFile && find(nameOrFile).isEmpty() ? read(file) : named(nameOrFile);
        } catch (InvalidPathException e) {
            return named(nameOrFile);
        }
    }

    /** The fabric in a JSON file. */
    public static Fabric read(Path file) {
        try {
            return FabricJson.read(Json.parse(TextFiles.read(file)), PatternFiles.stem(file));
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    public static Fabric named(String name) {
        return find(name)
                .orElseThrow(() -> new PatternException(
                        "there is no fabric called \"" + name + "\"; choose from " + String.join(", ", names())));
    }
}
