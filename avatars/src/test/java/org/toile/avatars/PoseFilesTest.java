package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.avatars.rig.Pose;

class PoseFilesTest {
    @TempDir
    Path folder;

    private Pose read(String name, String text) throws IOException {
        return Avatars.pose(Files.writeString(folder.resolve(name), text).toString());
    }

    @Test
    void anglesAreReadAsPeopleTypeThem() throws IOException {
        Pose expected = new Pose("wave", Map.of("left_elbow", 72.5, "ankle", -10.0), true);
        assertEquals(
                expected, read("wave.yaml", "\uFEFFLeft Elbow: 072,5°\r\nankle:\u00a0\u221210 deg\r\nseated: Yes\r\n"));
        assertEquals(
                expected,
                read(
                        "a.JSON",
                        "{\"name\": \"wave\", \"left-elbow\": 7.25E+01, \"ankle\": \"-10\", \"seated\": true,}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "elbow: 200|must be from 0 to 145",
                "elbwo: 20|is no angle of a pose",
                "left_back_turn: 20|is no angle of a pose",
                "knee: bent|must be a number of degrees",
                "knee: [1, 2]|must be a number of degrees",
                "knee: 1e999|must be from 0 to 140",
                "seated: maybe|yes or no",
                "name: idle|there are no angles"
            })
    void aFaultIsNamedWithItsFile(String text, String cause) {
        String message = assertThrows(AvatarException.class, () -> read("bad.yaml", text))
                .getMessage();
        assertTrue(message.contains("bad.yaml: ") && message.contains(cause), message);
    }
}
