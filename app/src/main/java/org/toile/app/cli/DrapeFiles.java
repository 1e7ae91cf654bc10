package org.toile.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.app.export.ExportOptions;
import org.toile.app.export.ObjWriter;
import org.toile.app.fit.Fitting;

/** The files that one drape is written to. */
record DrapeFiles(
        List<Path> models,
        @Nullable Path picture,
        @Nullable Path flat,
        @Nullable Path report) {
    /** Those that the user named. */
    List<Path> named() {
        List<Path> files = new ArrayList<>(models);
        for (Path file : new Path[] {picture, flat, report}) {
            if (file != null) {
                files.add(file);
            }
        }
        return files;
    }

    /** Those that the user named, and the MTL files that go with them. */
    List<Path> all() {
        Stream<Path> materials = models.stream()
                .filter(model -> !Values.extension(model).equals("glb"))
                .flatMap(model -> ObjWriter.materialFile(model).stream());
        return Stream.concat(named().stream(), materials).toList();
    }

    /** Writes all but the report, which holds the time that this takes. */
    void write(Fitting fitting, ExportOptions options) {
        for (Path model : models) {
            Outputs.write(model, file -> Toile.writeModel(fitting, options, file));
        }
        if (picture != null) {
            Outputs.write(picture, file -> Toile.writePicture(fitting, options.looks(), file));
        }
        if (flat != null) {
            Outputs.write(flat, file -> Toile.writeFlatPattern(fitting.request().garments(), file));
        }
    }
}
