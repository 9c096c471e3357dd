package dev.synge.verification.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    private static void assertAsTheJdkReadsIt(String text) {
        assertThat(NumberText.parse(text).orElseThrow()).as(text).isEqualTo(Double.parseDouble(text));
    }

    @Test
    void anyDecimalGivesTheNearestDouble() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = Boolean.getBoolean("synge.nightly") ? 3_000_000 : 20_000; trial > 0; trial--) {
            assertAsTheJdkReadsIt(
                    random.ints(random.nextInt(1, 26), 0, 10)
                                    .mapToObj(String::valueOf)
                                    .collect(Collectors.joining()) + "e" + random.nextInt(-340, 320));
            double value = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-80, 80));
            assertAsTheJdkReadsIt(Double.toString(value));
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            assertAsTheJdkReadsIt(
                    tie.round(new MathContext(random.nextInt(16, 40))).toString());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9007199254740993",
                "9999999999999999999",
                "0.99999999999999999999",
                "4.9e-324",
                "1.7976931348623157e308",
                "1e400",
                "0.000",
                ".5",
                "5."
            })
    void soDoTheEdges(String text) {
        assertAsTheJdkReadsIt(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1e+", "1.2.3", "1-2", "2024-01-01", "1e12345", "0x10", "1f"})
    void whatIsNoNumberIsRefused(String text) {
        assertThat(NumberText.parse(text)).isEmpty();
    }
}
