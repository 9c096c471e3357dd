package dev.synge.verification.exact;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** Brent's method, run to the last digit. */
final class Roots {
    private static final int MOST_EVALUATIONS = 300;

    private Roots() {}

    /** Returns the root in [low, high], to 1e-17 of {@code scale} or to rounding, whichever is coarser. */
    static double between(UnivariateFunction function, double low, double high, double scale, String what) {
        try {
            return new BrentSolver(2e-16, 1e-17 * scale, 0).solve(MOST_EVALUATIONS, function, low, high);
        } catch (MathIllegalArgumentException | MathIllegalStateException e) {
            throw new ArithmeticException(
                    "the exact solution found no " + what + " in [" + low + ", " + high + "]: " + e.getMessage());
        }
    }
}
