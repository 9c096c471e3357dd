package dev.synge.verification.exact;

import dev.synge.verification.internal.math.Hyperbolic;
import java.util.function.DoubleUnaryOperator;

/** The exact solution of a Riemann problem along x, with any tangential velocity, for any convex gas. */
public final class RiemannSolution {
    private final Side left;
    private final Side right;
    private final boolean vacuum;

    private RiemannSolution(Side left, Side right, boolean vacuum) {
        this.left = left;
        this.right = right;
        this.vacuum = vacuum;
    }

    /**
     * Solves the problem of two states of gas that meet at x = 0.
     *
     * @throws ArithmeticException if the solution lies beyond the range of doubles
     */
    public static RiemannSolution of(Gas gas, FluidState leftState, FluidState rightState) {
        WaveCurve left = new WaveCurve(gas, leftState, -1);
        WaveCurve right = new WaveCurve(gas, rightState, 1);
        // The unknown is ln(p* / pL). The approach speed of the two star states falls as it rises.
        double rightOffset = Math.log(rightState.p() / leftState.p());
        DoubleUnaryOperator approach = s -> left.flowRapidity(s) - right.flowRapidity(s - rightOffset);
        double low = Math.min(0, rightOffset);
        double high = Math.max(0, rightOffset);
        double atLow = approach.applyAsDouble(low);
        double atHigh = approach.applyAsDouble(high);
        double noise = 8 * Math.ulp(Math.max(Math.abs(leftState.rapidity()), Math.abs(rightState.rapidity())));
        double star;
        if (Math.abs(atLow) <= noise || Math.abs(atHigh) <= noise) {
            star = Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
        } else if (atLow < 0 && left.vacuumRapidity() <= right.vacuumRapidity()) {
            double none = Double.NEGATIVE_INFINITY;
            return new RiemannSolution(
                    new Side(left, left.intoVacuum(), none), new Side(right, right.intoVacuum(), none), true);
        } else {
            for (double step = 1; atLow < 0; step *= 2) {
                high = low;
                low -= step;
                atLow = approach.applyAsDouble(low);
            }
            for (double step = 1; atHigh > 0; step *= 2) {
                low = high;
                high += step;
                atHigh = approach.applyAsDouble(high);
            }
            star = Roots.between(approach::applyAsDouble, low, high, 10, "star pressure");
        }
        double p = star == rightOffset ? rightState.p() : leftState.p() * Math.exp(star);
        double rapidity = (left.flowRapidity(star) + right.flowRapidity(star - rightOffset)) / 2;
        return new RiemannSolution(
                new Side(left, left.wave(star, p, rapidity), star),
                new Side(right, right.wave(star - rightOffset, p, rapidity), star - rightOffset),
                false);
    }

    /** Returns three letters for left, middle and right: S shock, R rarefaction, N no wave, C contact, V vacuum. */
    public String pattern() {
        return left().kind().letter() + (vacuum ? "V" : "C") + right().kind().letter();
    }

    /** Returns the wave that runs into the left state. */
    public Wave left() {
        return left.wave;
    }

    /** Returns the wave that runs into the right state. */
    public Wave right() {
        return right.wave;
    }

    /** Returns the pressure between the waves; 0 in a vacuum. */
    public double starPressure() {
        return left().star().p();
    }

    /** Returns the speed of the contact; NaN in a vacuum. */
    public double starVelocity() {
        return vacuum ? Double.NaN : left().star().vx();
    }

    /** Returns the state at xi = x / t. A point on a jump has the state to its right. */
    public FluidState at(double xi) {
        if (xi < left().head()) {
            return left.isentrope.start;
        }
        if (xi >= right().head()) {
            return right.isentrope.start;
        }
        if (xi < left().tail()) {
            return left.inFan(xi);
        }
        if (xi > right().tail()) {
            return right.inFan(xi);
        }
        return vacuum ? FluidState.VACUUM : (xi < starVelocity() ? left() : right()).star();
    }

    /** One wave, with what it takes to sample its fan. */
    private static final class Side {
        final Isentrope isentrope;
        final Wave wave;
        private final IsentropeTable fan;
        private final double tailHeating;

        Side(WaveCurve curve, Wave wave, double logRatio) {
            this.wave = wave;
            isentrope = curve.isentrope;
            fan = new IsentropeTable(isentrope);
            tailHeating = logRatio < 0 ? isentrope.heatingAtPressure(logRatio) : 0;
        }

        FluidState inFan(double xi) {
            return fan.atWaveRapidity(Hyperbolic.atanh(xi), tailHeating);
        }
    }
}
