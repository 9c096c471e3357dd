package dev.synge.verification.formats.internal.text;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** Turns decimal digits into the nearest double with one multiplication, after Lemire (2021), "Number parsing at a gigabyte per second". */
final class Decimals {
    private static final int MOST_EXPONENT = 280;
    private static final int EXACT_POWERS = 23;
    private static final double[] POWERS = IntStream.range(0, EXACT_POWERS)
            .mapToDouble(k -> BigInteger.TEN.pow(k).doubleValue())
            .toArray();

    /** The product is short of the true one by less than this, even with digits after the 19th dropped. */
    private static final int DOUBT = 24;

    /** Each power of ten is a little above its leading 64 bits times a power of two. */
    private static final long[] LEADING = new long[2 * MOST_EXPONENT + 1];

    private static final int[] TWOS = new int[LEADING.length];

    static {
        BigInteger power = BigInteger.ONE;
        for (int k = 0; k <= MOST_EXPONENT; k++) {
            int bits = power.bitLength();
            LEADING[MOST_EXPONENT - k] =
                    BigInteger.ONE.shiftLeft(bits + 63).divide(power).longValue();
            TWOS[MOST_EXPONENT - k] = -bits - 63;
            LEADING[MOST_EXPONENT + k] = power.shiftLeft(64 - bits).longValue();
            TWOS[MOST_EXPONENT + k] = bits - 64;
            power = power.multiply(BigInteger.TEN);
        }
    }

    private Decimals() {}

    /** Returns the unsigned {@code digits} times ten to the {@code exponent}, or NaN if that is too near a tie, or extreme. */
    static double nearest(long digits, int exponent) {
        if (digits == 0) {
            return 0;
        }
        if (digits > 0 && digits < 1L << 53 && Math.abs(exponent) < EXACT_POWERS) {
            return exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
        }
        if (Math.abs(exponent) > MOST_EXPONENT) {
            return Double.NaN;
        }
        int shift = Long.numberOfLeadingZeros(digits);
        long a = digits << shift;
        long b = LEADING[MOST_EXPONENT + exponent];
        // Both have their top bit set, so the unsigned product is the signed one plus each factor.
        long product = Math.multiplyHigh(a, b) + a + b;
        int dropped = product < 0 ? 11 : 10;
        long rest = product & ((1L << dropped) - 1);
        long half = 1L << (dropped - 1);
        if (rest <= half && rest >= half - DOUBT) {
            return Double.NaN;
        }
        long mantissa = (product >>> dropped) + (rest > half ? 1 : 0);
        long twos = TWOS[MOST_EXPONENT + exponent] + 64L + dropped - shift;
        return Double.longBitsToDouble(((twos + 1074) << 52) + mantissa);
    }
}
