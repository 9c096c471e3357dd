package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as findings print them, the same in every locale. */
final class NumberFormats {
    private NumberFormats() {}

    static String number(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : Double.toString(value);
        }
        return size >= 1e-3 && size < 1e5
                ? new BigDecimal(value)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString()
                : small(value);
    }

    static String small(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }

    /** With as many decimals as it takes to show on which side of the limit the order lies. */
    static String order(double order, double limit) {
        int decimals = 2;
        while (decimals < 12
                && Double.isFinite(order)
                && (Double.parseDouble(fixed(order, decimals)) >= limit) != (order >= limit)) {
            decimals++;
        }
        return fixed(order, decimals);
    }

    static String point(Vector3 point, List<Direction> axes) {
        return axes.stream()
                .map(axis -> axis.label() + " = " + number(point.along(axis)))
                .collect(Collectors.joining(", "));
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }
}
