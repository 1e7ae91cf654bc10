package org.toile.app.editor.panel;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Session;

/** The commands that judge a fit: the size finder, and the comparison of two drapes. */
public final class FitCommands {
    final Command findSize;
    final Comparison comparison;

    public FitCommands(Session session, Imports imports) {
        findSize = new Command(
                        "find-size", "Find the size…", Feather.BAR_CHART, new SizeFinder(session, imports)::start)
                .keys("Shortcut+F")
                .help("Drapes the likely sizes side by side, and says which to take and what to alter.")
                .when(() -> !Seams.isUnsewn(session.document().pattern()));
        comparison = new Comparison(session, imports.desk().sheet());
    }

    public List<Command> all() {
        return List.of(findSize, comparison.keep, comparison.compare);
    }
}
