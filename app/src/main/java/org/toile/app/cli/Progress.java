package org.toile.app.cli;

import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.report.Lines;
import org.toile.avatars.rig.Posed;

/** Progress on stderr: a bar that redraws itself on a terminal, and otherwise an occasional plain line. */
final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 24;
    private static final int LINE_WIDTH = 78;
    private static final double REDRAW_SECONDS = 0.08;
    private static final double LOG_SECONDS = 5;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private double shownAt;
    private double furthest;
    private String shownTask = "";

    Progress(Terminal terminal) {
        this.terminal = terminal;
        if (terminal.interactive()) {
            show("reading", 0);
        }
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Shows a drape that is the whole task. */
    DrapeListener listener() {
        return onStep(this::show);
    }

    /** Shows a drape that is the first share of the task, and nothing once the task has gone beyond it. */
    DrapeListener listener(double share) {
        return onStep((stage, fraction) -> {
            if (furthest <= share) {
                show(stage, share * Math.min(1, fraction));
            }
        });
    }

    /** Shows a drape that is one of {@code count}, counted from 0. */
    DrapeListener listener(String name, int index, int count) {
        String task = (index + 1) + "/" + count + " " + name;
        return onStep((stage, fraction) -> show(task, (index + fraction) / count));
    }

    void show(String task, double fraction) {
        double now = seconds();
        furthest = Math.max(furthest, Math.min(1, fraction));
        if (task.equals(shownTask) && now - shownAt < (terminal.interactive() ? REDRAW_SECONDS : LOG_SECONDS)) {
            return;
        }
        shownAt = now;
        shownTask = task;
        String percent = (int) (100 * furthest) + "%";
        String status =
                " ".repeat(4 - percent.length()) + percent + " " + Lines.decimal(now, 1) + " s  " + Lines.plain(task);
        if (terminal.interactive()) {
            int filled = (int) (BAR_WIDTH * furthest);
            redraw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + status);
        } else {
            terminal.err().println(status);
        }
    }

    /** Clears the bar, so that what follows starts on a clean line. */
    @Override
    public void close() {
        if (terminal.interactive()) {
            redraw("");
        }
    }

    private void redraw(String line) {
        terminal.err().print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
        terminal.err().flush();
    }

    private static DrapeListener onStep(ObjDoubleConsumer<String> show) {
        return new DrapeListener() {
            private boolean posing;

            @Override
            public void moved(Posed body) {
                posing = true;
            }

            @Override
            public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
                String task = switch (stage) {
                    case MESH -> "meshing";
                    case ARRANGE -> "arranging";
                    case SEW -> "sewing";
                    case UNTANGLE -> "untangling";
                    case SETTLE -> "settling";
                    case RUN_ON -> "running on";
                };
                show.accept(posing ? "posing" : task, fraction);
                posing = false;
            }
        };
    }
}
