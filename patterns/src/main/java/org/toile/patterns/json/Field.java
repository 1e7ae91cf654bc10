package org.toile.patterns.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.PatternException;

/** A JSON value that knows where it is, so that a wrong one is reported with its place. */
record Field(JsonNode node, @Nullable String piece, String path) {
    static Field root(JsonNode node) {
        return new Field(node, null, "");
    }

    /** The same value, from here on reported as part of a piece. */
    Field asPiece(String name) {
        return new Field(node, name, "");
    }

    /** The same value in the same place, reported with the piece that it concerns. */
    Field inPiece(String name) {
        return new Field(node, name, path);
    }

    /** How a constant is spelt in a file. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    <T extends Enum<T>> T choice(Class<T> kind) {
        List<T> all = List.of(kind.getEnumConstants());
        List<String> words = all.stream().map(Field::word).toList();
        int chosen = words.indexOf(text("").strip().toLowerCase(Locale.ROOT));
        if (chosen < 0) {
            throw expected("one of " + String.join(", ", words));
        }
        return all.get(chosen);
    }

    <T extends Enum<T>> T choice(Class<T> kind, T otherwise) {
        return isPresent() ? choice(kind) : otherwise;
    }

    /** The edges or lines that something runs along; a single one needs no list round it. */
    List<Field> oneOrMore() {
        List<Field> items = node.isObject() ? List.of(this) : items();
        if (items.isEmpty()) {
            throw expected("at least one edge");
        }
        return items;
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    Field get(String key) {
        if (isPresent() && !node.isObject()) {
            throw expected("an object");
        }
        return new Field(node.path(key), piece, path.isEmpty() ? key : path + "." + key);
    }

    List<String> keys() {
        if (!node.isObject()) {
            throw expected("an object");
        }
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** Refuses other keys: in a file edited by hand, they are slips that would otherwise pass unseen. */
    Field allowing(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                throw get(key).error("is not a known key; use " + String.join(", ", known));
            }
        }
        return this;
    }

    List<Field> items() {
        if (!node.isArray()) {
            throw expected("a list");
        }
        List<Field> items = new ArrayList<>();
        for (int i = 0; i < node.size(); i++) {
            items.add(new Field(node.get(i), piece, path + "[" + i + "]"));
        }
        return items;
    }

    List<Field> items(int count) {
        if (!node.isArray() || node.size() != count) {
            throw expected("a list of " + count);
        }
        return items();
    }

    List<Field> itemsIfAny() {
        return isPresent() ? items() : List.of();
    }

    double number() {
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw expected("a finite number");
        }
        return node.doubleValue();
    }

    double number(double otherwise) {
        return isPresent() ? number() : otherwise;
    }

    /** A number from 0 to 1. */
    double share(double otherwise) {
        double share = number(otherwise);
        if (share < 0 || share > 1) {
            throw expected("from 0 to 1");
        }
        return share;
    }

    int integer() {
        if (!node.isNumber() || node.doubleValue() != (int) node.doubleValue()) {
            throw expected("a whole number");
        }
        return (int) node.doubleValue();
    }

    String text() {
        if (!node.isTextual()) {
            throw expected("text in quotes");
        }
        return node.textValue();
    }

    String text(String otherwise) {
        return isPresent() ? text() : otherwise;
    }

    /** False if absent. Numbers count too, as some writers use 0 and 1. */
    boolean flag() {
        if (isPresent() && !node.isBoolean() && !node.isNumber()) {
            throw expected("true or false");
        }
        return node.isNumber() ? number() != 0 : node.booleanValue();
    }

    PatternException expected(String what) {
        if (node.isMissingNode()) {
            return error("is missing; it should be " + what);
        }
        String found = node.isArray() ? "a list of " + node.size() : node.isObject() ? "an object" : node.asText();
        found = found.length() > 40 ? found.substring(0, 40) + "..." : found;
        return error("should be " + what + ", but is " + (node.isTextual() ? "\"" + found + "\"" : found));
    }

    PatternException error(String predicate) {
        return new PatternException(null, piece, (path.isEmpty() ? "the content" : path) + " " + predicate);
    }
}
