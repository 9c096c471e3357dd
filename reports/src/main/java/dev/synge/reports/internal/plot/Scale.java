package dev.synge.reports.internal.plot;

import dev.synge.reports.internal.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The range of an axis, and its ticks. */
record Scale(double min, double max, boolean logarithmic) {
    /** Returns a range around the values that can be drawn, with a margin as a fraction of their span. */
    static Scale around(DoubleStream values, boolean logarithmic, double margin) {
        DoubleSummaryStatistics range = values.map(value -> logarithmic ? Math.log10(value) : value)
                .filter(value -> Math.abs(value) <= (logarithmic ? 300 : 1e300))
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double pad = (high - low) * margin;
        if (high - low <= 1e-11 * size + 1e-300) {
            pad = logarithmic || size < 1e-290 ? 0.5 : 0.05 * size;
        }
        return logarithmic
                ? new Scale(Math.pow(10, Math.max(-301, low - pad)), Math.pow(10, Math.min(301, high + pad)), true)
                : new Scale(low - pad, high + pad, false);
    }

    /** Returns it with each end moved out to a tick that lies just beyond, as a domain's ends do beyond its cells' centres. */
    Scale reachingNearTicks() {
        if (logarithmic) {
            return this;
        }
        double near = 0.04 * (max - min);
        double below = Math.floor(min / step()) * step();
        double above = Math.ceil(max / step()) * step();
        return new Scale(min - below < near ? below : min, above - max < near ? above : max, false);
    }

    /** Returns 0 at the minimum and 1 at the maximum. */
    double fraction(double value) {
        return logarithmic ? Math.log(value / min) / (Math.log(max) - Math.log(min)) : (value - min) / (max - min);
    }

    double[] ticks() {
        if (hasEvenTicks()) {
            double step = step();
            long first = (long) Math.ceil(min / step - 1e-9);
            return LongStream.rangeClosed(first, (long) Math.floor(max / step + 1e-9))
                    .mapToDouble(k -> k * step)
                    .toArray();
        }
        double decades = Math.log10(max) - Math.log10(min);
        int stride = (int) Math.ceil(decades / 8);
        double[] multiples = decades < 2.5 ? new double[] {1, 2, 5} : new double[] {1};
        return IntStream.rangeClosed((int) Math.floor(Math.log10(min)), (int) Math.ceil(Math.log10(max)))
                .filter(power -> power % stride == 0)
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(multiples).map(multiple -> multiple * Math.pow(10, power)))
                .filter(tick -> tick >= min && tick <= max)
                .toArray();
    }

    String label(double tick) {
        String own = Numbers.significant(tick, 14);
        // One axis has one notation: 5e-4 stands neither beside 0.001 nor beside 0.0015.
        if (hasEvenTicks()) {
            return own.contains("e-") && Math.max(-min, max) >= 1e-3 ? new BigDecimal(own).toPlainString() : own;
        }
        return min < 1e-3 && tick >= 9e-4 && tick < 0.9
                ? String.format(Locale.ROOT, "%.0e", tick).replace("e-0", "e-")
                : own;
    }

    int longestLabel() {
        return Arrays.stream(ticks())
                .mapToInt(tick -> label(tick).length())
                .max()
                .orElse(1);
    }

    /** Less than a decade may hold only one of 1, 2 and 5. */
    private boolean hasEvenTicks() {
        return !logarithmic || max / min < 10;
    }

    private double step() {
        double rough = (max - min) / 7;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }
}
