package org.toile.avatars.mesh;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.avatars.AvatarException;
import org.toile.sim.geometry.TriangleMesh;

/** Turns a mesh as files hold it into closed, outward-wound shells with nothing hidden inside. No vertex moves. */
public final class MeshRepair {
    /** Vertices weld on a grid of this many cells along the mesh's longest side: 2 µm on a body. */
    private static final double WELD_CELLS = 1 << 20;

    private static final double MAX_COORDINATE = 1e12;

    private MeshRepair() {}

    public static TriangleMesh repair(TriangleMesh raw) {
        TriangleMesh mesh = Meshes.compacted(raw.positions(), withoutDegenerates(raw.triangles()));
        for (double coordinate : mesh.positions()) {
            if (!(Math.abs(coordinate) < MAX_COORDINATE)) {
                throw new AvatarException("a vertex has the coordinate " + coordinate);
            }
        }
        int[] twins = HalfEdges.twins(mesh.triangles());
        if (isOpen(twins)) {
            mesh = welded(mesh, twins);
            twins = HalfEdges.twins(mesh.triangles());
        }
        if (mesh.triangleCount() == 0) {
            throw new AvatarException("there are no faces in it");
        }
        Shells shells = new Shells(mesh, twins);
        if (isOpen(twins)) {
            mesh = capped(shells.consistent());
            shells = new Shells(mesh, HalfEdges.twins(mesh.triangles()));
        }
        return shells.outer();
    }

    private static boolean isOpen(int[] twins) {
        for (int twin : twins) {
            if (twin == HalfEdges.OPEN) {
                return true;
            }
        }
        return false;
    }

    private static int[] withoutDegenerates(int[] triangles) {
        int[] kept = new int[triangles.length];
        int count = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            int a = triangles[i];
            int b = triangles[i + 1];
            int c = triangles[i + 2];
            if (a != b && b != c && c != a) {
                kept[count++] = a;
                kept[count++] = b;
                kept[count++] = c;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Only vertices on open edges weld, so that surfaces which merely touch, such as lips, stay apart. */
    private static TriangleMesh welded(TriangleMesh mesh, int[] twins) {
        double[] p = mesh.positions();
        double size = 0;
        for (int i = 0; i < p.length; i++) {
            size = Math.max(size, Math.abs(p[i] - p[i % 3]));
        }
        int[] triangles = mesh.triangles().clone();
        boolean[] open = new boolean[mesh.vertexCount()];
        for (int side = 0; side < twins.length; side++) {
            if (twins[side] == HalfEdges.OPEN) {
                open[triangles[side]] = true;
                open[triangles[HalfEdges.next(side)]] = true;
            }
        }
        IndexTable firstInCell = new IndexTable(open.length / 4);
        for (int corner = 0; corner < triangles.length; corner++) {
            int vertex = triangles[corner];
            if (open[vertex]) {
                long cell = 0;
                for (int k = 0; k < 3; k++) {
                    cell = (cell << 21) + Math.round((p[3 * vertex + k] - p[k]) / size * (WELD_CELLS - 1));
                }
                int first = firstInCell.get(cell);
                if (first == IndexTable.ABSENT) {
                    firstInCell.put(cell, vertex);
                } else {
                    triangles[corner] = first;
                }
            }
        }
        return Meshes.compacted(p, withoutDegenerates(triangles));
    }

    /** Closes each hole with a fan round the middle of its rim. */
    private static TriangleMesh capped(TriangleMesh mesh) {
        int[] triangles = mesh.triangles();
        int[] twins = HalfEdges.twins(triangles);
        MeshBuilder closed = new MeshBuilder();
        double[] p = mesh.positions();
        for (int i = 0; i < p.length; i += 3) {
            closed.vertex(p[i], p[i + 1], p[i + 2]);
        }
        for (int i = 0; i < triangles.length; i += 3) {
            closed.triangle(triangles[i], triangles[i + 1], triangles[i + 2]);
        }
        int[] leaving = new int[mesh.vertexCount()];
        int[] alsoLeaving = new int[twins.length];
        Arrays.fill(leaving, -1);
        for (int side = 0; side < twins.length; side++) {
            if (twins[side] == HalfEdges.OPEN) {
                alsoLeaving[side] = leaving[triangles[side]];
                leaving[triangles[side]] = side;
            }
        }
        for (int start = 0; start < leaving.length; start++) {
            while (leaving[start] >= 0) {
                Vector3d middle = new Vector3d();
                int hub = closed.vertexCount();
                int count = 0;
                int from = start;
                do {
                    int side = leaving[from];
                    leaving[from] = alsoLeaving[side];
                    int to = triangles[HalfEdges.next(side)];
                    closed.triangle(to, from, hub);
                    middle.add(Meshes.vertex(mesh, from));
                    count++;
                    from = to;
                } while (from != start && leaving[from] >= 0);
                closed.vertex(middle.x / count, middle.y / count, middle.z / count);
            }
        }
        return closed.build();
    }
}
