package dev.synge.solver.fit;

import dev.synge.solver.fit.RationalFitter.Fit;
import dev.synge.solver.internal.kernel.GasFits;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Computes the coefficients in {@code GasFits}. docs/method.md gives the command that runs it. */
public final class GasFit {
    private static final int SAMPLES = 1200;

    private GasFit() {}

    /** The three fitted functions at one temperature. */
    private record Sample(double theta, double excess, double crossing) {
        double energyPerTheta() {
            return 1.5 + theta * excess;
        }
    }

    public static void main(String[] args) {
        Sample[] samples = IntStream.range(0, SAMPLES)
                .mapToObj(i -> sample(Math.exp(1.08 * Math.sinh(4 * (2.0 * i / (SAMPLES - 1) - 1)))))
                .toArray(Sample[]::new);
        double[] theta = Arrays.stream(samples).mapToDouble(Sample::theta).toArray();
        double[] energy = Arrays.stream(samples)
                .mapToDouble(s -> s.theta() * s.energyPerTheta())
                .toArray();
        double[] excess = Arrays.stream(samples).mapToDouble(Sample::excess).toArray();
        double[] excessByEnergy = Arrays.stream(samples)
                .mapToDouble(s -> s.excess() / s.energyPerTheta())
                .toArray();
        double[] crossing = Arrays.stream(samples).mapToDouble(Sample::crossing).toArray();
        int n = GasFits.DEGREE;
        print("ENERGY_FIT", RationalFitter.fit(theta, excess, n - 1, n));
        print("THETA_FIT", RationalFitter.fit(energy, excessByEnergy, n - 1, n));
        print("CROSSING", RationalFitter.fit(theta, crossing, n - 3, n));

        double[] w = IntStream.rangeClosed(0, 400).mapToDouble(i -> i / 400.0).toArray();
        double[] density = Arrays.stream(w).map(v -> Math.sqrt(2 + v) * (1 + v)).toArray();
        print("STATE_DENSITY", RationalFitter.fit(w, density, 8, 0));
    }

    /**
     * Integrates over the rapidity t of a particle, with kinetic energy w = cosh t - 1, by the trapezoid rule. The
     * excess (e/theta - 3/2)/theta is taken after an integration by parts, which leaves nothing to cancel.
     */
    private static Sample sample(double theta) {
        double step = 0.08 * Math.min(1, Math.sqrt(theta));
        double norm = 0;
        double excess = 0;
        double w = 0;
        for (int node = 1; w < 60 * theta; node++) {
            w = 2 * Math.pow(Math.sinh(node * step / 2), 2);
            double weight = step * w * (w + 2) * (1 + w) * Math.exp(-w / theta);
            norm += weight;
            excess += weight * (w / theta) * (0.5 / (2 + w) + 1 / (1 + w));
        }
        // norm = theta K2(1/theta) exp(1/theta).
        double a = theta * theta / (2 * norm);
        return new Sample(theta, excess / norm, a * a / theta);
    }

    private static void print(String name, Fit fit) {
        System.out.println(name + ", largest relative error " + fit.largestError());
        System.out.println(Arrays.toString(fit.numerator()));
        System.out.println(Arrays.toString(fit.denominator()));
    }
}
