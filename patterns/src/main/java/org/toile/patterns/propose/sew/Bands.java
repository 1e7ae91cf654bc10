package org.toile.patterns.propose.sew;

import java.util.List;
import java.util.Objects;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Role;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Loop;
import org.toile.patterns.propose.search.Part;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Caption;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/** Gives bands, cuffs and collars their cloth, their layers and their elastic. */
final class Bands {
    /** A band that is this much of what it is sewn to, or less, is stretched on, and so is ribbing. */
    private static final double STRETCHED = 0.92;

    /** N, of the elastic along each edge of a casing. */
    private static final double WAIST_ELASTIC = 20, ANKLE_ELASTIC = 7;

    /** Elastic is taken to draw a waist in to this share, though not below an ordinary girth, and a cuff to an ankle, m. */
    private static final double DRAWN_IN = 0.74, WAIST = 0.66, ANKLE = 0.22;

    private Bands() {}

    static void finish(Sewing sewing) {
        sewing.panels.made.forEach(made -> cut(sewing, made));
        Use top = sewing.garment.uses().get(0);
        if (top.part().says() == Word.WAISTBAND && isCasing(sewing, top)) {
            double girth = Objects.requireNonNull(top.part().inlet).length();
            gather(sewing, top, Math.min(0.95 * girth, Math.max(WAIST, DRAWN_IN * girth)), WAIST_ELASTIC);
            sewing.notes.add("The waistband is taken to hold elastic, whose length is a guess.");
            sewing.garment.uses().stream()
                    .filter(use -> use.part().says() == Word.CUFF && ratio(use) > STRETCHED)
                    .forEach(cuff -> gather(sewing, cuff, ANKLE, ANKLE_ELASTIC));
        }
    }

    private static void cut(Sewing sewing, Made made) {
        Caption caption = made.member().caption();
        Part part = made.use().part();
        boolean neckband = part.kind == Kind.NECK && caption.kind() == Word.COLLAR && !part.open;
        boolean rib = caption.says(Word.RIB) || (neckband && ratio(made.use()) < STRETCHED);
        boolean stiff = !rib && part.open && (caption.kind() == Word.COLLAR || caption.kind() == Word.STAND);
        Cut cut = made.panel().cut;
        boolean twice = made.member().worn().doubled()
                || (part.open && !part.has(Form.HOOD) && caption.kind() != null)
                || (caption.kind() != null && cut.quantity() == 2 * sewing.garment.count(cut));
        List<Layer> layers = stiff
                ? List.of(Layer.SELF, new Layer(Fabrics.named("fusible-interfacing"), true))
                : twice ? List.of(Layer.SELF) : List.of();
        sewing.change(
                made.index(),
                features -> features.withLayers(features.layers().isEmpty() ? layers : features.layers())
                        .withRole(rib ? Role.RIBBING : Role.SHELL));
        if (rib) {
            sewing.pieces.set(made.index(), sewing.pieces.get(made.index()).withFabric(Fabrics.named("rib-knit")));
        }
    }

    private static double ratio(Use use) {
        return Objects.requireNonNull(use.part().inlet).length()
                / Objects.requireNonNull(use.outlet()).loop().length();
    }

    /** It says so, or it is folded double on trousers that have neither darts nor a fastening. */
    private static boolean isCasing(Sewing sewing, Use band) {
        Made made = sewing.panels.of(band, band.part().panels.get(0), 0);
        boolean said = made.member().caption().says(Word.ELASTIC)
                || Word.in(made.marks().words()).contains(Word.ELASTIC);
        List<Use> uses = sewing.garment.uses();
        boolean pullOn = uses.size() > 1
                && uses.get(1).part().kind == Kind.LEGS
                && uses.get(1).part().panels.stream().allMatch(panel -> panel.cut.wedges.isEmpty())
                && Math.abs(ratio(uses.get(1)) - 1) < 0.02
                && made.marks().buttons().isEmpty()
                && !sewing.stock.mentions(Word.ZIP)
                && !sewing.stock.mentions(Word.FLY);
        return said || (made.member().worn().doubled() && pullOn);
    }

    private static void gather(Sewing sewing, Use band, double length, double stiffness) {
        for (Loop edge : List.of(
                Objects.requireNonNull(band.part().inlet),
                band.part().outlets.get(0).loop())) {
            if (length < edge.length()) {
                sewing.construction.add(new Elastic(sewing.tracks(band, edge.whole()), length, stiffness));
            }
        }
    }
}
