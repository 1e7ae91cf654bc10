package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.sim.geometry.TriangleMesh;

/** A finished drape, to the last bit, without its timings. */
final class DrapeJson {
    private DrapeJson() {}

    static void write(Drape drape, Project project, ObjectNode node) {
        node.put("backend", drape.backend());
        node.putObject("rest")
                .put("reached", drape.rest().reached())
                .put("steps", drape.rest().steps())
                .put("speed", drape.rest().speed())
                .put("residual", drape.rest().residual());
        drape.notWorn().forEach(node.putArray("notWorn")::add);
        ArrayNode supports = node.putArray("supports");
        for (Drape.Support support : drape.supports()) {
            supports.addObject()
                    .put("garment", support.garment())
                    .put("description", support.description())
                    .put("force", support.force());
        }
        writeCloth(drape.mesh(), project, node);
        Values.pack(node, "pressure", drape.pressure());
        Drape.InPose inPose = drape.inPose();
        if (inPose != null) {
            writeCloth(inPose.standing(), project, node.putObject("standing"));
            PosedJson.write(inPose.body(), node.putObject("body"));
        }
    }

    private static void writeCloth(DrapedMesh cloth, Project project, ObjectNode node) {
        ArrayNode pieces = node.putArray("pieces");
        cloth.pieces()
                .forEach(piece -> pieces.addObject()
                        .put("garment", piece.garment())
                        .put(
                                "piece",
                                project.patterns().get(piece.garment()).pieces().stream()
                                        .map(Piece::name)
                                        .toList()
                                        .indexOf(piece.name())));
        Values.pack(node, cloth.surface());
        Values.pack(node, "flat", cloth.flat());
        Values.pack(node, "flatTriangles", cloth.flatTriangles());
        Values.pack(node, "pieceOfTriangle", cloth.pieceOfTriangle());
    }

    static Drape read(JsonNode node, Project project) {
        List<Pattern> garments = project.patterns();
        DrapedMesh cloth = readCloth(node, garments);
        double[] pressure = Values.doubles(node, "pressure", 1);
        if (pressure.length != cloth.surface().vertexCount()) {
            throw disagreement();
        }
        List<Drape.Support> supports = new ArrayList<>();
        for (JsonNode entry : node.path("supports")) {
            supports.add(new Drape.Support(
                    Values.index(entry, "garment", garments.size()),
                    entry.path("description").asText(),
                    Values.number(entry, "force")));
        }
        List<String> notWorn = new ArrayList<>();
        node.path("notWorn").forEach(sentence -> notWorn.add(sentence.asText()));
        JsonNode rest = node.path("rest");
        return new Drape(
                cloth,
                pressure,
                new Drape.Rest(
                        rest.path("reached").asBoolean(),
                        rest.path("steps").asInt(),
                        rest.path("speed").asDouble(),
                        rest.path("residual").asDouble(),
                        0),
                supports,
                notWorn,
                Map.of(),
                Map.of(),
                node.path("backend").asText(),
                project.pose() == null
                        ? null
                        : new Drape.InPose(
                                PosedJson.read(node.path("body"), project.body()),
                                readCloth(node.path("standing"), garments)));
    }

    private static DrapedMesh readCloth(JsonNode node, List<Pattern> garments) {
        List<DrapedPiece> pieces = new ArrayList<>();
        for (JsonNode entry : node.path("pieces")) {
            int garment = Values.index(entry, "garment", garments.size());
            int index =
                    Values.index(entry, "piece", garments.get(garment).pieces().size());
            Piece piece = garments.get(garment).pieces().get(index);
            pieces.add(DrapedPiece.of(garment, index, piece));
        }
        // Loose pieces are not draped, and the rest are numbered without them.
        List<DrapedPiece> inFile = List.copyOf(pieces);
        pieces.replaceAll(own -> DrapedPiece.of(
                own.garment(),
                (int) inFile.stream()
                        .filter(other -> other.garment() == own.garment() && other.index() < own.index())
                        .count(),
                garments.get(own.garment()).pieces().get(own.index())));
        TriangleMesh surface = Values.mesh(node);
        double[] flat = Values.doubles(node, "flat", 2);
        int[] flatTriangles = Values.indices(node, "flatTriangles", 3, flat.length / 2);
        int[] owners = Values.indices(node, "pieceOfTriangle", 1, pieces.size());
        if (flatTriangles.length != surface.triangles().length || owners.length != surface.triangleCount()) {
            throw disagreement();
        }
        return new DrapedMesh(surface, flat, flatTriangles, owners, pieces);
    }

    private static PatternException disagreement() {
        return Values.fault("drape", "made of arrays that agree in length");
    }
}
