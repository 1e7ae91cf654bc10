package org.toile.avatars.measures;

import static org.toile.avatars.io.InputFiles.printable;
import static org.toile.avatars.io.InputFiles.quoted;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.toile.avatars.AvatarException;

/** Works out named values that are numbers, or sums and products of numbers and of one another. */
final class Formulas {
    private static final int MAX_DEPTH = 100;
    private static final String NUMBER = "(?:\\d+[.,]?\\d*+|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|[@#\\p{L}_][\\p{L}\\p{N}_]*|\\S");

    private final Map<String, String> texts;
    private final Map<String, Double> known = new HashMap<>();
    private int depth;

    Formulas(Map<String, String> texts) {
        this.texts = texts;
    }

    /** An empty formula is 0. */
    double of(String name) {
        Double value = known.get(name);
        if (value == null) {
            value = new Formula(name, texts.getOrDefault(name, "")).value();
            known.put(name, value);
        }
        return value;
    }

    private final class Formula {
        private final String name;
        private final String text;
        private final Deque<String> tokens = new ArrayDeque<>();

        Formula(String name, String text) {
            this.name = name;
            this.text = text;
            TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
        }

        double value() {
            double value = tokens.isEmpty() ? 0 : sum();
            if (!tokens.isEmpty()) {
                throw unreadable(tokens.remove());
            }
            if (!Double.isFinite(value)) {
                throw fault("gives no number");
            }
            return value;
        }

        private double sum() {
            double value = product();
            for (String sign = take("+", "-"); !sign.isEmpty(); sign = take("+", "-")) {
                value += sign.equals("+") ? product() : -product();
            }
            return value;
        }

        private double product() {
            double value = factor();
            for (String sign = take("*", "/"); !sign.isEmpty(); sign = take("*", "/")) {
                value = sign.equals("*") ? value * factor() : value / factor();
            }
            return value;
        }

        private double factor() {
            if (++depth > MAX_DEPTH) {
                throw fault("depends on itself, or is over the limit of " + MAX_DEPTH + " levels");
            }
            if (tokens.isEmpty()) {
                throw fault("ends too early");
            }
            String token = tokens.remove();
            double value = switch (token) {
                case "-" -> -factor();
                case "+" -> factor();
                case "(" -> bracketed();
                default -> operand(token);
            };
            depth--;
            return value;
        }

        private double bracketed() {
            double value = sum();
            if (take(")", ")").isEmpty()) {
                throw tokens.isEmpty() ? fault("lacks a ')'") : unreadable(tokens.remove());
            }
            return value;
        }

        private double operand(String token) {
            if (texts.containsKey(token)) {
                return of(token);
            }
            if (!token.matches(NUMBER)) {
                throw unreadable(token);
            }
            return Double.parseDouble(token.replace(',', '.'));
        }

        /** The next token if it is one of these, and otherwise nothing. */
        private String take(String one, String other) {
            return one.equals(tokens.peek()) || other.equals(tokens.peek()) ? tokens.remove() : "";
        }

        private AvatarException unreadable(String token) {
            return fault("has " + quoted(token) + ", but only numbers, the file's measurements, + - * / and brackets"
                    + " are worked out; put its result in its place");
        }

        private AvatarException fault(String cause) {
            return new AvatarException(printable(name, 40) + ": the formula " + quoted(text) + " " + cause);
        }
    }
}
