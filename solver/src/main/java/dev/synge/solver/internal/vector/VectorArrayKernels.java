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
        double[] top = function.numerator;
        double[] bottom = function.denominator;
        int last = GasFits.DEGREE - 3;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector at = fromArray(LANES, x, i);
            DoubleVector square = at.mul(at);
            DoubleVector cube = square.mul(at);
            DoubleVector fourth = square.mul(square);
            DoubleVector above = at.fma(broadcast(LANES, top[last + 1]), broadcast(LANES, top[last]));
            above = square.fma(broadcast(LANES, top[last + 2]), above);
            above = cube.fma(broadcast(LANES, top[last + 3]), above);
            DoubleVector below = at.fma(broadcast(LANES, bottom[last + 1]), broadcast(LANES, bottom[last]));
            below = square.fma(broadcast(LANES, bottom[last + 2]), below);
            below = cube.fma(broadcast(LANES, bottom[last + 3]), below);
            for (int k = last - 4; k >= 0; k -= 4) {
                DoubleVector cubic = at.fma(broadcast(LANES, top[k + 1]), broadcast(LANES, top[k]));
                cubic = square.fma(broadcast(LANES, top[k + 2]), cubic);
                above = above.fma(fourth, cube.fma(broadcast(LANES, top[k + 3]), cubic));
                cubic = at.fma(broadcast(LANES, bottom[k + 1]), broadcast(LANES, bottom[k]));
                cubic = square.fma(broadcast(LANES, bottom[k + 2]), cubic);
                below = below.fma(fourth, cube.fma(broadcast(LANES, bottom[k + 3]), cubic));
            }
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
            DoubleVector cube = square.mul(rest);
            DoubleVector fourth = square.mul(square);
            DoubleVector sum = broadcast(LANES, INVERSE_FACTORIALS[EXP_DEGREE]);
            for (int k = EXP_DEGREE - 4; k >= 0; k -= 4) {
                DoubleVector cubic =
                        rest.fma(broadcast(LANES, INVERSE_FACTORIALS[k + 1]), broadcast(LANES, INVERSE_FACTORIALS[k]));
                cubic = square.fma(broadcast(LANES, INVERSE_FACTORIALS[k + 2]), cubic);
                sum = fourth.fma(sum, cube.fma(broadcast(LANES, INVERSE_FACTORIALS[k + 3]), cubic));
            }
            DoubleVector power = rounded.reinterpretAsLongs().lanewise(LSHL, 52).reinterpretAsDoubles();
            broadcast(LANES, 0.0)
                    .blend(sum.mul(power), exponent.compare(LT, NEGLIGIBLE_EXPONENT))
                    .intoArray(out, i);
        }
    }

    @Override
    public int nextNotAbove(double bound, double[] values, int from, int n) {
        int i = from;
        while (i < n && fromArray(LANES, values, i).compare(GT, bound).allTrue()) {
            i += LANES.length();
        }
        return super.nextNotAbove(bound, values, Math.min(i, n), n);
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
