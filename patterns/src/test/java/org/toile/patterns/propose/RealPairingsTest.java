package org.toile.patterns.propose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.propose.Joins.joins;
import static org.toile.patterns.propose.Joins.piece;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Placement.OnBody;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.making.Course;

class RealPairingsTest {
    /**
     * Model-labelled, from drawings of the pieces. Each pair is of the ends of two names, and may have the centimetres
     * of seam between them, over the whole garment.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        real/freesewing_brian.svg | back+front=96 front+sleeve=59 back+sleeve=59 sleeve+sleeve=99
        real/freesewing_bent.svg | back+front=94 topsleeve+undersleeve=205 front+topsleeve front+undersleeve back+topsleeve back+undersleeve
        real/freesewing_simon.svg | back+yoke=46 frontLeft+yoke=16 frontRight+yoke=16 back+frontLeft=49 back+frontRight=49 frontLeft+sleeve frontRight+sleeve back+sleeve sleeve+yoke sleeve+sleeve=90 cuff+sleeve cuff+cuff collarStand+yoke collarStand+frontLeft collarStand+frontRight collar+collarStand
        real/freesewing_huey.svg | back+front=103 front+front=59 front+sleeve back+sleeve sleeve+sleeve=87 hood+hood=48 front+hood back+hood front+waistband back+waistband waistband+waistband cuff+sleeve cuff+cuff
        real/freesewing_yuri.svg | back+front front+gusset back+gusset front+sleeve back+sleeve sleeve+sleeve hoodCenter+hoodSide=99 back+hoodCenter back+hoodSide front+hoodSide
        real/freesewing_shelly.svg | back+front=94 front+raglanSleeve=53 back+raglanSleeve=64 raglanSleeve+raglanSleeve=28 front+neckband back+neckband neckband+raglanSleeve neckband+neckband
        real/freesewing_noble.svg | frontInside+frontOutside=86 backInside+backOutside=80 backInside+backInside=40 backInside+frontInside=15 backOutside+frontOutside=52
        real/freesewing_cathrin.svg | panel1a+panel1b=47 panel1b+panel2=44 panel2+panel3=43 panel3+panel4=42 panel4+panel5=45 panel5+panel6=50 panel6+panel6=26
        real/freesewing_tiberius.svg | tunica+tunica=207
        real/freesewing_paco.svg | back+front=348 front+front=25.5 back+back=30.5 front+waistband=45 back+waistband=60 waistband+waistband cuff+front cuff+back cuff+cuff
        real/gerber_three_legs.dxf | 4802S19SL.+4802S19SL.=192
        real/gerber_racer_tank.dxf | BK+FR=63
        real/gerber_polo_body.dxf | BK+FR=123 C3+FR BK+C3 C1+C3=44
        real/valentina_wrap_top.dxf | 2+3=129 2+5=64 3+5=66 5+5=61
        svg/freesewing_titan_cisFemaleAdult38_sa10.svg | back+front=381 front+front=36.6 back+back=36.5
        svg/freesewing_sandy_cisFemaleAdult38_sa0.svg | skirt+skirt=47.6 skirt+waistband waistband+waistband
        svg/freesewing_penelope_cisFemaleAdult38_sa0.svg | back+front=136 back+back front+front front+waistband=41 back+waistband=42 waistband+waistband
        dxf/gerber_leggings_astm.dxf | LL+LL=187 LL+WB=69 WB+WB
        dxf/optitex_tee_plain.dxf | Back+Front=122 Front+Sleeve Back+Sleeve Sleeve+Sleeve=21
        """)
    void sewsWhatTheDesignerMeant(String file, String pairs) {
        Pattern pattern = PatternFiles.read(Exports.path(file));
        Map<String, Double> joins = joins(pattern);
        Set<String> expected = new HashSet<>();
        for (String pair : pairs.split(" ", -1)) {
            String[] words = pair.split("[+=]", -1);
            List<String> found = joins.keySet().stream()
                    .filter(names -> isPair(names, words[0], words[1]))
                    .toList();
            assertFalse(found.isEmpty(), pair + " is not in " + joins);
            if (words.length > 2) {
                double length = Double.parseDouble(words[2]);
                assertEquals(
                        length, 100 * found.stream().mapToDouble(joins::get).sum(), 1 + 0.04 * length, pair);
            }
            expected.addAll(found);
        }
        assertEquals(joins.keySet(), expected);
        assertEquals(List.of(), pattern.doubts());
        assertTrue(pattern.seams().stream().allMatch(Seam::proposed));
        assertTrue(pattern.seams().stream().noneMatch(Seam::rightToWrong));
    }

    private static boolean isPair(String names, String one, String other) {
        String[] two = names.replaceAll(" \\(\\w+\\)", "").split(" \\+ ", -1);
        return (two[0].matches(".*" + one) && two[1].matches(".*" + other))
                || (two[0].matches(".*" + other) && two[1].matches(".*" + one));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "real/freesewing_brian.svg",
                "real/freesewing_breanna.svg",
                "real/gerber_long_tee.dxf",
                "dxf/optitex_tee_plain.dxf"
            })
    void sleevesGoOnTheRightWayRound(String file) {
        Pattern pattern = PatternFiles.read(Exports.path(file));
        assertTrue(
                pattern.pieces().stream().anyMatch(piece -> ((OnBody) piece.placement()).part() == BodyPart.LEFT_ARM));
        pattern.seams().forEach(seam -> assertOnOneSideOfTheBody(pattern, seam));
    }

    /** A sleeve is sewn to its own side of the body, front to front. */
    private static void assertOnOneSideOfTheBody(Pattern pattern, Seam seam) {
        Course body = new Course(pattern, seam.a().stream().map(Track::of).toList()),
                limb = new Course(pattern, seam.b().stream().map(Track::of).toList());
        for (double share : new double[] {0.25, 0.75}) {
            Spot onBody = body.at(share), onLimb = limb.at(share);
            BodyPart arm = place(pattern, onLimb).part();
            if (place(pattern, onBody).part() == BodyPart.TORSO
                    && (arm == BodyPart.LEFT_ARM || arm == BodyPart.RIGHT_ARM)) {
                double onTorso = around(pattern, onBody, 0.2);
                assertEquals(arm == BodyPart.LEFT_ARM, Math.sin(onTorso) > 0);
                assertEquals(Math.cos(onTorso) > 0, Math.cos(around(pattern, onLimb, 0.08)) > 0, "front to front");
            }
        }
    }

    private static OnBody place(Pattern pattern, Spot spot) {
        return (OnBody) pattern.pieces().get(spot.piece()).placement();
    }

    private static double around(Pattern pattern, Spot spot, double radius) {
        OnBody place = place(pattern, spot);
        return place.around() + (spot.point().x() - place.anchor().x()) / radius;
    }

    @Test
    void everySizeOfANestGetsTheSameSeams() {
        for (String name :
                List.of("dxf/gerber_tee_inch.dxf", "dxf/gerber_tank_inch.dxf", "dxf/optitex_tee_plain.dxf")) {
            Pattern sample = PatternFiles.read(Exports.path(name));
            for (String size : sample.sizes()) {
                Pattern graded = PatternFiles.read(Exports.path(name), ReadOptions.DEFAULT.withSize(size));
                assertEquals(joins(sample).keySet(), joins(graded).keySet(), name + " " + size);
            }
        }
    }
}
