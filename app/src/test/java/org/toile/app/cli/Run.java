package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One use of the command line, within this JVM. */
record Run(int exit, String out, String err) {
    static Run of(Object... args) {
        StringWriter out = new StringWriter(), err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
        int exit = Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    Run exits(int expected) {
        assertEquals(expected, exit, out + err);
        return this;
    }

    Run says(String text) {
        assertTrue(out.contains(text), out);
        return this;
    }

    /** Refused before any draping, with these words and without a stack trace. */
    void refusedWith(String... words) {
        exits(Main.BAD_INPUT);
        assertEquals("", out);
        assertTrue(err.startsWith("toile: "), err);
        assertFalse(err.contains("Exception") || err.contains("\tat "), err);
        for (String word : words) {
            assertTrue(err.contains(word), err);
        }
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(exits(Main.CLEAN).out);
    }
}
