package org.toile.app.editor.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Mirroring;
import org.toile.app.editor.edit.Soundness;
import org.toile.app.editor.edit.Symmetry;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Point;

/** The open project with its selection and its history. Every edit passes through here, so every edit can be undone. */
public final class Document {
    private static final int MAX_STEPS = 1000;

    private record Step(String name, Project project, Selection selection) {}

    /** The project, the selection or the file has changed, perhaps in the middle of a drag. */
    public final Signal changed = new Signal();

    /** An edit is complete, or has been undone or redone. */
    public final Signal edited = new Signal();

    /** Another project has taken this one's place. */
    public final Signal replaced = new Signal();

    private final Deque<Step> undoable = new ArrayDeque<>();
    private final Deque<Step> redoable = new ArrayDeque<>();
    private Project project = Project.of(List.of());
    private Project committed = project;
    private @Nullable Project saved = project;
    private Selection selection = Selection.ofGarment(0);
    private @Nullable Path file;
    private Symmetry symmetry = new Symmetry(project.garments().get(0));

    /** As it is shown, with any drag that is under way. */
    public Project project() {
        return project;
    }

    /** As of the last complete edit. */
    public Project committed() {
        return committed;
    }

    public Selection selection() {
        return selection;
    }

    public Garment garment() {
        return project.garments().get(selection.garment());
    }

    public Pattern pattern() {
        return garment().pattern();
    }

    /** Of the present garment, as of the last complete edit. */
    public Symmetry symmetry() {
        Garment garment = committed
                .garments()
                .get(Math.min(selection.garment(), committed.garments().size() - 1));
        if (!symmetry.isOf(garment)) {
            symmetry = new Symmetry(garment);
        }
        return symmetry;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public String name() {
        return file == null ? project.garments().get(0).pattern().name() : PatternFiles.stem(file);
    }

    public boolean isModified() {
        return !committed.equals(saved);
    }

    public void select(Selection wanted) {
        if (!wanted.equals(selection)) {
            selection = wanted.within(project);
            changed.fire();
        }
    }

    public void replace(Project opened, @Nullable Path from) {
        undoable.clear();
        redoable.clear();
        project = opened;
        committed = opened;
        saved = opened;
        file = from;
        selection = Selection.ofGarment(0);
        replaced.fire();
        changed.fire();
    }

    public void markSaved(Project written, Path to) {
        saved = written;
        file = to;
        changed.fire();
    }

    /** For work that no file holds, though it was not made by an edit. */
    public void markModified() {
        saved = null;
        changed.fire();
    }

    /** Makes one step of the history. {@code name} completes "Undo", as in "move point". */
    public void edit(String name, UnaryOperator<Project> change) {
        project = change.apply(committed);
        commit(name);
    }

    /** What it does to a linked piece is done on the other side of the body too. */
    public void editGarment(String name, UnaryOperator<Garment> change) {
        editAsGiven(name, mirrored(change));
    }

    /** For a change that is whole as it is, such as a new size. */
    public void editAsGiven(String name, UnaryOperator<Garment> change) {
        edit(name, inGarment(change));
    }

    /** The same for an alteration, which is refused with the pattern check's reason if it would bring in a fault. */
    public void alter(String name, UnaryOperator<Pattern> change) {
        editAsGiven(
                name,
                garment -> garment.withPattern(Soundness.kept(garment.pattern(), change.apply(garment.pattern()))));
    }

    /** An alteration at some points of a piece, and at their images if it is linked. */
    public void alterBothSides(String name, int piece, List<Point> points, Symmetry.Change change) {
        alter(name, pattern -> symmetry().onBothSides(piece, points, change));
    }

    public void editPattern(String name, UnaryOperator<Pattern> change) {
        editGarment(name, garment -> garment.withPattern(change.apply(garment.pattern())));
    }

    /** Throws the pattern check's reason, and changes nothing, if the edit would bring in a fault. */
    public void editSoundly(String name, UnaryOperator<Pattern> change) {
        alter(name, before -> Mirroring.completed(symmetry(), before, change.apply(before)));
    }

    /** Shows a drag's effect on the project as it was before the drag. {@link #commit} makes it one step. */
    public void preview(UnaryOperator<Project> change) {
        show(change.apply(committed));
    }

    public void previewGarment(UnaryOperator<Garment> change) {
        preview(inGarment(mirrored(change)));
    }

    public void commit(String name) {
        if (project.equals(committed)) {
            show(committed);
            return;
        }
        undoable.push(new Step(name, committed, selection));
        if (undoable.size() > MAX_STEPS) {
            undoable.removeLast();
        }
        redoable.clear();
        settle(project);
    }

    /** Completes the last step of the history with what has followed from it. */
    public void amend(Project completed) {
        settle(completed);
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(undoable.peek()).map(Step::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(redoable.peek()).map(Step::name);
    }

    public void undo() {
        travel(undoable, redoable);
    }

    public void redo() {
        travel(redoable, undoable);
    }

    private UnaryOperator<Garment> mirrored(UnaryOperator<Garment> change) {
        return before -> {
            Garment after = change.apply(before);
            return after.withPattern(Mirroring.completed(symmetry(), before.pattern(), after.pattern()));
        };
    }

    private UnaryOperator<Project> inGarment(UnaryOperator<Garment> change) {
        int layer = selection.garment();
        return before ->
                before.withGarment(layer, change.apply(before.garments().get(layer)));
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name(), committed, selection));
            selection = step.selection();
            settle(step.project());
        }
    }

    private void settle(Project next) {
        committed = next;
        project = next;
        selection = selection.within(next);
        edited.fire();
        changed.fire();
    }

    private void show(Project next) {
        project = next;
        selection = selection.within(next);
        changed.fire();
    }
}
