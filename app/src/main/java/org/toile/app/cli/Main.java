package org.toile.app.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.toile.app.editor.Editor;
import org.toile.avatars.Axis;
import org.toile.avatars.LengthUnit;
import org.toile.patterns.samples.Samples;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code toile} command. */
@Command(
        name = "toile",
        description = {
            "Drapes sewing patterns on a body.",
            "With no command, 'toile [FILE]' opens the editor on a project, a pattern or a sample."
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Main implements Callable<Integer> {
    static final int CLEAN = 0;
    static final int NOT_CLEAN = 1;
    static final int BAD_INPUT = 2;
    static final int INTERNAL_ERROR = 3;

    /** As a shell reports Ctrl-C. */
    static final int INTERRUPTED = 130;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"toile " + version()};
        }
    }

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        // Newer JVMs print a warning when JOML reaches for sun.misc.Unsafe.
        System.setProperty("joml.nounsafe", "true");
        // AWT only draws pictures and letters, which must work whatever DISPLAY says.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "toile: warning: %5$s%n");
        System.exit(run(Terminal.ofProcess(), args));
    }

    static int run(Terminal terminal, String... args) {
        try {
            return args.length == 1 && namesPattern(args[0])
                    ? edit(terminal, args[0])
                    : parser(terminal, args.length == 0 ? "" : args[0]).execute(args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return failure(terminal, e);
        } finally {
            terminal.flush();
        }
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public Integer call() {
        return edit(terminal, Samples.names().get(0));
    }

    /** Any other bare word is a command, perhaps a misspelt one. */
    private static boolean namesPattern(String word) {
        return Samples.has(word) || word.matches("(?s)(?!-).*[./\\\\].*");
    }

    private static int edit(Terminal terminal, String subject) {
        if (!Samples.has(subject) && !new File(subject).isFile()) {
            terminal.complain(subject + ": there is no such file");
            return BAD_INPUT;
        }
        try {
            Optional<String> obstacle = Editor.run(subject);
            obstacle.ifPresent(reason -> terminal.complain("the editor cannot open, because " + reason
                    + "; 'toile drape " + subject + "' drapes without a window, and 'toile --help' says more"));
            return obstacle.isEmpty() ? CLEAN : BAD_INPUT;
        } catch (CompletionException e) {
            return failure(terminal, e);
        }
    }

    private static CommandLine parser(Terminal terminal, String first) {
        List<Object> commands = List.of(
                new DrapeCommand(terminal),
                new AnimateCommand(terminal),
                new SizesCommand(terminal),
                new InspectCommand(terminal),
                new ConvertCommand(terminal),
                new BatchCommand(terminal),
                new BenchCommand(terminal),
                new DoctorCommand(terminal));
        // Reading a command's options by reflection is slow, so the others are left out once one is named.
        List<Object> named = commands.stream()
                .filter(command ->
                        command.getClass().getAnnotation(Command.class).name().equals(first))
                .toList();
        CommandLine parser = new CommandLine(new Main(terminal));
        (named.isEmpty() ? commands : named).forEach(command -> parser.addSubcommand(new CommandLine(command)));
        return parser.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LengthUnit.class, Values.converter(LengthUnit::parse))
                .registerConverter(Axis.class, Values.converter(Axis::parse))
                .registerConverter(Charset.class, Values::encoding)
                .registerConverter(double.class, Values::number)
                .registerConverter(Double.class, Values::number)
                .setParameterExceptionHandler((fault, args) -> misuse(terminal, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(terminal, fault));
    }

    private static int misuse(Terminal terminal, ParameterException fault) {
        terminal.complain(String.valueOf(fault.getMessage()));
        UnmatchedArgumentException.printSuggestions(fault, terminal.err());
        terminal.err().println("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Terminal terminal, Throwable fault) {
        if (fault instanceof CompletionException && fault.getCause() != null) {
            return failure(terminal, fault.getCause());
        }
        if (fault instanceof OutOfMemoryError) {
            terminal.complain(BadInput.OUT_OF_MEMORY);
            return BAD_INPUT;
        }
        if (BadInput.covers(fault)) {
            terminal.complain(String.valueOf(fault.getMessage()));
            return BAD_INPUT;
        }
        terminal.complain("internal error; this is a fault in Toile, not in your files");
        fault.printStackTrace(terminal.err());
        return INTERNAL_ERROR;
    }
}
