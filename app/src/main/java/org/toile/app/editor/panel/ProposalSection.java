package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Proposals;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Suiting;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.project.Garment;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** The parts of the inspector's pages that show what Toile guessed, and let the user put it right. */
record ProposalSection(Session session) {
    void garment(Form form) {
        Document document = session.document();
        Pattern pattern = document.pattern();
        if (!pattern.doubts().isEmpty()) {
            form.heading("This may be the wrong garment");
            pattern.doubts().forEach(doubt -> form.add(Widgets.paragraph(doubt, Styles.WARNING)));
        }
        Suiting.of(document.project().body())
                .otherBody(pattern)
                .ifPresent(
                        sentence -> form.add(Widgets.named("other-body", Widgets.paragraph(sentence, Styles.WARNING))));
    }

    void piece(Form form, int index) {
        Garment garment = session.document().garment();
        if (!Proposals.isOpen(garment.pattern()) && !garment.source().isDrawing()) {
            return;
        }
        String name = garment.pattern().pieces().get(index).name();
        form.row(
                "What it is",
                Widgets.choice(
                        "piece-kind",
                        Lists.joined(List.of(""), Hints.WORDS),
                        garment.hints().pieces().getOrDefault(name, ""),
                        words -> words.isEmpty() ? "As Toile thinks" : Names.capitalised(words),
                        words -> session.proposing()
                                .after("say what a piece is", old -> Proposals.called(old, index, words))),
                170);
    }

    void seam(Form form, int index) {
        Pattern pattern = session.document().pattern();
        Seam seam = pattern.seams().get(index);
        form.heading("Proposal");
        form.row(
                "Confidence",
                Widgets.named(
                        "seam-confidence",
                        Widgets.paragraph(Names.confidence(seam), seam.isDoubtful() ? Styles.WARNING : "value")),
                76);
        List<List<Part>> partners = Proposals.partners(pattern, index);
        if (!partners.isEmpty()) {
            form.note(
                    "Or sew " + Seams.names(pattern, seam.a()) + " to one of these. The rest is then proposed again.");
        }
        for (int rank = 0; rank < partners.size(); rank++) {
            List<Part> partner = partners.get(rank);
            Button button = Widgets.button(
                    "partner-" + rank,
                    Names.partner(rank) + "  " + describe(pattern, partner),
                    () -> resew(index, partner));
            button.setMinSize(0, Region.USE_PREF_SIZE);
            button.setWrapText(true);
            button.setAlignment(Pos.CENTER_LEFT);
            form.wide(button);
        }
    }

    private String describe(Pattern pattern, List<Part> side) {
        String edges =
                side.stream().map(part -> String.valueOf(part.edge() + 1)).collect(Collectors.joining(", "));
        return Seams.names(pattern, side) + (side.size() == 1 ? ", edge " : ", edges ") + edges + ": "
                + session.units().text(pattern.length(side));
    }

    private void resew(int index, List<Part> partner) {
        Document document = session.document();
        session.proposing()
                .after("choose partner", old -> old.withPattern(Proposals.resewn(old.pattern(), index, partner)));
        document.select(document.selection().atSeam(document.pattern().seams().size() - 1));
    }
}
