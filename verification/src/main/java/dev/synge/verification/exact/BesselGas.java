package dev.synge.verification.exact;

import java.util.stream.IntStream;

/** The Synge gas to full precision: from the power series of K0 and K1 when hot, and by quadrature when cold. */
final class BesselGas implements Gas {
    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final int SERIES_TERMS = 12;
    private static final double STEP = 0.2;
    private static final double[] GAUSSIAN = IntStream.range(0, 36)
            .mapToDouble(k -> Math.pow(k * STEP, 2))
            .map(square -> square * Math.exp(-square))
            .toArray();

    @Override
    public Thermal at(double theta) {
        return theta > 1 ? bySeries(theta) : byQuadrature(theta);
    }

    @Override
    public String description() {
        return "the Synge gas";
    }

    private static Thermal bySeries(double theta) {
        double zeta = 1 / theta;
        double logarithm = Math.log(zeta / 2) + EULER_GAMMA;
        double k0 = 0;
        double k1 = theta;
        double term = 1;
        double harmonic = 0;
        for (int k = 1; k <= SERIES_TERMS; k++) {
            k0 += term * (harmonic - logarithm);
            k1 += term * zeta / (2 * k) * (logarithm - harmonic - 0.5 / k);
            term *= zeta * zeta / (4.0 * k * k);
            harmonic += 1.0 / k;
        }
        double k2 = k0 + 2 * theta * k1;
        double ratio = k1 / k2;
        return new Thermal(
                theta,
                3 * theta - 1 + ratio,
                3 + zeta * (zeta * (1 - ratio * ratio) - 3 * ratio),
                Math.log(k2 * theta) + zeta * ratio + 4);
    }

    /** The mean and variance of the kinetic energy theta s^2, by the trapezoid rule in s. */
    private static Thermal byQuadrature(double theta) {
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int k = 1; k < GAUSSIAN.length; k++) {
            double square = (k * STEP) * (k * STEP);
            double kinetic = theta * square;
            double weight = GAUSSIAN[k] * Math.sqrt(2 + kinetic) * (1 + kinetic);
            sum += weight;
            first += weight * square;
            second += weight * square * square;
        }
        double mean = first / sum;
        double sigma = 1.5 * Math.log(theta) + Math.log(2 * STEP * sum) + mean + 1;
        return new Thermal(theta, theta * mean, second / sum - mean * mean, sigma);
    }
}
