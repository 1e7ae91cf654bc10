package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.toile.patterns.Pattern;
import org.toile.patterns.mesh.PieceFill.Filled;

/** The coarsest mesh of all pieces. The border's vertices come first, under their own numbers. */
record BaseMesh(Sheet sheet, int[] pieceOfVertex) {
    static BaseMesh of(Pattern pattern, Border border, List<Tracery> traceries, double edge) {
        List<Filled> fills = new ArrayList<>();
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            fills.add(PieceFill.fill(border, piece, pattern.pieces().get(piece), traceries.get(piece), edge));
        }
        BitSet fixed = new BitSet();
        BaseMesh mesh = gather(border, fills, traceries, fixed);
        for (Subdivision clashes = mesh.clashes(border, traceries);
                !clashes.isEmpty();
                clashes = mesh.clashes(border, traceries)) {
            mesh = new BaseMesh(clashes.apply(), clashes.inherit(mesh.pieceOfVertex));
        }
        Stars stars = new Stars(mesh.sheet);
        for (int vertex = mesh.sheet.vertexCount() - 1; vertex >= border.size(); vertex--) {
            if (!fixed.get(vertex)) {
                stars.smooth(vertex);
            }
        }
        return mesh;
    }

    /** Also renumbers the traceries' vertices, and marks them as fixed. */
    private static BaseMesh gather(Border border, List<Filled> fills, List<Tracery> traceries, BitSet fixed) {
        List<Sheet> sheets = fills.stream().map(Filled::sheet).toList();
        int vertices = 0;
        int corners = 0;
        for (Sheet sheet : sheets) {
            vertices += sheet.vertexCount();
            corners += sheet.triangles().length;
        }
        BaseMesh all = new BaseMesh(new Sheet(new double[2 * vertices], new int[corners]), new int[vertices]);
        int nextInner = border.size();
        int nextCorner = 0;
        for (int piece = 0; piece < sheets.size(); piece++) {
            Sheet sheet = sheets.get(piece);
            int[] number = new int[sheet.vertexCount()];
            for (int i = 0; i < number.length; i++) {
                int onBorder = border.firstOfPiece[piece] + i;
                number[i] = onBorder < border.firstOfPiece[piece + 1] ? onBorder : nextInner++;
                System.arraycopy(sheet.flat(), 2 * i, all.sheet.flat(), 2 * number[i], 2);
                all.pieceOfVertex[number[i]] = piece;
                fixed.set(number[i], i < fills.get(piece).fixed());
            }
            for (Span line : traceries.get(piece).spans) {
                line.vertices[0] = Arrays.stream(line.vertices[0])
                        .map(vertex -> number[vertex])
                        .toArray();
            }
            for (int vertex : sheet.triangles()) {
                all.sheet.triangles()[nextCorner++] = number[vertex];
            }
        }
        return all;
    }

    /**
     * Marks the inner edges that sewing would shrink to a point or lay on another edge. They cut across corners where
     * two seams meet.
     */
    private Subdivision clashes(Border border, List<Tracery> traceries) {
        int[] triangles = sheet.triangles();
        EdgeTable sewn = new EdgeTable(triangles.length);
        for (int segment = 0; segment < border.size(); segment++) {
            sewn.put(border.weld.find(segment), border.weld.find(border.next(segment)), 0);
        }
        // The edges of lines stay whole, so it is any other that has to give way to them.
        EdgeTable lines = new EdgeTable(triangles.length);
        for (Span line :
                traceries.stream().flatMap(tracery -> tracery.spans.stream()).toList()) {
            int[] along = line.vertices[0];
            for (int i = 1; i < along.length; i++) {
                lines.put(along[i - 1], along[i], 0);
                sewn.put(border.weld.find(along[i - 1]), border.weld.find(along[i]), 0);
            }
        }
        Subdivision clashes = new Subdivision(sheet);
        for (int corner = 0; corner < triangles.length; corner++) {
            int a = triangles[corner];
            int b = triangles[Sheet.nextCorner(corner)];
            if (a < b && a < border.size() && border.next(a) != b && lines.get(a, b) == EdgeTable.ABSENT) {
                int from = border.weld.find(a);
                int to = border.weld.find(b);
                if (from == to || sewn.get(from, to) != EdgeTable.ABSENT) {
                    clashes.split(a, b);
                } else {
                    sewn.put(from, to, 0);
                }
            }
        }
        return clashes;
    }
}
