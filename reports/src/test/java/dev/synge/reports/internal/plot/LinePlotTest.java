package dev.synge.reports.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.plot.Curve.Style;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LinePlotTest {
    private record Label(String text, double x, double y) {}

    @Test
    void theFinestGridKeepsItsLabelBesideANearOne() {
        double[] cells = {100, 390, 400};
        LinePlot plot = new LinePlot("t", "x", "y")
                .logarithmic(true, true)
                .ticksAtPoints()
                .add(new Curve("c", Style.LINE_AND_POINTS, cells, new double[] {3, 2, 1}));
        assertThat(labels(plot)).extracting(Label::text).contains("100", "400").doesNotContain("390");
    }

    @Test
    void everyLogarithmicAxisHasTwoTicks() {
        for (double min = 1e-4; min < 1e-3; min *= 1.07) {
            for (double ratio = 1.1; ratio < 1e4; ratio *= 1.1) {
                assertThat(new Scale(min, min * ratio, true).ticks())
                        .as("%s times %s", min, ratio)
                        .hasSizeGreaterThan(1);
            }
        }
    }

    @Test
    void anAxisHasOneNotation() {
        Scale scale = new Scale(0, 0.002, false);
        assertThat(Arrays.stream(scale.ticks()).mapToObj(scale::label))
                .containsExactly("0", "0.0005", "0.001", "0.0015", "0.002");
    }

    @Test
    void aProfileOfCellCentresHasTicksAtTheEndsOfItsDomain() {
        LinePlot plot = new LinePlot("t", "x", "y")
                .add(new Curve("c", Style.LINE, new double[] {0.005, 0.995}, new double[] {20, 30}));
        assertThat(labels(plot)).extracting(Label::text).contains("0", "1");
    }

    @Test
    void guidesThatEndTogetherAreNamedApartAndOutsideTheBox() {
        double[] cells = {16, 17};
        LinePlot plot = new LinePlot("t", "x", "y")
                .logarithmic(true, true)
                .ticksAtPoints()
                .add(new Curve("order 1", Style.GUIDE, cells, new double[] {1, 0.94}))
                .add(new Curve("order 2", Style.GUIDE, cells, new double[] {1, 0.89}))
                .add(new Curve("c", Style.LINE_AND_POINTS, cells, new double[] {1e-8, 1e-9}));
        assertThat(label(plot, "order 2").y() - label(plot, "order 1").y()).isGreaterThan(11);
        assertThat(label(plot, "order 1").x()).isGreaterThan(label(plot, "17").x());
    }

    @Test
    void aLongNameKeepsBothItsEnds() {
        String name = "first" + "-".repeat(200) + "last";
        double[] values = {1, 2};
        assertThat(labels(new LinePlot(name, "x", "y").add(new Curve(name, Style.LINE, values, values))))
                .extracting(Label::text)
                .filteredOn(text -> text.matches("first-+…-+last") && text.length() < 105)
                .hasSize(2);
    }

    private static Label label(LinePlot plot, String text) {
        return labels(plot).stream()
                .filter(label -> label.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static List<Label> labels(LinePlot plot) {
        return Pattern.compile("<text transform=\"translate\\((\\S+) ([^)]+)\\)[^>]*>([^<]*)")
                .matcher(plot.svg())
                .results()
                .map(found -> new Label(
                        found.group(3), Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))))
                .toList();
    }
}
