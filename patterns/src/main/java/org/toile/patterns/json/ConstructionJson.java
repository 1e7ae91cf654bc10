package org.toile.patterns.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Track;

/** The construction of one garment in a Toile file: a list of steps, each with its kind. */
record ConstructionJson(List<Piece> pieces, Unit unit) {
    private static final double USUAL_INSET = 0.005;
    private static final double USUAL_BUTTON = 0.012;

    /** N, about that of a waistband's elastic. */
    private static final double USUAL_STIFFNESS = 20;

    private enum Kind {
        PLY,
        STITCHING,
        FOLD,
        ELASTIC,
        HEM,
        TOPSTITCHING,
        BUTTON,
        ZIP,
        LAP
    }

    Construction read(Field step) {
        return switch (step.get("kind").choice(Kind.class)) {
            case PLY -> ply(step.allowing("kind", "piece", "over", "under"));
            case STITCHING ->
                new Stitching(tracks(step.allowing("kind", "sew", "onto").get("sew")), tracks(step.get("onto")));
            case FOLD ->
                new Fold(
                        track(step.allowing("kind", "along", "angle", "firmness")
                                .get("along")),
                        Unit.DEGREE.read(step.get("angle")),
                        step.get("firmness").number(1));
            case ELASTIC ->
                new Elastic(
                        tracks(step.allowing("kind", "along", "length", "stiffness")
                                .get("along")),
                        unit.read(step.get("length")),
                        step.get("stiffness").number(USUAL_STIFFNESS));
            case HEM ->
                new Hem(tracks(step.allowing("kind", "along", "depth").get("along")), unit.read(step.get("depth")));
            case TOPSTITCHING ->
                new Topstitching(
                        tracks(step.allowing("kind", "along", "inset").get("along")),
                        unit.read(step.get("inset"), USUAL_INSET));
            case BUTTON -> button(step.allowing("kind", "hole", "button", "diameter", "open"));
            case ZIP -> zip(step.allowing("kind", "a", "b", "open"));
            case LAP -> new Lap(track(step.allowing("kind", "over", "under").get("over")), track(step.get("under")));
        };
    }

    private Ply ply(Field ply) {
        int piece = SeamJson.piece(ply.get("piece"), pieces);
        boolean over = ply.get("over").isPresent();
        if (over == ply.get("under").isPresent()) {
            throw fault(piece, ply, "needs either \"over\" or \"under\"");
        }
        return new Ply(piece, SeamJson.piece(ply.get(over ? "over" : "under"), pieces), over);
    }

    private Button button(Field button) {
        requirePartners(button, "hole", "button", "button");
        return new Button(
                spot(button.get("hole")),
                spot(button.get("button")),
                unit.read(button.get("diameter"), USUAL_BUTTON),
                !button.get("open").flag());
    }

    private Zip zip(Field zip) {
        requirePartners(zip, "a", "b", "zip");
        return new Zip(
                tracks(zip.get("a")), tracks(zip.get("b")), !zip.get("open").flag());
    }

    private void requirePartners(Field step, String one, String other, String what) {
        if (step.get(one).isPresent() != step.get(other).isPresent()) {
            boolean hasOne = step.get(one).isPresent();
            Field given = step.get(hasOne ? one : other).oneOrMore().get(0);
            throw fault(
                    SeamJson.piece(given.get("piece"), pieces),
                    step,
                    "is a " + what + " with no partner: it needs \"" + (hasOne ? other : one) + "\" too");
        }
    }

    private PatternException fault(int piece, Field step, String predicate) {
        return step.inPiece(pieces.get(piece).name()).error(predicate);
    }

    private Spot spot(Field spot) {
        return new Spot(
                SeamJson.piece(spot.allowing("piece", "at").get("piece"), pieces), unit.readPoint(spot.get("at")));
    }

    private List<Track> tracks(Field tracks) {
        return tracks.oneOrMore().stream().map(this::track).toList();
    }

    private Track track(Field track) {
        int index = SeamJson.piece(
                track.allowing("piece", "edge", "line", "from", "to").get("piece"), pieces);
        Piece piece = pieces.get(index);
        if (track.get("edge").isPresent() == track.get("line").isPresent()) {
            throw fault(index, track, "needs either \"edge\" or \"line\"");
        }
        Field line = track.get("line").inPiece(piece.name());
        if (line.isPresent() && piece.features().line(line.text()).isEmpty()) {
            throw line.expected("the name of one of the piece's lines");
        }
        Track whole = line.isPresent()
                ? Track.onLine(index, line.text())
                : Track.onEdge(index, SeamJson.edge(track.get("edge"), piece));
        return whole.between(track.get("from").number(0), track.get("to").number(1));
    }

    ObjectNode write(Construction step) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        if (step instanceof Ply ply) {
            kind(node, Kind.PLY).put("piece", name(ply.piece())).put(ply.over() ? "over" : "under", name(ply.host()));
        } else if (step instanceof Stitching stitching) {
            kind(node, Kind.STITCHING).set("sew", write(stitching.sewn()));
            node.set("onto", write(stitching.onto()));
        } else if (step instanceof Fold fold) {
            kind(node, Kind.FOLD).set("along", write(fold.along()));
            node.set("angle", Unit.DEGREE.write(fold.angle()));
            node.set("firmness", Unit.ONE.write(fold.firmness()));
        } else if (step instanceof Elastic elastic) {
            kind(node, Kind.ELASTIC).set("along", write(elastic.along()));
            node.set("length", unit.write(elastic.length()));
            node.set("stiffness", Unit.ONE.write(elastic.stiffness()));
        } else if (step instanceof Hem hem) {
            kind(node, Kind.HEM).set("along", write(hem.along()));
            node.set("depth", unit.write(hem.depth()));
        } else if (step instanceof Topstitching thread) {
            kind(node, Kind.TOPSTITCHING).set("along", write(thread.along()));
            node.set("inset", unit.write(thread.inset()));
        } else if (step instanceof Button button) {
            kind(node, Kind.BUTTON).set("hole", write(button.hole()));
            node.set("button", write(button.button()));
            node.set("diameter", unit.write(button.diameter()));
            markOpen(node, button.fastened());
        } else if (step instanceof Zip zip) {
            kind(node, Kind.ZIP).set("a", write(zip.a()));
            node.set("b", write(zip.b()));
            markOpen(node, zip.fastened());
        } else if (step instanceof Lap lap) {
            kind(node, Kind.LAP).set("over", write(lap.over()));
            node.set("under", write(lap.under()));
        }
        return node;
    }

    private static ObjectNode kind(ObjectNode node, Kind kind) {
        return node.put("kind", Field.word(kind));
    }

    private static void markOpen(ObjectNode node, boolean fastened) {
        if (!fastened) {
            node.put("open", true);
        }
    }

    private ObjectNode write(Spot spot) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("piece", name(spot.piece()))
                .set("at", unit.write(spot.point()));
    }

    private ArrayNode write(List<Track> tracks) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(tracks.stream().map(this::write).toList());
    }

    private ObjectNode write(Track track) {
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("piece", name(track.piece()));
        if (track.isOnEdge()) {
            SeamJson.putEdge(node, pieces.get(track.piece()), track.edge());
        } else {
            node.put("line", track.line());
        }
        if (track.from() != 0 || track.to() != 1) {
            node.set("from", Unit.ONE.write(track.from()));
            node.set("to", Unit.ONE.write(track.to()));
        }
        return node;
    }

    private String name(int piece) {
        return pieces.get(piece).name();
    }
}
