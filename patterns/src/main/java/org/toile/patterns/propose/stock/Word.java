package org.toile.patterns.propose.stock;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words on a piece suggest, in the languages that pattern files commonly use. */
public enum Word {
    FRONT("front|\\b(f|fr|frt|vt)\\b|vorder|devant|delanter|davanti|voorpand|frente|\\betu|\\bfram|перед|полочк|前"),
    BACK("back|\\b(b|bk|bck|rt|dos)\\b|rück|hinter|espalda|traser|dietro|achter|costas|\\btaka|спинк|зад|后|後"),
    LEFT("\\bleft|\\bl\\b|links|gauche|izquierd|左"),
    RIGHT("\\bright|\\br\\b|rechts|droite|derech|右"),
    RIB("\\brib|neck ?band|bündchen|côte|罗纹"),
    BAND("band|bündchen|\\bbias|blende"),
    ELASTIC("elastic|gummi|élastique|резинк|松紧"),
    FLY("\\bfly\\b|braguette|bragueta|hosenschlitz"),
    ZIP("\\bzip|rei(ß|ss)verschluss|glissière|cremallera|молни|拉链"),
    MAIN("fabric|\\bself\\b|\\bshell\\b|oberstoff|tissu|\\btela\\b"),

    // From here on, the first that fits is what the piece is.
    INTERFACING("interfac|interlin|canvas|fusi(ble|ng)|einlage|vlies|entoilage|entretela|tuki\\b|дублерин|衬"),
    LINING("lining|futter|doublure|forro|fodera|voering|vuori|подклад|里布"),
    FACING(
            "(?<!inter)facing|beleg|besatz|parementure|\\bvista\\b|laitavaate|under ?collar|(lower|under) col|co lower|подборт|贴"),
    /** Small or out of sight, so that the garment is right without it. */
    NOTION(
            "\\bbag|welt|flap|\\bfly\\b|loop|binding|guard|\\btab\\b|\\bbelt\\b|\\bstay\\b|\\btie\\b|drawstring|label"
                    + "|(sleeve|cuff) placket|placket (lower|under)|pocket (front|back|mouth|panel)|beutel|einfass|pussi|kansi|nauha"),
    PLACKET("placket|knopfleiste|patte|tapeta|планк|门襟"),
    POCKET("(?<!with |no |without )pocket|tasche|poche|bolsillo|tasca|\\bzak\\b|tasku|карман|袋"),
    GUSSET("gusset|godet|zwickel|gousset|ластовиц"),
    HOOD("hood(?!ie|y)|kapuze|capuch|cappuccio|huppu|капюшон|帽"),
    STAND("\\bstand\\b|collar ?(stand|base|band)|\\bsteg\\b|kragensteg|pied de col|стойк|领座"),
    COLLAR("neck(?! ?(line|hole))|collar|kragen|\\bcol?\\b|cuello|colletto|kraag|kaulus|воротник|领|領"),
    CUFF("cuff|(leg|ankle|wrist) ?band|manschette|poignet|puño|manchet|манжет|袖口"),
    WAISTBAND("^ *waist\\b|waist ?band|hem ?band|\\bwb\\b|\\bbund\\b|ceinture|pretina|пояс|腰"),
    YOKE("yoke|passe\\b|empiècement|canesú|кокетк"),
    SLEEVE("sleeve(?!less)|\\b(sl|slv)\\b|ärmel|manche\\b|manga|manica|mouw|\\bhiha|\\bärm\\b|рукав|袖"),
    SKIRT("skirt|\\btails?\\b|peplum|\\btier|\\brock|jupe|falda|gonna|\\brok\\b|юбк|裙"),
    LEG("trouser|pant(s|alon|\\b)|\\bleg|shorts|jeans|hose|broek|брюк|裤|褲"),
    BODICE("bodice|torso|\\bbody\\b|corsage|oberteil");

    private final Pattern words;

    Word(String words) {
        this.words = Pattern.compile(words, Pattern.UNICODE_CHARACTER_CLASS);
    }

    boolean namesPiece() {
        return compareTo(INTERFACING) >= 0;
    }

    public static Set<Word> in(String text) {
        String spaced = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\d)[xX]|\\d++(?!\\p{L})|[_.]", " ")
                .toLowerCase(Locale.ROOT);
        Set<Word> found = EnumSet.noneOf(Word.class);
        for (Word word : values()) {
            if (word.words.matcher(spaced).find()) {
                found.add(word);
            }
        }
        return found;
    }
}
