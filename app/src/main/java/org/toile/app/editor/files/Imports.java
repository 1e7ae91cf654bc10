package org.toile.app.editor.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.toile.app.Toile;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.edit.Sizes;
import org.toile.app.editor.edit.Suiting;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.project.Body;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.project.Source;
import org.toile.avatars.Avatars;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.samples.Samples;

/** Brings garments, sizes, bodies, fabrics and prints into the open project. Each is one step of the history. */
public record Imports(Session session, Desk desk) {
    private static final List<String> PICTURES = List.of("png", "jpg", "jpeg");
    private static final List<String> BODIES = Stream.concat(
                    Avatars.MESH_EXTENSIONS.stream(), Avatars.MEASUREMENT_EXTENSIONS.stream())
            .toList();
    private static final int MAX_GARMENTS = 32;

    /** Of one repeat, until the user says otherwise, m. */
    private static final double PRINT_WIDTH = 0.15;

    /** The garments of a project or pattern file of any kind. */
    static List<Garment> garments(Path file, Source source) {
        return ProjectFile.read(file)
                .map(opened -> opened.project().garments())
                .orElseGet(() -> List.of(Garment.of(PatternFiles.read(file, source.options()), 0, source)));
    }

    /**
     * Takes each file for what its name says it is. A project is opened. A pattern joins work in progress, or a pattern dropped with it, and otherwise replaces the work.
     */
    public void drop(List<Path> files, Projects projects) {
        List<Path> bodies = files.stream().filter(Avatars::isAvatarFile).toList();
        List<Path> prints =
                files.stream().filter(file -> hasExtension(file, PICTURES)).toList();
        List<Path> patterns = files.stream()
                .filter(file -> !bodies.contains(file) && !prints.contains(file))
                .toList();
        boolean inProgress =
                projects.hasUnsavedWork() || session.document().file().isPresent();
        for (Path file : patterns) {
            boolean replaces = file.equals(patterns.get(0))
                    && (!inProgress || hasExtension(file, List.of(ProjectFile.EXTENSION.substring(1))));
            Consumer<Source> take = replaces ? source -> projects.open(file, source) : source -> pattern(file, source);
            // Files that come together are read in order, which a question about one of them would upset.
            if (files.size() == 1) {
                PagesQuestion.ask(session, desk, Source.of(file), take);
            } else {
                take.accept(Source.of(file));
            }
        }
        bodies.forEach(this::avatar);
        prints.forEach(this::print);
    }

    private static boolean hasExtension(Path file, List<String> extensions) {
        return extensions.stream()
                .anyMatch(extension -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension));
    }

    public void choosePattern() {
        desk.picker()
                .open("Import a garment", Projects.PATTERNS)
                .ifPresent(file -> PagesQuestion.ask(session, desk, Source.of(file), source -> pattern(file, source)));
    }

    public void chooseAvatar() {
        desk.picker()
                .open("Open an avatar", new FilePicker.Filter("Bodies and measurements", BODIES))
                .ifPresent(this::avatar);
    }

    public void choosePose(Consumer<Pose> use) {
        desk.picker()
                .open("Open a pose", new FilePicker.Filter("Joint angles", Avatars.POSE_EXTENSIONS))
                .ifPresent(file -> desk.disk().read(file, Place.DRAPE, () -> Avatars.pose(file.toString()), use));
    }

    public void choosePrint() {
        choosePicture().ifPresent(this::print);
    }

    public void choosePrint(String piece) {
        choosePicture().ifPresent(file -> print(file, (look, print) -> look.withPrint(piece, print)));
    }

    private Optional<Path> choosePicture() {
        return desk.picker().open("Add a print", new FilePicker.Filter("Pictures", PICTURES));
    }

    public void chooseFabric() {
        desk.picker()
                .open("Open a fabric", new FilePicker.Filter("Fabric files", List.of("json")))
                .ifPresent(file -> forGarment(
                        file,
                        "change fabric",
                        () -> Fabrics.read(file),
                        (garment, fabric) ->
                                garment.withPattern(garment.pattern().withMainFabric(fabric))));
    }

    public void addBlank() {
        add(List.of(Garment.blank(0)));
    }

    public void addSample(String name) {
        session.notices().attempt(Place.FILE, () -> add(List.of(Garment.of(drafted(name), 0, Source.of(name)))));
    }

    /** Drafts the present sample again, for the present avatar. */
    public void redraft() {
        session.notices().attempt(Place.GARMENT, () -> {
            Garment present = session.document().garment();
            Pattern fresh = drafted(present.source().name());
            boolean altered = Sizes.isAltered(present.pattern(), fresh)
                    && Sizes.isAltered(
                            present.pattern(), Samples.named(present.source().name()));
            askIfAltered(
                    altered,
                    () -> session.document().editAsGiven("redraft", garment -> Sizes.regraded(garment, fresh)));
        });
    }

    /** Reads the present garment again from the file that it came from. */
    public void reread(String edit, Source source, String size) {
        Garment present = session.document().garment();
        Path file = Path.of(source.name());
        String ownSize =
                present.pattern().sizes().size() > 1 ? present.pattern().size() : "";
        desk.disk()
                .read(
                        file,
                        Place.GARMENT,
                        () -> Sizes.isAltered(
                                present.pattern(),
                                Sizes.regraded(present, present.source().read(ownSize))
                                        .pattern()),
                        altered -> askIfAltered(
                                altered,
                                () -> forGarment(
                                        file,
                                        edit,
                                        () -> source.read(size),
                                        (garment, pattern) ->
                                                Sizes.regraded(garment, pattern).withSource(source))));
    }

    /** Goes on to replace the present garment's shapes, once the user has agreed to lose any changes to them. */
    public void askIfAltered(boolean altered, Runnable replace) {
        if (!altered) {
            replace.run();
            return;
        }
        desk.sheet()
                .ask(
                        "Give up your alterations?",
                        Widgets.paragraph(
                                "The pieces will be cut afresh, without your changes to their shapes. Undo brings those back."),
                        new Answer("sheet-cancel", "Keep them", session.document().edited::fire),
                        new Answer("sheet-replace", "Cut afresh", replace));
    }

    /** Shows the present garment's PDF as a sheet, and reads it again if the user changes that. */
    public void choosePages(Source source, String size) {
        PagesQuestion.ask(session, desk, source, chosen -> {
            if (!chosen.equals(source)) {
                reread("change pages", chosen, size);
            }
        });
    }

    private Pattern drafted(String sample) {
        return session.simulation()
                .avatar()
                .map(avatar -> Toile.sample(sample, avatar))
                .orElseGet(() -> Samples.named(sample));
    }

    private void pattern(Path file, Source source) {
        desk.disk().read(file, Place.FILE, () -> garments(file, source), garments -> {
            add(garments);
            desk.preferences().remember(file);
        });
    }

    private void add(List<Garment> garments) {
        Document document = session.document();
        if (document.project().garments().size() + garments.size() > MAX_GARMENTS) {
            session.notices().show(Place.FILE, "A project can hold at most " + MAX_GARMENTS + " garments.");
            return;
        }
        document.edit("add garment", project -> {
            Project dressed = project;
            for (Garment garment : garments) {
                dressed = dressed.wearing(garment);
            }
            return Suiting.suited(dressed);
        });
        document.select(Selection.ofGarment(document.project().garments().size() - 1));
        session.simulation().reset();
    }

    private void avatar(Path file) {
        Disk.Task<Map.Entry<Body, List<String>>> read =
                () -> Map.entry(Body.of(file.toString()), Avatars.notes(file.toString()));
        desk.disk().read(file, Place.AVATAR, read, found -> {
            session.document().edit("change avatar", project -> Suiting.suited(project.withBody(found.getKey())));
            session.notices().show(Place.AVATAR, String.join(" ", found.getValue()));
        });
    }

    private void print(Path file) {
        print(file, Look::withPrint);
    }

    private void print(Path file, BiFunction<Look, Print, Look> wear) {
        forGarment(
                file,
                "add print",
                () -> Print.read(file, PRINT_WIDTH),
                (garment, print) -> garment.withLook(wear.apply(garment.look(), print)));
    }

    /** Changes the garment that is present now, though another may be selected by the time the file is read. */
    private <T> void forGarment(Path file, String name, Disk.Task<T> read, BiFunction<Garment, T, Garment> change) {
        int layer = session.document().selection().garment();
        desk.disk()
                .read(
                        file,
                        Place.GARMENT,
                        read,
                        found -> session.document()
                                .edit(
                                        name,
                                        project -> layer < project.garments().size()
                                                ? Suiting.suited(project.withGarment(
                                                        layer,
                                                        change.apply(
                                                                project.garments()
                                                                        .get(layer),
                                                                found)))
                                                : project));
    }
}
