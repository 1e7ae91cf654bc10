package org.toile.avatars.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.avatars.LengthUnit;

class TypedLengthTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            072          | 72
            92,5         | 92.5
            ９２．５      | 92.5
            1,65 M       | 165
            1m65         | 165
            1 m 65 cm    | 165
            36"          | 91.44
            36''         | 91.44
            36 in.       | 91.44
            36 1/2"      | 92.71
            36-1/2 in    | 92.71
            36½”         | 92.71
            36 ½ inches  | 92.71
            36¹⁄₂″       | 92.71
            5'           | 152.4
            5'5          | 165.1
            5'5"         | 165.1
            5’ 5”        | 165.1
            5′5½″        | 166.37
            5'-5 1/2"    | 166.37
            5 ft. 5 in.  | 165.1
            5 feet, 11   | 180.34
            5.5 ft       | 167.64
            """)
    void usualSpellingsAreRead(String typed, double centimetres) {
        assertEquals(centimetres, 100 * TypedLength.parse(typed).orElseThrow().metres(LengthUnit.CENTIMETRE), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "361/2", "36-38", "92/96", "5'13\"", "5'5 cm", "1m7", "1/0", "36 ells", "9 2", "1.2.3"})
    void whatCouldMeanTwoThingsOrNoneIsNotRead(String typed) {
        assertEquals(Optional.empty(), TypedLength.parse(typed));
    }
}
