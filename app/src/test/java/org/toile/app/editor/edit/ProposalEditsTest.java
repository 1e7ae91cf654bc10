package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toile.app.Tunic;
import org.toile.app.fit.Suitability;
import org.toile.app.project.Body;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.Source;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

class ProposalEditsTest {
    private static final Pattern CROSSED = Tunic.crossed();
    private static final int LAST = CROSSED.seams().size() - 1;

    private static List<String> names(List<Piece> pieces) {
        return pieces.stream().map(Piece::name).toList();
    }

    private static int piece(String name) {
        return names(CROSSED.pieces()).indexOf(name);
    }

    private static Seam last(Pattern pattern) {
        return pattern.seams().get(pattern.seams().size() - 1);
    }

    private static Pattern mended(Pattern pattern) {
        return Proposals.resewn(pattern, LAST, Proposals.partners(pattern, LAST).get(0));
    }

    @Test
    void alternativesFollowTheirEdges() {
        Part partner = last(CROSSED).alternatives().get(0).get(0);
        for (Pattern edited : List.of(
                Pieces.remove(CROSSED, piece("SLEEVE (left)")),
                Pieces.flip(CROSSED, partner.piece()),
                Corners.add(CROSSED, new Spot(partner.piece(), partner.edge(), 0.5)))) {
            Seam seam = last(PatternCheck.check(edited));
            List<Seam> others = edited.seams();
            assertEquals(others.get(others.size() - 2).b(), seam.alternatives().get(0));
            assertEquals(0.3, seam.confidence());
            assertEquals(List.of(Tunic.DOUBT), edited.doubts());
        }
    }

    @Test
    void anAlternativeGoesWithItsPiece() {
        int sleeve = piece("SLEEVE (left)");
        Seam seam = last(CROSSED);
        Pattern pattern = CROSSED.withSeams(
                List.of(new Seam(seam.a(), seam.b(), true, 0.3, List.of(List.of(Part.backward(sleeve, 0))))));
        assertEquals(List.of(), last(Pieces.remove(pattern, sleeve)).alternatives());
    }

    @Test
    void doubtsGoWithTheLastProposedSeam() {
        Pattern pattern = CROSSED;
        for (int seam = 0; seam <= LAST; seam++) {
            assertEquals(List.of(Tunic.DOUBT), pattern.doubts());
            pattern = Seams.change(pattern, seam, old -> old.withProposed(false));
        }
        assertEquals(List.of(), pattern.doubts());
        assertEquals(pattern, Seams.acceptAll(CROSSED));
    }

    @Test
    void aPartnerThatTheUserHasSewnElsewhereIsNotOffered() {
        assertEquals(last(CROSSED).alternatives(), Proposals.partners(CROSSED, LAST));
        assertEquals(
                List.of(), Proposals.partners(Seams.change(CROSSED, LAST - 1, it -> it.withProposed(false)), LAST));
    }

    @Test
    void mendingOneSeamMendsTheOther() {
        assertNotEquals(Tunic.pairings(Tunic.proposed()), Tunic.pairings(CROSSED));
        Pattern mended = mended(CROSSED.withMainFabric(Fabrics.named("linen")));
        Pattern again = Reproposal.of(mended, Hints.NONE);
        assertEquals(Tunic.pairings(Tunic.proposed()), Tunic.pairings(again));
        assertEquals(
                List.of(last(mended)),
                again.seams().stream().filter(seam -> !seam.proposed()).toList());
        assertEquals(names(CROSSED.pieces()), names(again.pieces()));
        assertTrue(
                again.pieces().stream().allMatch(piece -> piece.fabric().name().equals("linen")));
        assertEquals(List.of(), again.doubts());
    }

    @Test
    void aPieceThatTheUserDrewAskewStaysSoAndIsPlacedUpright() {
        Pattern right = Tunic.proposed();
        Piece front = right.pieces().get(piece("FRONT"));
        Piece askew = front.withOutline(front.outline().mapped(point -> point.turned(0.5)))
                .withGrain(front.grain().turned(0.5))
                .withNotches(List.of());
        Pattern again = Reproposal.of(Pieces.with(right, piece("FRONT"), askew), Hints.NONE);
        Piece after = again.pieces().get(piece("FRONT"));
        assertEquals(askew.outline(), after.outline());
        assertEquals(-0.5, ((Placement.OnBody) after.placement()).turn(), 0.01);
        assertEquals(Tunic.pairings(right), Tunic.pairings(again));
    }

    @Test
    void theUsersLiningStaysOnItsPiece() {
        Pattern lined = Linings.add(Tunic.proposed(), piece("FRONT"), Role.LINING);
        Pattern again = Reproposal.of(lined, Hints.NONE);
        assertEquals(names(lined.pieces()), names(again.pieces()));
        assertEquals(lined.construction(), again.construction());
    }

    @Test
    void piecesThatTheUserLeftOutStayOutUntilTheyAreUsed() {
        Garment garment = Garment.of(Tunic.proposed(), 0, Source.NONE);
        for (String sleeve : List.of("SLEEVE (left)", "SLEEVE (right)")) {
            garment =
                    Proposals.without(garment, names(garment.pattern().pieces()).indexOf(sleeve));
        }
        Pattern sleeveless = Reproposal.of(garment.pattern(), garment.hints());
        assertEquals(
                List.of("BACK", "FRONT"),
                names(sleeveless.pieces()).stream().sorted().toList());
        Garment back = Proposals.with(Proposals.with(garment.withPattern(sleeveless), 0), 0);
        assertEquals(Tunic.pairings(Tunic.proposed()), Tunic.pairings(Reproposal.of(back.pattern(), back.hints())));
    }

    @Test
    void aLiningThatWasLeftOutIsNotTakenForShell() {
        Pattern right = Tunic.proposed();
        Piece back = right.pieces().get(piece("BACK"));
        List<Piece> lining =
                List.of(back.withName("X").withFeatures(back.features().withRole(Role.LINING)));
        assertEquals(
                lining, Reproposal.of(right.withLeftOut(lining), Hints.NONE).leftOut());
    }

    @Test
    void aPieceThatAProposalFlipsStaysWhereItWasLaid() {
        Garment garment = Garment.of(CROSSED, 0, Source.NONE);
        Point offset = Proposals.taking(garment, Pieces.flip(CROSSED, 0)).offset(0);
        assertEquals(0, offset.distance(Pieces.flip(garment, 0).offset(0)), 1e-9);
    }

    @Test
    void whatAPieceIsFollowsItsName() {
        Garment said = Proposals.called(Garment.of(CROSSED, 0, Source.NONE), 0, "back");
        assertEquals(
                Hints.NONE.calling("A", "back"), Pieces.rename(said, 0, "A").hints());
        assertEquals(Hints.NONE, Proposals.called(said, 0, "").hints());
    }

    @Test
    void aLargerWearerMakesAKnitOfItUnlessItsFabricWasChosen() {
        Body large = new Body.Measured(Measurements.WOMAN.with(Measure.BUST, 1.3));
        for (boolean chosen : new boolean[] {false, true}) {
            Pattern pattern = chosen ? CROSSED.withMainFabric(Fabrics.standard()) : CROSSED;
            Project project = Project.of(List.of(Garment.of(pattern, 0, Source.NONE)));
            assertEquals(project, Suiting.suited(project));
            Pattern worn = Suiting.suited(project.withBody(large)).patterns().get(0);
            assertEquals(
                    chosen ? "cotton-poplin" : "cotton-jersey",
                    worn.pieces().get(0).fabric().name());
            assertEquals(!chosen, worn.fabricAssumed());
            assertEquals(pattern, Suitability.unsuited(worn));
        }
    }
}
