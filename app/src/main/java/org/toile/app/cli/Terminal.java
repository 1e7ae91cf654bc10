package org.toile.app.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.toile.app.report.Lines;

/**
 * Where results and progress go.
 *
 * @param interactive whether a person watches {@code err}, so that a line there can be redrawn
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    static Terminal ofProcess() {
        // Java cannot tell where stderr alone leads, so the shell launcher says.
        String told = System.getProperty("toile.terminal");
        Console console = told == null ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                console != null || Boolean.parseBoolean(told));
    }

    void print(Lines lines) {
        lines.list().forEach(out::println);
    }

    void complain(String message) {
        err.println("toile: " + Lines.plain(message));
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
