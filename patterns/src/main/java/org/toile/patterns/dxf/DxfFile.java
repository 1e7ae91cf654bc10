package org.toile.patterns.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.PatternException;
import org.toile.patterns.TextFiles;
import org.toile.patterns.dxf.Entity.Group;

/**
 * A DXF file's blocks and entities, with their text decoded.
 *
 * @param blocks BLOCK entities whose parts are their contents; names may repeat
 * @param insUnits the header's code for the unit of length; 0 if there is none
 */
record DxfFile(List<Entity> blocks, List<Entity> entities, Visibility visibility, Pens pens, int insUnits) {
    static DxfFile parse(byte[] bytes, @Nullable Charset encoding, List<String> warnings) {
        List<Group> groups = Groups.of(withoutMark(bytes));
        decode(groups, encoding, warnings);
        List<Entity> blocks = new ArrayList<>();
        List<Entity> entities = new ArrayList<>();
        List<Entity> layers = new ArrayList<>();
        List<Entity> target = new ArrayList<>();
        boolean complete = false;
        String section = "";
        for (Entity entity : entities(groups)) {
            switch (entity.type()) {
                case "SECTION" -> {
                    section = entity.text(2).toUpperCase(Locale.ROOT);
                    target = section.equals("ENTITIES") ? entities : new ArrayList<>();
                }
                case "ENDSEC", "EOF" -> complete |= section.equals("ENTITIES") || entity.is("EOF");
                case "BLOCK" -> {
                    blocks.add(entity);
                    target = entity.parts();
                }
                case "LAYER" -> layers.add(entity);
                case "ENDBLK" -> target = new ArrayList<>();
                case "VERTEX" -> {
                    if (!target.isEmpty()) {
                        target.get(target.size() - 1).parts().add(entity);
                    }
                }
                default -> target.add(entity);
            }
        }
        if (section.isEmpty()) {
            throw new PatternException("this is not a DXF file: it has no sections");
        }
        if (!complete) {
            throw Entity.fault(groups.get(groups.size() - 1).place(), "the file is cut short");
        }
        Group units = variable(groups, "$INSUNITS");
        return new DxfFile(
                blocks, entities, new Visibility(layers), new Pens(layers), units == null ? 0 : (int) units.number());
    }

    /** UTF-8 for a file that was saved as UTF-16 or with a byte-order mark; any other as it is. */
    private static byte[] withoutMark(byte[] bytes) {
        if (bytes.length < 4 || (bytes[0] > 0 && bytes[1] != 0)) {
            return bytes;
        }
        return TextFiles.unicode(bytes)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .orElse(bytes);
    }

    private static void decode(List<Group> groups, @Nullable Charset given, List<String> warnings) {
        String foreign = groups.stream()
                .map(Group::value)
                .filter(value -> !CodePage.isPlain(value))
                .collect(Collectors.joining("\n", "", "\n"));
        Group declared = variable(groups, "$DWGCODEPAGE");
        Charset encoding = given != null
                ? given
                : CodePage.choose(
                        foreign.getBytes(StandardCharsets.ISO_8859_1),
                        declared == null ? "" : declared.value(),
                        warnings);
        groups.replaceAll(group -> CodePage.isPlain(group.value())
                ? group
                : new Group(group.code(), CodePage.decode(group.value(), encoding), group.place()));
    }

    private static @Nullable Group variable(List<Group> groups, String name) {
        for (int i = 0; i + 1 < groups.size(); i++) {
            if (groups.get(i).code() == 9 && groups.get(i).value().equalsIgnoreCase(name)) {
                return groups.get(i + 1);
            }
        }
        return null;
    }

    private static List<Entity> entities(List<Group> groups) {
        List<Entity> entities = new ArrayList<>();
        for (Group group : groups) {
            if (group.code() == 0) {
                entities.add(Entity.of(group.value().toUpperCase(Locale.ROOT)));
            }
            if (!entities.isEmpty()) {
                entities.get(entities.size() - 1).groups().add(group);
            }
        }
        return entities;
    }
}
