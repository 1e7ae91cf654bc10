package org.toile.app.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toile.app.drape.Pin;
import org.toile.app.look.Look;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;

/** The saved projects among a command's patterns, with their looks and pins moved to the layers that they are worn as. */
final class SavedProjects {
    private final Map<String, Project> projects = new LinkedHashMap<>();
    private final Map<Integer, Look> looks = new HashMap<>();
    private final List<Pin> pins = new ArrayList<>();

    SavedProjects(List<String> patterns) {
        for (String name : patterns) {
            ProjectFile.readSaved(Values.path(name)).ifPresent(saved -> projects.put(name, saved.project()));
        }
    }

    /** The one that gives the avatar, the pose, the mesh edge and the supports. */
    Optional<Project> first() {
        return projects.values().stream().findFirst();
    }

    Optional<String> disagreement() {
        return projects.size() < 2
                ? Optional.empty()
                : Optional.of("Of several projects, the first gives the avatar, pose, mesh edge and supports: "
                        + projects.keySet().iterator().next() + ".");
    }

    /** Says that a pattern's garments are worn from this layer outwards. */
    void place(String pattern, int innermost) {
        Project project = projects.get(pattern);
        if (project == null) {
            return;
        }
        for (int layer = 0; layer < project.garments().size(); layer++) {
            looks.put(innermost + layer, project.garments().get(layer).look());
        }
        project.pins()
                .forEach(pin -> pins.add(new Pin(innermost + pin.garment(), pin.piece(), pin.point(), pin.target())));
    }

    Map<Integer, Look> looks() {
        return Map.copyOf(looks);
    }

    List<Pin> pins() {
        return List.copyOf(pins);
    }
}
