package dev.synge.reports.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as reports print them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Returns a number such as {@code 1.726e-03}. */
    public static String scientific(double value) {
        return String.format(Locale.ROOT, "%.3e", value);
    }

    /** Returns a number with the given count of decimals. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    /** Returns a number rounded to the given significant digits, without trailing zeros: 0.25, 1200, 1.5e-7. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (value == 0 || (exponent >= -3 && exponent < 6)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns a measured number whose last digit is of the size of its error, or down to a thirtieth of that. */
    public static String measured(double value, double error) {
        if (!(error > 0) || !Double.isFinite(value + error)) {
            return significant(value, 3);
        }
        return BigDecimal.valueOf(value)
                .setScale((int) Math.ceil(-Math.log10(error / 3)), RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Returns a fraction as a signed percentage with one decimal. */
    public static String percent(double fraction) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * fraction);
    }
}
