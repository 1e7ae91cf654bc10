package org.toile.app.editor.flat;

import java.util.List;
import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.ui.Command;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;

/** The flat view's tools. */
public enum Tool {
    SELECT("Select", Feather.MOUSE_POINTER, "V", "Move pieces, edges, points and curve handles."),
    SEW("Sew", Feather.LINK, "N", "Join edges, parts of edges, or several to one."),
    DRAW("Draw a piece", Feather.PEN_TOOL, "H", "Click its corners one by one."),
    POINT("Add a point", Feather.GIT_COMMIT, "X", "Divide an edge in two."),
    NOTCH("Notch", Feather.TRIANGLE, "T", "Add or remove a notch."),
    SPLIT("Split a piece", Feather.SCISSORS, "C", "Cut it in two along a new seam."),
    RECTANGLE("Rectangle", Feather.SQUARE, "R"),
    TAPE("Tape measure", Feather.MORE_HORIZONTAL, "Q"),
    LENGTHEN("Lengthen or shorten", Feather.ALIGN_JUSTIFY, "A"),
    WIDEN("Add or take out width", Feather.PAUSE, "B"),
    SPREAD("Slash and spread", Feather.CHEVRON_UP, "S"),
    MAKE_DART("Make a dart", Feather.CHEVRON_DOWN, "D"),
    MOVE_DART("Move a dart", Feather.ROTATE_CW, "O"),
    LINE("Inner line", Feather.EDIT_3, "L"),
    INNER_POINT("Inner point", Feather.CROSSHAIR, ""),
    DART("Fish-eye dart", Feather.EYE, ""),
    SLIT("Slit", Feather.MINUS, ""),
    FOLD("Fold", Feather.CORNER_DOWN_LEFT, ""),
    KNIFE_LEFT("Knife pleat, left", Feather.CHEVRONS_LEFT, "P"),
    KNIFE_RIGHT("Knife pleat, right", Feather.CHEVRONS_RIGHT, ""),
    BOX("Box pleat", Feather.CODE, ""),
    INVERTED("Inverted pleat", Feather.MINIMIZE_2, ""),
    STITCH("Stitch on", Feather.LAYERS, ""),
    POCKET("Patch pocket", Feather.POCKET, "K"),
    FACING("Facing", Feather.SIDEBAR, ""),
    LINING("Lining", Feather.COPY, ""),
    ELASTIC("Elastic", Feather.ACTIVITY, "E"),
    HEM("Hem", Feather.UNDERLINE, ""),
    TOPSTITCHING("Topstitching", Feather.MORE_HORIZONTAL, ""),
    BUTTON("Button", Feather.DISC, "U"),
    ZIP("Zip", Feather.MORE_VERTICAL, ""),
    LAP("Lap", Feather.COLUMNS, "");

    /** Those that have buttons of their own. */
    static final List<Tool> DRAFTING = List.of(SELECT, SEW, DRAW, POINT, NOTCH, SPLIT);

    /** In the groups of the Alter menu. */
    static final List<List<Tool>> ALTERING =
            List.of(List.of(LENGTHEN, WIDEN, SPREAD), List.of(MAKE_DART, MOVE_DART), List.of(RECTANGLE, TAPE));

    /** The rest, in the groups of the Construction menu. */
    static final List<List<Tool>> CONSTRUCTION = List.of(
            List.of(LINE, INNER_POINT, DART, SLIT),
            List.of(FOLD, KNIFE_LEFT, KNIFE_RIGHT, BOX, INVERTED),
            List.of(STITCH, POCKET, FACING, LINING),
            List.of(ELASTIC, HEM, TOPSTITCHING),
            List.of(BUTTON, ZIP, LAP));

    private final String title;
    private final Feather icon;
    private final String key;
    private final String help;

    Tool(String title, Feather icon, String key, String help) {
        this.title = title;
        this.icon = icon;
        this.key = key;
        this.help = help;
    }

    /** A tool that is in the menus alone has no tooltip. Its key may be empty. */
    Tool(String title, Feather icon, String key) {
        this(title, icon, key, "");
    }

    String title() {
        return title;
    }

    Command command(Runnable action) {
        Command command = new Command("tool-" + name().toLowerCase(Locale.ROOT).replace('_', '-'), title, icon, action)
                .help(help);
        return key.isEmpty() ? command : command.keys(key);
    }

    Gesture gesture(Board board) {
        return switch (this) {
            case SELECT -> new SelectGesture(board);
            case SEW -> new TrackTools(board).sewing();
            case DRAW -> new DrawGesture(board);
            case POINT -> MarkGesture.addingPoints(board);
            case NOTCH -> MarkGesture.notching(board);
            case SPLIT -> new SplitGesture(board);
            case RECTANGLE -> new RectangleGesture(board);
            case TAPE -> new TapeGesture(board);
            case LENGTHEN -> new SlashGesture(board, SlashGesture.Aim.LENGTH);
            case WIDEN -> new SlashGesture(board, SlashGesture.Aim.WIDTH);
            case SPREAD -> new SlashGesture(board, SlashGesture.Aim.SPREAD);
            case MAKE_DART -> new DartGesture(board);
            case MOVE_DART -> new SwingGesture(board);
            case LINE ->
                new LineGesture(board, "line", "Click where the line starts, or drag along it.", Marking::guide);
            case INNER_POINT -> SpotGesture.point(board);
            case DART ->
                new LineGesture(board, "dart", "Click one tip of the dart, or drag from tip to tip.", Marking::dart);
            case SLIT ->
                new LineGesture(
                        board,
                        "slit",
                        "Click where the slit starts, on an edge or inside, or drag along it.",
                        Marking::slit);
            case FOLD -> LineGesture.fold(board);
            case KNIFE_LEFT -> LineGesture.pleat(board, Pleat.Kind.KNIFE_LEFT);
            case KNIFE_RIGHT -> LineGesture.pleat(board, Pleat.Kind.KNIFE_RIGHT);
            case BOX -> LineGesture.pleat(board, Pleat.Kind.BOX);
            case INVERTED -> LineGesture.pleat(board, Pleat.Kind.INVERTED);
            case STITCH -> new TrackTools(board).stitching();
            case POCKET -> new PocketGesture(board);
            case FACING -> new LiningGesture(board, Role.FACING);
            case LINING -> new LiningGesture(board, Role.LINING);
            case ELASTIC -> new TrackTools(board).elastic();
            case HEM -> new TrackTools(board).hem();
            case TOPSTITCHING -> new TrackTools(board).topstitching();
            case BUTTON -> SpotGesture.button(board);
            case ZIP -> new TrackTools(board).zip();
            case LAP -> new TrackTools(board).lap();
        };
    }
}
