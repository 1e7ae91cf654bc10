package org.toile.app.dress.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Drafts;

class GeodesicsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.025, 0.04})
    void theDistanceFromAStraightHemIsTheHeightAboveIt(double edge) {
        Outfit outfit = Outfit.levels(List.of(Drafts.named("tank")), edge).get(0);
        double[] height = new double[outfit.weldedCount];
        IntStream.range(0, outfit.flatCount()).forEach(v -> height[outfit.weldedOf[v]] = outfit.flat[2 * v + 1]);
        int[] hem =
                IntStream.range(0, height.length).filter(v -> height[v] < 1e-9).toArray();
        double[] distance = Geodesics.from(hem, new RestShapes(outfit).shell());
        IntStream.range(0, height.length)
                .filter(v -> height[v] < 0.36)
                .forEach(v -> assertEquals(height[v], distance[v], 0.003));
    }

    @Test
    void clothThatIsNotJoinedIsInfinitelyFar() {
        Outfit outfit = Outfit.levels(List.of(Drafts.named("tank").withSeams(List.of())), 0.04)
                .get(0);
        double[] distance = Geodesics.from(new int[] {0}, new RestShapes(outfit).shell());
        IntStream.range(0, outfit.flatCount())
                .forEach(
                        v -> assertEquals(outfit.pieceOfVertex[v] == 0, Double.isFinite(distance[outfit.weldedOf[v]])));
    }
}
