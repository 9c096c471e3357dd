package dev.synge.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.LinePlot;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
    private static final String HOSTILE = "<script>a&b\"'\u0001";

    @Test
    void textStaysText() {
        double[] values = {1, 2};
        String html = new Page(HOSTILE)
                .contents()
                .heading(HOSTILE)
                .paragraph(HOSTILE)
                .verdict(true, HOSTILE)
                .note(HOSTILE)
                .verbatim(HOSTILE)
                .list(List.of(HOSTILE))
                .table(new Table(List.of("a"), 0, List.of(List.of(HOSTILE))), Set.of(HOSTILE))
                .table(new Table(List.of(HOSTILE), 1, List.of(List.of(HOSTILE))))
                .figures(List.of(
                        new LinePlot(HOSTILE, HOSTILE, HOSTILE).add(new Curve(HOSTILE, Style.LINE, values, values))))
                .html();
        assertThat(html).doesNotContain("<script", "\u0001").contains("&lt;script&gt;a&amp;b&quot;&#39;");
    }

    @Test
    void theContentsLeadToLaterSections() {
        assertThat(new Page("t").contents().heading("One").heading("Two").html())
                .containsSubsequence("<a href=\"#section-2\">Two</a>", "<h2 id=\"section-2\">Two</h2>");
    }

    @Test
    void columnsAreAligned() {
        Table table = new Table(List.of("name", "n"), 1, List.of(List.of("a", "100"), List.of("longer", "2")));
        assertThat(table.text()).isEqualTo("name      n\n------  ---\na       100\nlonger    2\n");
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.25", "1200, 1200", "1.5e-7, 1.5e-7", "0, 0", "-1234567, -1.235e6", "0.30000000000000004, 0.3"})
    void numbersAreShort(double value, String expected) {
        assertThat(Numbers.significant(value, 4)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"576, 146, 580", "11523, 2300, 11500", "33.94, 1.2, 33.9", "53.4, 7, 53", "1.23456, NaN, 1.23"})
    void aMeasuredNumberHasNoMoreDigitsThanItsErrorAllows(double value, double error, String expected) {
        assertThat(Numbers.measured(value, error)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "0, 0", "NaN, NaN", "-1, Infinity", "1e-300, 1e300", "1, 1.0000000000000002", "0, 4.9e-324"})
    void anyDataGiveAWellFormedPlot(double first, double second) throws Exception {
        for (boolean logarithmic : List.of(false, true)) {
            double[] values = {first, second};
            String svg = new LinePlot("t", "x", "y")
                    .logarithmic(logarithmic, logarithmic)
                    .add(new Curve("c", Style.LINE_AND_POINTS, values, values))
                    .svg();
            DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
            assertThat(svg).doesNotContain("NaN", "Infinity").hasSizeLessThan(20_000);
        }
    }

    @Test
    void csvCellsStayText() {
        Table table = new Table(List.of("a,b", "=SUM(A1)"), 1, List.of(List.of("-1.5e-03", "say \"x\"")));
        assertThat(table.csv()).isEqualTo("\"a,b\",'=SUM(A1)\n-1.5e-03,\"say \"\"x\"\"\"\n");
    }
}
