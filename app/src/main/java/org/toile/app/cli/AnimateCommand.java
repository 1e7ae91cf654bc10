package org.toile.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.files.AtomicFiles;
import org.toile.app.motion.Animation;
import org.toile.app.motion.AnimationRequest;
import org.toile.app.motion.Recording;
import org.toile.app.report.Report;
import org.toile.app.report.Summary;
import org.toile.patterns.PatternFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "animate",
        description = "Dresses an avatar, has it walk, turn or play a clip, and writes the frames.",
        footer = "%nExit code 0: clean in every frame. 1: written, but not clean. 2: bad input."
                + "%nCtrl-C keeps the frames that are finished.",
        modelTransformer = AnimateCommand.Hiding.class)
final class AnimateCommand implements Callable<Integer> {
    /** Options of {@code drape} that mean nothing here. */
    private static final List<String> STILL_ONLY = List.of("--pose", "--run-on", "--rigged");

    /** The mesh's mean edge, mm. */
    private static final double EDGE = 20;

    /** Dressing takes about as long as this much motion, s. */
    private static final double DRESSING = 1.5;

    /** Leaves them out of the help. They stay known, so that they are refused with a reason. */
    static final class Hiding implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (String name : STILL_ONLY) {
                OptionSpec option = command.findOption(name);
                command.remove(option).addOption(option.toBuilder().hidden(true).build());
            }
            return command;
        }
    }

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "PATTERN", description = "Pattern files or samples, as for drape.")
    private List<String> patterns = new ArrayList<>();

    @Mixin
    private final MotionFlags moving = new MotionFlags();

    @Mixin
    private final AnimationFlags outputs = new AnimationFlags();

    @Mixin
    private final DrapeFlags draping = new DrapeFlags(EDGE);

    @Mixin
    private final ExportFlags exporting = new ExportFlags();

    private final Terminal terminal;
    private volatile boolean interrupted;

    AnimateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        check();
        Function<DrapeRequest, AnimationRequest> motion = moving.read();
        DrapeJob job;
        AnimationRequest request;
        Animation animation;
        double total;
        try (Progress progress = new Progress(terminal)) {
            job = draping.read(patterns);
            request = motion.apply(job.request());
            Recording recording = new Recording(request, exporting.options(job));
            outputs.addTo(recording);
            animation = play(job, request, recording, progress);
            total = progress.seconds();
        }
        if (interrupted) {
            return Main.INTERRUPTED;
        }
        if (outputs.report != null) {
            String text = Report.of(request, animation, Map.of("total", total)).text();
            Outputs.write(outputs.report, file -> AtomicFiles.write(file, text));
        }
        String written = outputs.named().stream().map(Path::toString).collect(Collectors.joining(", "));
        terminal.print(Summary.of(request, animation, total)
                .notes(job.notes())
                .notes(exporting.notes(job))
                .add("wrote", written));
        if (!animation.clean()) {
            terminal.complain(
                    "the animation is not clean: " + animation.problems().get(0));
        }
        return animation.clean() ? Main.CLEAN : Main.NOT_CLEAN;
    }

    private void check() {
        for (String name : STILL_ONLY) {
            if (command.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new BadInput(name + " is for a still drape; use it with 'toile drape'");
            }
        }
        draping.check();
        draping.reading.check(patterns);
        outputs.check(
                PatternFiles.stem(Values.path(patterns.get(patterns.size() - 1))),
                Stream.of(patterns, moving.inputs(), draping.inputs(), exporting.inputs())
                        .flatMap(List::stream)
                        .toList());
    }

    private Animation play(DrapeJob job, AnimationRequest request, Recording recording, Progress progress) {
        double dressing = DRESSING / (DRESSING + request.seconds());
        Runnable rescue = () -> keepFinished(recording, request.frameCount());
        AtomicFiles.beforeExit(rescue);
        try (recording) {
            return Toile.animate(request, job.pinning(progress.listener(dressing)), frame -> {
                recording.accept(frame);
                progress.show("animating", dressing + (1 - dressing) * (frame.index() + 1) / request.frameCount());
            });
        } catch (IOException e) {
            throw unwritten(e);
        } catch (UncheckedIOException e) {
            throw unwritten(Objects.requireNonNull(e.getCause()));
        } finally {
            AtomicFiles.forget(rescue);
        }
    }

    /** Runs on Ctrl-C. It waits for a frame that is being written, but not for one that is being simulated. */
    private void keepFinished(Recording recording, int planned) {
        interrupted = true;
        String outcome;
        try {
            recording.close();
            outcome = recording.frames() == 0
                    ? "stopped before the first frame; nothing was written"
                    : "stopped; kept " + recording.frames() + " of " + planned + " frames";
        } catch (IOException e) {
            outcome = String.valueOf(unwritten(e).getMessage());
        }
        if (terminal.interactive()) {
            terminal.err().println();
        }
        terminal.complain(outcome);
    }

    private static BadInput unwritten(IOException fault) {
        String file = fault instanceof FileSystemException named ? named.getFile() : null;
        return new BadInput(Path.of(Objects.requireNonNullElse(file, "an output")), "be written", fault);
    }
}
