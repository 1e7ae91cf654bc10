package org.toile.sim.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.toile.sim.Backend;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Tubes;

class ViewCullingTest {
    private static final int SECTORS = 24;

    private static ViewCulling culling(TriangleMesh mesh) {
        Topology topology = new Topology(mesh.triangles(), mesh.vertexCount());
        return new ViewCulling(topology, Tubes.at(mesh.positions()), new Views(List.of(), true));
    }

    @Test
    void aTangleRoundATubeSendsTheShorterEndBackToTheTreeThoughItHasNotMoved() {
        TriangleMesh tube = Shapes.revolve(t -> 0.1, t -> 0.5 * t, 20, SECTORS);
        ViewCulling culling = culling(tube);
        boolean[] renewed = new boolean[tube.vertexCount()];
        byte[] tangled = new byte[renewed.length];
        int inShortEnd = 2 * SECTORS * 3, inLongEnd = 2 * SECTORS * 15;
        Arrays.fill(renewed, true);
        culling.update(renewed, tangled, Loop.SERIAL);
        assertFalse(searched(culling).contains(inShortEnd));

        Arrays.fill(renewed, false);
        Arrays.fill(renewed, 7 * SECTORS, 8 * SECTORS, true);
        Arrays.fill(tangled, 7 * SECTORS, 8 * SECTORS, Backend.IN_CLOTH);
        culling.update(renewed, tangled, Loop.SERIAL);
        assertTrue(searched(culling).contains(inShortEnd));
        assertFalse(searched(culling).contains(inLongEnd));
    }

    private static Set<Integer> searched(ViewCulling culling) {
        Set<Integer> triangles = new HashSet<>();
        for (int cluster = 0; cluster < culling.tree.clusterCount(); cluster++) {
            culling.tree.searchSelf(cluster, 0, (s, t) -> triangles.addAll(List.of(s, t)));
        }
        return triangles;
    }

    @Test
    void hemsAndPressedFoldsAreOpenings() {
        assertOpenings(Folded.CLOSED, 1, 0);
        assertOpenings(Folded.WRAPPED, 1, 1);
        assertOpenings(Folded.LAYERED, 2, 4);
        assertOpenings(Folded.PRESSED_FOLD, 2, 3);
    }

    private static void assertOpenings(Folded shape, int pieces, int count) {
        TriangleMesh mesh = shape.cloth().mesh();
        Openings openings = new Openings(new Topology(mesh.triangles(), mesh.vertexCount()));
        assertEquals(List.of(pieces, count), List.of(openings.pieceCount, openings.count()), shape.name());
    }
}
