package org.toile.patterns.pdf.content;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.drawing.Pen;

/** Follows the operators of one page or form. */
final class Painter {
    private static final int MOST_OPERANDS = 64;
    private static final String END = "EndOfContent";

    /** Smaller filled shapes are letters and arrowheads, m. */
    private static final double SMALLEST_FILL = 0.03;

    private static final Envelope EVERYWHERE = new Envelope(-1e4, 1e4, -1e4, 1e4);

    private final Resources shared;
    private final COSDictionary named;
    private final Budget budget;
    private final int depth;
    private final Ink ink = new Ink();
    private final Pencil pencil;
    private final Typesetter typesetter;
    private final Deque<State> saved = new ArrayDeque<>();
    private final Deque<List<Layer>> marked = new ArrayDeque<>();
    private State state;
    private List<Layer> layers;
    private String pendingClip = "";

    /** @param named the resources that the content refers to by name */
    Painter(Resources shared, COSDictionary named, State state, List<Layer> layers, int depth) {
        this.shared = shared;
        this.named = named;
        this.state = state;
        this.layers = layers;
        this.depth = depth;
        budget = shared.budget();
        pencil = new Pencil(budget);
        typesetter = new Typesetter(ink, state.clip, budget);
    }

    Ink paint(byte[] content) throws IOException {
        PDFStreamParser parser = new PDFStreamParser(ended(content));
        Operands operands = new Operands(new ArrayList<>());
        for (Object token = parser.parseNextToken(); token != null; token = parser.parseNextToken()) {
            if (token instanceof Operator last && last.getName().equals(END)) {
                typesetter.flush();
                return ink;
            } else if (token instanceof Operator operator) {
                budget.operator();
                if (!pencil.follow(operator.getName(), operands, state.place)) {
                    follow(operator.getName(), operands);
                }
                operands.values().clear();
            } else if (operands.values().size() < MOST_OPERANDS) {
                operands.values().add((COSBase) token);
            }
        }
        throw new IOException("its content breaks off");
    }

    /** PDFBox stops at what it cannot parse as if that were the end, so the true end is marked. */
    private static byte[] ended(byte[] content) {
        byte[] mark = ("\n" + END + "\n").getBytes(StandardCharsets.US_ASCII);
        byte[] ended = Arrays.copyOf(content, content.length + mark.length);
        System.arraycopy(mark, 0, ended, content.length, mark.length);
        return ended;
    }

    private void follow(String operator, Operands with) throws IOException {
        switch (operator) {
            case "q" -> push(saved, state.copy());
            case "Q" -> state = saved.isEmpty() ? state : saved.pop();
            case "cm" -> state.place.concatenate(with.matrix());
            case "w" -> state.width = with.number(0);
            case "d" -> dash(with);
            case "gs" -> adopt(find(COSName.EXT_G_STATE, with.name(0)));
            case "CS" -> state.stroke = state.stroke.inSpace(find(COSName.COLORSPACE, with.name(0)));
            case "cs" -> state.fill = state.fill.inSpace(find(COSName.COLORSPACE, with.name(0)));
            case "SC", "SCN" -> state.stroke = state.stroke.with(with.numbers());
            case "sc", "scn" -> state.fill = state.fill.with(with.numbers());
            case "G", "RG", "K" -> state.stroke = state.stroke.inSpace(null).with(with.numbers());
            case "g", "rg", "k" -> state.fill = state.fill.inSpace(null).with(with.numbers());
            case "W", "W*" -> pendingClip = operator;
            case "S", "s", "B", "B*", "b", "b*", "f", "F", "f*", "n" -> finishPath(operator.charAt(0));
            case "BMC", "BDC" -> {
                push(marked, layers);
                if (with.values().size() == 2 && COSName.OC.equals(with.values().get(0))) {
                    COSBase group = with.values().get(1);
                    layers = within(group instanceof COSName name ? find(COSName.PROPERTIES, name) : group);
                }
            }
            case "EMC" -> layers = marked.isEmpty() ? layers : marked.pop();
            case "BI" -> picture();
            case "Do" -> draw(find(COSName.XOBJECT, with.name(0)));
            case "Tf" -> {
                state.font = shared.font(find(COSName.FONT, with.name(0)));
                state.fontSize = with.number(1);
            }
            default -> typesetter.follow(operator, with, state, layers);
        }
    }

    private static <T> void push(Deque<T> stack, T top) {
        if (stack.size() == Budget.MAX_SAVED_STATES) {
            throw Budget.past("1,000 nested graphics states or marks");
        }
        stack.push(top);
    }

    private @Nullable COSBase find(COSName kind, COSName name) {
        COSDictionary ofKind = named.getCOSDictionary(kind);
        return ofKind == null ? null : ofKind.getDictionaryObject(name);
    }

    private List<Layer> within(@Nullable COSBase group) {
        return Stream.concat(layers.stream(), shared.layer(group).stream())
                .distinct()
                .limit(Budget.MAX_DEPTH)
                .toList();
    }

    private void dash(Operands with) throws IOException {
        state.dashes = Arrays.stream(Operands.of(with.get(0, COSArray.class)).numbers())
                .limit(16)
                .boxed()
                .toList();
    }

    private void adopt(@Nullable COSBase settings) throws IOException {
        if (settings instanceof COSDictionary given) {
            state.width = given.containsKey(COSName.LW) ? given.getFloat(COSName.LW) : state.width;
            state.stroke =
                    given.containsKey(COSName.CA) ? state.stroke.withOpacity(given.getFloat(COSName.CA)) : state.stroke;
            state.fill = given.containsKey(COSName.CA_NS)
                    ? state.fill.withOpacity(given.getFloat(COSName.CA_NS))
                    : state.fill;
            if (given.getDictionaryObject(COSName.D) instanceof COSArray pattern) {
                dash(Operands.of(pattern));
            }
        }
    }

    private void finishPath(char how) {
        if (how == 's' || how == 'b') {
            pencil.close();
        }
        boolean stroked = "SsBb".indexOf(how) >= 0 && state.stroke.shows();
        if (stroked || ("BbFf".indexOf(how) >= 0 && state.fill.shows())) {
            Pen pen = stroked ? state.pen() : new Pen(state.fill.colour(), 0, List.of());
            for (List<Coordinate> points : pencil.flattened(state.clip.bounds(), stroked ? 0 : SMALLEST_FILL)) {
                if (!stroked && !points.get(0).equals2D(points.get(points.size() - 1))) {
                    points.add(points.get(0));
                }
                if (points.size() > 1) {
                    ink.add(Line.of(points, pen, layers, stroked), state.clip, budget);
                }
            }
        }
        if (!pendingClip.isEmpty()) {
            state.clip = state.clip.within(pencil.flattened(state.clip.bounds(), 0), pendingClip.equals("W*"));
        }
        pendingClip = "";
        pencil.clear();
    }

    private void picture() throws IOException {
        Envelope covered = new Envelope();
        for (int corner = 0; corner < 4; corner++) {
            covered.expandToInclude(Pencil.point(corner & 1, corner >> 1, state.place));
        }
        ink.addPicture(covered, state.clip, budget);
    }

    private void draw(@Nullable COSBase object) throws IOException {
        if (!(object instanceof COSStream stream)) {
            throw new IOException("a part that it draws is missing");
        }
        if (COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
            picture();
        } else if (COSName.FORM.equals(stream.getCOSName(COSName.SUBTYPE))) {
            ink.stamp(form(stream), state.place.getTranslateX(), state.place.getTranslateY(), state.clip, budget);
        }
    }

    /** Tilers draw the whole sheet on every page, as one form. It is followed once, and then only moved. */
    private Ink form(COSStream form) throws IOException {
        AffineTransform place = state.place;
        AffineTransform atOrigin =
                new AffineTransform(place.getScaleX(), place.getShearY(), place.getShearX(), place.getScaleY(), 0, 0);
        COSDictionary own = Objects.requireNonNullElse(form.getCOSDictionary(COSName.RESOURCES), named);
        List<Layer> inner = within(form.getDictionaryObject(COSName.OC));
        List<Object> key = List.of(form, own, atOrigin, inner, state.stroke, state.fill, state.width, state.dashes);
        Ink drawn = shared.forms().get(key);
        if (drawn != null) {
            return drawn;
        }
        if (depth == Budget.MAX_DEPTH) {
            throw Budget.past(Budget.MAX_DEPTH + " forms inside one another");
        }
        State start = state.copy();
        start.place.setTransform(atOrigin);
        start.clip = Clip.of(EVERYWHERE);
        if (form.getDictionaryObject(COSName.MATRIX) instanceof COSArray matrix) {
            start.place.concatenate(Operands.of(matrix).matrix());
        }
        if (form.getDictionaryObject(COSName.BBOX) instanceof COSArray corners) {
            Operands box = Operands.of(corners);
            Pencil edge = new Pencil(budget);
            edge.rectangle(
                    box.number(0),
                    box.number(1),
                    box.number(2) - box.number(0),
                    box.number(3) - box.number(1),
                    start.place);
            start.clip = start.clip.within(edge.flattened(EVERYWHERE, 0), false);
        }
        drawn = new Painter(shared, own, start, inner, depth + 1).paint(Streams.unpack(form, budget));
        shared.forms().put(key, drawn);
        return drawn;
    }
}
