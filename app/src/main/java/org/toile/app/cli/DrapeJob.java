package org.toile.app.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Pin;
import org.toile.app.drape.Stage;
import org.toile.app.look.Look;
import org.toile.avatars.rig.Posed;

/**
 * A drape as a command's files and options describe it.
 *
 * @param looks those that projects have saved, by layer
 * @param notes what the user should hear of how the files were read
 */
record DrapeJob(DrapeRequest request, Map<Integer, Look> looks, List<Pin> pins, List<String> notes) {
    DrapeJob withNotes(List<String> more) {
        return new DrapeJob(
                request,
                looks,
                pins,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** Holds the pins, and passes progress on. */
    DrapeListener pinning(DrapeListener watcher) {
        return new DrapeListener() {
            @Override
            public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
                watcher.progress(stage, fraction, cloth);
            }

            @Override
            public void moved(Posed body) {
                watcher.moved(body);
            }

            @Override
            public List<Pin> pins() {
                return pins;
            }
        };
    }
}
