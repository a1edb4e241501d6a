package dev.firebreak.kernels.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.WeightScheme;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers with marks between their thousands. A contact count shows in the arc's probability. */
class NumeralsTest {
    private static final double CHANCE = 0.001;
    private static final ReadOptions COUNTS = ReadOptions.DEFAULT.withWeights(new WeightScheme.Contact(CHANCE));

    private static Graph read(String delimiter, String first, String second) {
        String text = "from,to,count\n1,2,FIRST\n2,3,SECOND\n".replace(",", delimiter.replace("tab", "\t"));
        return SampleFiles.read("counts.csv", text.replace("FIRST", first).replace("SECOND", second), COUNTS)
                .graph();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,   | "1,500.5"   | "2,000" | 2000
            tab | 2,000       | 1,500.5 | 1500.5
            ;   | 1.500,5     | 2.000   | 2000
            ;   | 3           | 1 200,5 | 1200.5
            ,   | 3           | 1'200   | 1200
            ;   | 3           | 1,250   | 1.25
            tab | 2,5         | 1,250   | 1.25
            ,   | 3           | 1.250   | 1.25
            ;   | 2.5         | 1.250   | 1.25
            ;   | 1,234,567   | 1,250   | 1250
            ,   | "1,234,567" | "1,250" | 1250
            tab | 1.234.567   | 1.250   | 1250
            ;   | 1.234.567   | 1,250   | 1.25
            """)
    void theTableShowsWhichMarkIsWhich(String delimiter, String first, String second, double expected) {
        assertThat(read(delimiter, first, second).probability(1, 2))
                .isCloseTo(1 - Math.pow(1 - CHANCE, expected), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.168.100.200 | 3     | 1.250 | 1.25
            1.500,5         | 3     | 1.250 | 1250
            1.500,5         | 0.5   | 1.250 | 1.25
            1,500.5         | 2,5   | 1,250 | 1.25
            """)
    void aColumnSpeaksForItselfBeforeTheOthersDo(String other, String first, String second, double expected) {
        String text = "from\tto\tcount\tnote\n1\t2\t" + first + "\t" + other + "\n2\t3\t" + second + "\tx\n";

        assertThat(SampleFiles.read("counts.tsv", text, COUNTS).graph().probability(1, 2))
                .isCloseTo(1 - Math.pow(1 - CHANCE, expected), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,   | 950 | "1,250"
            tab | 950 | 1,250
            ;   | 950 | 1.250
            ;   | 2.5 | 1,250
            tab | 2,5 | 1.250
            """)
    void aMarkThatCouldBeEitherIsRefused(String delimiter, String first, String cell) {
        assertThatThrownBy(() -> read(delimiter, first, cell))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cell.replace("\"", ""));
    }
}
