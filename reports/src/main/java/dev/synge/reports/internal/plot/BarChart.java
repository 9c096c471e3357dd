package dev.synge.reports.internal.plot;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.plot.Canvas.Anchor;
import java.util.List;
import java.util.stream.DoubleStream;

/** Horizontal bars on a logarithmic scale, with error bars. */
public final class BarChart extends Figure {
    private static final int WIDTH = 560;
    private static final int ROW = 20;

    private final String unit;
    private final List<Bar> bars;

    /**
     * One bar.
     *
     * @param label its name
     * @param group bars of one group, counted from 0, share a colour
     * @param value positive
     * @param error half the width of its interval
     */
    public record Bar(String label, int group, double value, double error) {}

    /** Takes the bars from top to bottom. */
    public BarChart(String title, String unit, List<Bar> bars) {
        super(title);
        this.unit = unit;
        this.bars = List.copyOf(bars);
    }

    @Override
    int width() {
        return WIDTH;
    }

    @Override
    int height() {
        return Frame.TOP + ROW * bars.size() + 8 + Frame.BELOW;
    }

    @Override
    void draw(Canvas canvas) {
        Scale scale = Scale.around(
                bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.value() / 2, bar.value() * 2)), true, 0.02);
        int longest = bars.stream().mapToInt(bar -> bar.label().length()).max().orElse(0);
        double left = 12 + longest * 12 * Canvas.CHARACTER_WIDTH;
        Frame frame = new Frame(left, Frame.TOP, WIDTH - left - 56, ROW * bars.size() + 8, scale, scale);
        frame.drawTitle(canvas, title, WIDTH);
        frame.drawX(canvas, unit, true);
        for (int k = 0; k < bars.size(); k++) {
            Bar bar = bars.get(k);
            double y = frame.top() + 4 + ROW * (k + 0.5);
            int colour = LinePlot.COLOURS[bar.group() % LinePlot.COLOURS.length];
            canvas.rectangle(left, y - 7, frame.pixelX(bar.value()) - left, 14, colour);
            double low = frame.pixelX(Math.max(scale.min(), bar.value() - bar.error()));
            double high = frame.pixelX(Math.min(scale.max(), bar.value() + bar.error()));
            double[] xs = {low, low, low, high, high, high};
            canvas.line(xs, new double[] {y - 4, y + 4, y, y, y - 4, y + 4}, Canvas.INK, 1, false);
            canvas.text(bar.label(), left - 6, y + 4, 12, Anchor.END);
            canvas.text(Numbers.measured(bar.value(), bar.error()), WIDTH - 6, y + 4, 12, Anchor.END);
        }
        frame.drawBorder(canvas);
    }
}
