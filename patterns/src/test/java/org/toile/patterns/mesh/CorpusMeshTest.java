package org.toile.patterns.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.TestData;

class CorpusMeshTest {
    @TestFactory
    Stream<DynamicTest> meshesAt20And10Millimetres() {
        return TestData.garments().stream()
                .map(garment -> dynamicTest(garment.file().toString(), () -> check(garment)));
    }

    private static void check(TestData.Garment garment) {
        Pattern pattern = PatternFiles.read(garment.file());
        assertEquals(garment.area(), pattern.area(), 0.001);
        for (SewnMesh level : SewnMesh.sound(pattern, 0.01).subList(1, 3)) {
            String name = pattern.name() + " at " + level.mesh().edge();
            level.assertFaithfulTo(pattern);
            assertEquals(1, level.meanEdge() / level.mesh().edge(), 0.15, name);
            // The very smallest angles are those of the pattern's own sharp tips.
            double[] angles = level.smallestAngles();
            assertTrue(angles[0] > 4 && angles[angles.length / 100] > 20, name);
        }
    }
}
