package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Pattern;

/** The coarsest mesh of all pieces. The border's vertices come first, under their own numbers. */
record BaseMesh(Sheet sheet, int[] pieceOfVertex) {
    static BaseMesh of(Pattern pattern, Border border, double edge) {
        List<Sheet> sheets = new ArrayList<>();
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            sheets.add(PieceFill.fill(border, piece, pattern.pieces().get(piece), edge));
        }
        BaseMesh mesh = gather(border, sheets);
        for (Subdivision clashes = mesh.clashes(border); !clashes.isEmpty(); clashes = mesh.clashes(border)) {
            mesh = new BaseMesh(clashes.apply(), clashes.inherit(mesh.pieceOfVertex));
        }
        Stars stars = new Stars(mesh.sheet);
        for (int vertex = mesh.sheet.vertexCount() - 1; vertex >= border.size(); vertex--) {
            stars.smooth(vertex);
        }
        return mesh;
    }

    private static BaseMesh gather(Border border, List<Sheet> sheets) {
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
    private Subdivision clashes(Border border) {
        int[] triangles = sheet.triangles();
        EdgeTable sewn = new EdgeTable(triangles.length);
        for (int segment = 0; segment < border.size(); segment++) {
            sewn.put(border.weld.find(segment), border.weld.find(border.next(segment)), 0);
        }
        Subdivision clashes = new Subdivision(sheet);
        for (int corner = 0; corner < triangles.length; corner++) {
            int a = triangles[corner];
            int b = triangles[Sheet.nextCorner(corner)];
            if (a < b && a < border.size() && border.next(a) != b) {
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
