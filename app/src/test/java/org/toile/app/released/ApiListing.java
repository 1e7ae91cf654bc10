package org.toile.app.released;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.app.Toile;
import org.toile.app.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The public API as lines of "subject: fact". A fact is something that users may rely on, or, if it starts with
 * {@link #DEMANDS}, something that they must supply. This is one file so that {@code java} can run it on a release's jar.
 */
final class ApiListing {
    static final String DEMANDS = "demands ";

    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

    private final SortedSet<String> lines = new TreeSet<>();

    private ApiListing() {}

    /** Prints the listing. The argument is the docs/api.md that belongs to the classes on the class path. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        of(Path.of(args[0])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path manual) throws IOException, ReflectiveOperationException {
        ApiListing listing = new ApiListing();
        listing.type(Toile.class);
        for (String row : Files.readAllLines(manual)) {
            if (row.startsWith("| `org.toile.")) {
                String[] cells = row.split("\\|", -1);
                quoted(cells[2]).forEach(name -> listing.type(find(quoted(cells[1]), name)));
            }
        }
        listing.command(commandLine());
        return listing.lines;
    }

    private static List<String> quoted(String text) {
        return QUOTED.matcher(text).results().map(match -> match.group(1)).toList();
    }

    /** A package written as ".look" is a sibling of the row's first. */
    private static Class<?> find(List<String> packages, String name) {
        String parent = packages.get(0).substring(0, packages.get(0).lastIndexOf('.'));
        return packages.stream()
                .flatMap(home -> load((home.startsWith(".") ? parent + home : home) + "." + name).stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("the manual names " + name + ", which is not in " + packages));
    }

    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, Toile.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    private void add(String subject, String fact) {
        lines.add(subject + ": " + fact);
    }

    private void type(Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        String name = type.getName();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        add(name, "is a " + access(type.getModifiers()) + kind);
        supertypes(type).forEach(parent -> add(name, "extends " + parent.getName()));
        boolean open = !type.isSealed() && !Modifier.isFinal(type.getModifiers());
        if (open) {
            add(name, "can be extended");
        }
        if (type.isRecord()) {
            RecordComponent[] components = type.getRecordComponents();
            for (int i = 0; i < components.length; i++) {
                add(name, "component " + i + " " + components[i].getName());
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isOurs(constructor)) {
                String use = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
                add(name, access(constructor.getModifiers()) + use + parameters(constructor));
            }
        }
        Stream.concat(Arrays.stream(type.getFields()), Arrays.stream(type.getDeclaredFields()))
                .filter(ApiListing::isOurs)
                .forEach(field -> field(name, field));
        Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                .forEach(method -> method(name, method, open));
        Arrays.stream(type.getDeclaredClasses()).forEach(this::type);
    }

    private void field(String type, Field field) {
        add(type, access(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName());
        if (!Modifier.isFinal(field.getModifiers())) {
            add(type, "can assign " + field.getName());
        }
    }

    private void method(String type, Method method, boolean open) {
        int modifiers = method.getModifiers();
        String signature = method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
        if (open && Modifier.isAbstract(modifiers)) {
            add(type, DEMANDS + signature);
        }
        if (isOurs(method)) {
            add(type, access(modifiers) + signature);
            if (open && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
                add(type, "can override " + signature);
            }
        }
    }

    /** What is inherited from the JDK differs between its versions, and follows from the supertypes. */
    private static boolean isOurs(Member member) {
        return isVisible(member.getModifiers())
                && !member.isSynthetic()
                && member.getDeclaringClass().getName().startsWith("org.toile.");
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String access(int modifiers) {
        return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " ";
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> direct = new ArrayList<>(List.of(type.getInterfaces()));
        Optional.ofNullable(type.getSuperclass()).ifPresent(direct::add);
        return direct.stream()
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
                .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()));
    }

    private static String parameters(Executable executable) {
        Type[] thrown = executable.getGenericExceptionTypes();
        return "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    /** The parser that {@code toile} itself uses, which no release makes public. */
    private static CommandSpec commandLine() throws ReflectiveOperationException {
        Class<?> terminal = Class.forName("org.toile.app.cli.Terminal");
        Method ofProcess = terminal.getDeclaredMethod("ofProcess");
        Method parser = Main.class.getDeclaredMethod("parser", terminal, String.class);
        ofProcess.setAccessible(true);
        parser.setAccessible(true);
        return ((CommandLine) parser.invoke(null, ofProcess.invoke(null), "")).getCommandSpec();
    }

    private void command(CommandSpec command) {
        String name = command.qualifiedName();
        add(name, "is a command");
        command.options()
                .forEach(option -> Arrays.stream(option.names()).forEach(flag -> argument(name, flag, option)));
        command.positionalParameters()
                .forEach(word -> argument(name, "argument " + word.index().min(), word));
        command.subcommands().values().forEach(below -> command(below.getCommandSpec()));
    }

    private void argument(String command, String name, ArgSpec argument) {
        add(command, name + (argument.arity().max() == 0 ? " is a switch" : " takes a value"));
        if (argument.isMultiValue()) {
            add(command, name + " can be repeated");
        }
        if (argument.required()) {
            add(command, DEMANDS + name);
        }
        Class<?> value = argument.auxiliaryTypes()[0];
        // An enum with a parse method is not spelt by its constants' names.
        if (value.isEnum()
                && Arrays.stream(value.getMethods())
                        .noneMatch(method -> method.getName().equals("parse"))) {
            for (Object choice : value.getEnumConstants()) {
                add(command, name + " can be " + ((Enum<?>) choice).name().toLowerCase(Locale.ROOT));
            }
        }
    }
}
