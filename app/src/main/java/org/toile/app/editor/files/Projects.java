package org.toile.app.editor.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Drape;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Suiting;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.project.Source;
import org.toile.patterns.samples.Samples;

/** Opens, saves and closes projects, and never lets unsaved work go without asking. */
public final class Projects {
    static final FilePicker.Filter PATTERNS =
            new FilePicker.Filter("Projects and patterns", List.of("json", "dxf", "svg", "svgz", "pdf"));

    private final Session session;
    private final Document document;
    private final Desk desk;
    private final Autosave autosave;
    private final PauseTransition lull = new PauseTransition(Duration.seconds(1));
    private @Nullable Drape savedDrape;

    public Projects(Session session, Desk desk, Path home) {
        this.session = session;
        this.desk = desk;
        document = session.document();
        autosave = new Autosave(home);
        lull.setOnFinished(event -> keepCopy());
        // Playing goes on where it is, so that a stream of edits cannot put the copy off for ever.
        document.edited.listen(lull::play);
        session.simulation().changed.listen(() -> session.simulation().result().ifPresent(result -> lull.play()));
    }

    /** Whether closing would lose an edit, or a drape that a saved project lacks. */
    public boolean hasUnsavedWork() {
        return document.isModified()
                || (document.file().isPresent()
                        && drape().filter(drape -> !drape.equals(savedDrape)).isPresent());
    }

    /** Opens a file or a sample, and offers to bring back what a crash left. */
    public void start(String subject) {
        Optional<Path> file = Samples.has(subject) ? Optional.empty() : Optional.of(Path.of(subject));
        show(new ProjectFile(Project.of(file.isPresent() ? List.of() : List.of(sample(subject))), null), null);
        Runnable proceed = () -> file.ifPresent(this::open);
        desk.disk()
                .read(
                        Path.of("autosave"),
                        Place.FILE,
                        autosave::orphan,
                        orphan -> orphan.ifPresentOrElse(found -> offer(found, proceed), proceed));
    }

    public void create() {
        afterAsking(() -> show(
                new ProjectFile(
                        document.project()
                                .withLayers(List.of())
                                .withSupports(true)
                                .withPose(null),
                        null),
                null));
    }

    public void openSample(String name) {
        afterAsking(() -> show(
                new ProjectFile(
                        Project.of(List.of(sample(name)))
                                .withEdge(document.project().edge()),
                        null),
                null));
    }

    public void chooseAndOpen() {
        desk.picker().open("Open", PATTERNS).ifPresent(this::open);
    }

    public void save(Runnable then) {
        document.file().ifPresentOrElse(file -> save(file, then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        desk.chooseTarget("Save", "Toile project", document.name(), ProjectFile.EXTENSION, file -> save(file, then));
    }

    /** Goes on once the present work is saved or given up. */
    public void afterAsking(Runnable next) {
        if (!hasUnsavedWork()) {
            next.run();
            return;
        }
        desk.sheet()
                .ask(
                        "Save the changes to “" + document.name() + "”?",
                        Widgets.paragraph("They will be lost if you do not save them."),
                        Answer.CANCEL,
                        new Answer("sheet-discard", "Don't save", next),
                        new Answer("sheet-save", "Save", () -> save(next)));
    }

    /** For a window that the user has agreed to close. */
    public void close() {
        lull.stop();
        desk.disk().quietly("The autosave cannot be removed", autosave.copy(), file -> autosave.clear());
    }

    private static Garment sample(String name) {
        return Garment.of(Samples.named(name), 0, Source.of(name));
    }

    private Optional<Drape> drape() {
        return session.simulation().result().map(result -> result.fitting().drape());
    }

    private ProjectFile work() {
        return new ProjectFile(document.committed(), drape().orElse(null));
    }

    /** The file is read before anything is asked or replaced, so a broken one costs nothing. */
    public void open(Path file) {
        PagesQuestion.ask(session, desk, Source.of(file), source -> open(file, source));
    }

    void open(Path file, Source source) {
        Project present = document.committed();
        desk.disk()
                .read(
                        file,
                        Place.FILE,
                        () -> {
                            Optional<ProjectFile> own = ProjectFile.read(file);
                            ProjectFile opened = own.orElseGet(() -> new ProjectFile(
                                    Suiting.suited(new Project(
                                            Imports.garments(file, source),
                                            present.body(),
                                            present.edge(),
                                            true,
                                            List.of())),
                                    null));
                            return Map.entry(opened, own.isPresent());
                        },
                        read -> afterAsking(() -> {
                            show(read.getKey(), read.getValue() ? file : null);
                            desk.preferences().remember(file);
                        }));
    }

    private void show(ProjectFile opened, @Nullable Path file) {
        Arrays.stream(Place.values()).forEach(session.notices()::clear);
        savedDrape = opened.drape();
        document.replace(opened.project(), file);
        session.simulation().open(opened.drape());
        session.notices().show(Place.FILE, opened.warning());
        keepCopy();
    }

    private void save(Path file, Runnable then) {
        ProjectFile work = work();
        desk.disk().write(file, work::write, () -> {
            savedDrape = work.drape();
            document.markSaved(work.project(), file);
            desk.preferences().remember(file);
            keepCopy();
            then.run();
        });
    }

    private void keepCopy() {
        ProjectFile work = work();
        Optional<Path> origin = document.file();
        Disk.Writing writing = hasUnsavedWork() ? file -> autosave.write(work, origin) : file -> autosave.clear();
        desk.disk().quietly("Your work cannot be autosaved", autosave.copy(), writing);
    }

    private void offer(Autosave.Orphan orphan, Runnable otherwise) {
        String what =
                orphan.origin().map(file -> "changes to " + file.getFileName()).orElse("work");
        Runnable discard = () -> {
            desk.disk().quietly("The autosave cannot be removed", orphan.copy(), Autosave::discard);
            otherwise.run();
        };
        desk.sheet()
                .ask(
                        "Bring back your work?",
                        Widgets.paragraph("Toile stopped while it had unsaved " + what + ", and kept a copy."),
                        new Answer("sheet-later", "Not now", otherwise),
                        new Answer("sheet-discard", "Delete the copy", discard),
                        new Answer("sheet-recover", "Bring it back", () -> recover(orphan)));
    }

    private void recover(Autosave.Orphan orphan) {
        desk.disk()
                .read(
                        orphan.copy(),
                        Place.FILE,
                        () -> ProjectFile.read(orphan.copy()).orElseThrow(() -> new IOException("it is not a project")),
                        work -> {
                            show(work, orphan.origin().orElse(null));
                            document.markModified();
                            // The old copy goes only once this window has its own.
                            desk.disk().quietly("Your work cannot be autosaved", orphan.copy(), old -> {
                                autosave.write(work, orphan.origin());
                                Autosave.discard(old);
                            });
                        });
    }
}
