package org.toile.avatars.measures;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.toile.avatars.io.Trees;

/** Measurements in YAML or JSON: Toile's own keys, GarmentCode's or FreeSewing's. */
final class KeyedFile {
    /** The keys under which programs and people put the measurements themselves. */
    private static final List<String> WRAPPERS = List.of("measurements", "measies", "body");

    private KeyedFile() {}

    /** Whether a JSON key shows that its file is meant as measurements. */
    static boolean isTelling(String key) {
        Label label = Label.of(key);
        return WRAPPERS.contains(key) || label.measure().isPresent() || label.isFigure() || label.isMisspelt();
    }

    static Reading read(List<JsonNode> documents) {
        List<Map.Entry<String, JsonNode>> people = new ArrayList<>();
        documents.forEach(document -> findPeople("", document, people));
        if (people.size() > 1 || documents.size() > 1) {
            throw Person.several(
                    Math.max(people.size(), documents.size()),
                    people.stream()
                            .map(person -> person.getValue().path("name").asText(person.getKey()))
                            .toList());
        }
        if (!people.isEmpty()) {
            JsonNode found = people.get(0).getValue();
            JsonNode values = WRAPPERS.stream()
                    .map(found::path)
                    .filter(JsonNode::isObject)
                    .findFirst()
                    .orElse(found);
            if (GarmentCodeBody.recognises(found.path("body"))) {
                return GarmentCodeBody.read(found);
            }
            if (FreeSewingSet.recognises(found, values)) {
                return FreeSewingSet.read(found, values);
            }
        }
        Person person = new Person(true);
        documents.forEach(document -> putAll(document, person));
        return person.read();
    }

    /** A person is a map that has a measurement or a map of measurements. Each is listed under its key. */
    private static void findPeople(String key, JsonNode node, List<Map.Entry<String, JsonNode>> people) {
        if (isPerson(node)) {
            people.add(Map.entry(key, node));
        }
        if (node.isArray()) {
            node.forEach(item -> findPeople("", item, people));
        }
        boolean owned = false;
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            JsonNode value = entry.getValue();
            if (!owned && WRAPPERS.contains(entry.getKey()) && value.isObject()) {
                owned = true;
                value.properties().forEach(inner -> findPeople(inner.getKey(), inner.getValue(), people));
            } else {
                findPeople(entry.getKey(), value, people);
            }
        }
    }

    private static boolean isPerson(JsonNode node) {
        return node.properties().stream()
                .anyMatch(entry -> entry.getValue().isObject()
                        ? WRAPPERS.contains(entry.getKey())
                        : Label.of(entry.getKey()).measure().isPresent());
    }

    private static void putAll(JsonNode node, Person person) {
        if (node.isArray()) {
            node.forEach(item -> putAll(item, person));
        }
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            Label label = Label.of(entry.getKey());
            JsonNode value = entry.getValue();
            boolean group = value.isObject() || value.path(0).isObject();
            if (group && label.measure().isEmpty() && (label.isPerson() || !label.isSetting())) {
                putAll(value, person);
            } else {
                person.put(entry.getKey(), Trees.text(value), null);
            }
        }
    }
}
