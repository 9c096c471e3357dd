package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.synge.solver.internal.kernel.ArrayKernels;
import dev.synge.solver.internal.kernel.GasFits;
import dev.synge.solver.internal.kernel.Rational;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The twin of {@link ArrayKernels}, operation for operation. */
final class VectorArrayKernels extends ArrayKernels {
    @Override
    public void rational(Rational function, double[] x, double[] out, int n) {
        double[] numerator = function.numerator;
        double[] denominator = function.denominator;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector at = fromArray(LANES, x, i);
            DoubleVector square = at.mul(at);
            DoubleVector evenAbove = broadcast(LANES, numerator[GasFits.DEGREE - 1]);
            DoubleVector oddAbove = broadcast(LANES, numerator[GasFits.DEGREE - 2]);
            DoubleVector evenBelow = broadcast(LANES, denominator[GasFits.DEGREE - 1]);
            DoubleVector oddBelow = broadcast(LANES, denominator[GasFits.DEGREE]);
            for (int k = GasFits.DEGREE - 3; k > 0; k -= 2) {
                evenAbove = evenAbove.fma(square, broadcast(LANES, numerator[k]));
                oddAbove = oddAbove.fma(square, broadcast(LANES, numerator[k - 1]));
                evenBelow = evenBelow.fma(square, broadcast(LANES, denominator[k]));
                oddBelow = oddBelow.fma(square, broadcast(LANES, denominator[k + 1]));
            }
            DoubleVector above = evenAbove.fma(square, oddAbove.fma(at, broadcast(LANES, numerator[0])));
            DoubleVector below = oddBelow.fma(square, broadcast(LANES, denominator[1]))
                    .fma(at, evenBelow.fma(square, broadcast(LANES, denominator[0])));
            above.div(below).intoArray(out, i);
        }
    }

    @Override
    public void decay(double[] z, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector exponent = fromArray(LANES, z, i);
            DoubleVector rounded = exponent.fma(-LOG2_E, ROUNDER);
            DoubleVector rest = rounded.sub(ROUNDER).fma(broadcast(LANES, -LN_2), exponent.neg());
            DoubleVector square = rest.mul(rest);
            DoubleVector even = square.fma(INVERSE_FACTORIALS[EXP_DEGREE], INVERSE_FACTORIALS[EXP_DEGREE - 2]);
            DoubleVector odd = broadcast(LANES, INVERSE_FACTORIALS[EXP_DEGREE - 1]);
            for (int k = EXP_DEGREE - 4; k >= 0; k -= 2) {
                even = even.fma(square, broadcast(LANES, INVERSE_FACTORIALS[k]));
                odd = odd.fma(square, broadcast(LANES, INVERSE_FACTORIALS[k + 1]));
            }
            DoubleVector sum = odd.fma(rest, even);
            DoubleVector power = rounded.reinterpretAsLongs().lanewise(LSHL, 52).reinterpretAsDoubles();
            broadcast(LANES, 0.0)
                    .blend(sum.mul(power), exponent.compare(LT, NEGLIGIBLE_EXPONENT))
                    .intoArray(out, i);
        }
    }

    @Override
    public int nextFailure(double[] margin, int from, int n) {
        int i = from;
        while (i < n && fromArray(LANES, margin, i).compare(GT, 0.0).allTrue()) {
            i += LANES.length();
        }
        return super.nextFailure(margin, Math.min(i, n), n);
    }

    @Override
    public double largest(double[] values, int from, int n) {
        DoubleVector largest = broadcast(LANES, 0.0);
        int i = from;
        for (; i + LANES.length() <= n; i += LANES.length()) {
            DoubleVector next = fromArray(LANES, values, i);
            largest = largest.blend(next, next.compare(GT, largest));
        }
        return Math.max(largest.reduceLanes(VectorOperators.MAX), super.largest(values, i, n));
    }
}
