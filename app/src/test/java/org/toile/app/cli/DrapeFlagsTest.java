package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toile.app.Shapes;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeRequest;
import picocli.CommandLine;

class DrapeFlagsTest {
    private static DrapeRequest request(String... args) {
        return CommandLine.populateCommand(new DrapeFlags(), args)
                .request(List.of(Toile.pattern("skirt")), Shapes.pillar());
    }

    @Test
    void supportsAreOnUnlessTheFlagTurnsThemOff() {
        assertTrue(request().supports());
        assertFalse(request("--no-supports").supports());
    }
}
